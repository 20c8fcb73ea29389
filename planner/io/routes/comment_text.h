#pragma once

#include <string>

namespace polynya {

/// One line of printable ASCII, which is all that vehicles take. Accents are dropped, and other characters become
/// ?.
std::string plainAscii(std::string text);
/// The same as short lines that each begin with `mark`.
std::string commentLines(char mark, const std::string& text);

} // namespace polynya
