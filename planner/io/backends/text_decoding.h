#pragma once

#include <string>
#include <string_view>

namespace polynya {

/// UTF-8, UTF-16 or Windows-1252 as UTF-8, with no byte-order mark. The one place where bytes become text.
std::string decodedText(std::string_view bytes);

} // namespace polynya
