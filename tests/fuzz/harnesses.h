#pragma once

#include <map>
#include <string>
#include <string_view>

namespace polynya {

/// Feeds any bytes to one of our parsers. It throws only if what was read breaks a promise.
using Harness = void (*)(std::string_view bytes);

/// By the name of the folder in tests/samples that holds their seeds.
const std::map<std::string, Harness>& harnesses();

} // namespace polynya
