#pragma once

#include <string_view>

namespace polynya {

/// Reads 3km/h, 0.35 m/s or 1.5kn as km/h; a bare number is km/h. Throws a Problem for anything else.
double parseSpeedKmh(std::string_view text);

} // namespace polynya
