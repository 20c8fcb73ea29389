#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace polynya {

std::string_view trimmed(std::string_view text);
/// ASCII letters only, whatever the locale.
std::string lowerCase(std::string_view text);
std::string replaced(std::string text, std::string_view from, std::string_view to);
std::vector<std::string_view> split(std::string_view text, char separator);
/// The runs between blanks, tabs and line ends.
std::vector<std::string_view> wordsIn(std::string_view text);
/// Whether they end as on Unix, Windows or the old Mac.
std::vector<std::string_view> linesIn(std::string_view text);
/// Lines of at most `widest` bytes, unless a word is longer. The first begins with `lead`, and the rest with
/// `indent`.
std::string wrapped(std::string_view text, std::size_t widest, std::string_view lead, std::string_view indent);
bool contains(std::string_view text, std::string_view part);
constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// The whole text as a finite number with a decimal point, whatever the locale.
std::optional<double> parseNumber(std::string_view text);
std::optional<int> parseInteger(std::string_view text);

/// A number with a decimal point or comma, times the factor of the unit after it. Units are given in lower case.
/// Throws a Problem if a comma may mark thousands, as in 7,500 or 1.500,5 but not 0,350.
std::optional<double> parseQuantity(std::string_view text,
                                    std::initializer_list<std::pair<std::string_view, double>> units);
/// The same number with `decimals` digits after the point, and never negative zero.
double rounded(double value, int decimals);

} // namespace polynya
