#include "planner/base/text.h"

#include "planner/base/problem.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace polynya {
namespace {

template <class Number>
std::optional<Number> parseWhole(std::string_view text) {
    text = trimmed(text);
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    Number value{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc{} && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

/// A comma may mark decimals or thousands, and the wrong guess is out by a thousand times.
void requireClearComma(std::string_view number, std::string_view whole) {
    const std::vector<std::string_view> groups = split(number.substr(number.find_first_of("+-") == 0 ? 1 : 0), ',');
    if (groups.size() == 1 || std::ranges::none_of(number, isDigit)) {
        return;
    }
    if (groups.size() > 2 || contains(number, ".")) {
        throw Problem(ProblemCode::BadUsage,
                      say("\"%1\" is ambiguous: a comma or a point in it may mark thousands or decimals. Write it "
                          "with no thousands separator, like 1500.5.",
                          whole));
    }
    if (!groups[0].empty() && groups[0].size() <= 3 && !groups[0].starts_with('0') && groups[1].size() == 3) {
        throw Problem(ProblemCode::BadUsage,
                      say("\"%1\" is ambiguous: its comma may mark thousands or decimals. Write %2 or %3.", whole,
                          replaced(std::string(whole), ",", ""), replaced(std::string(whole), ",", ".")));
    }
}

} // namespace

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks(" \t\r\n\0", 5);
    const std::size_t first = text.find_first_not_of(blanks);
    return first == std::string_view::npos ? "" : text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::string lowerCase(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        if (c >= 'A' && c <= 'Z') {
            c = static_cast<char>(c - 'A' + 'a');
        }
    }
    return result;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    std::size_t done = 0;
    std::string result;
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, done)) {
        result.append(text, done, at - done).append(to);
        done = at + from.size();
    }
    return done == 0 ? std::move(text) : result.append(text, done);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (std::size_t at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
        parts.push_back(text.substr(0, at));
        text.remove_prefix(at + 1);
    }
    parts.push_back(text);
    return parts;
}

std::vector<std::string_view> wordsIn(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    std::vector<std::string_view> words;
    for (std::size_t at = text.find_first_not_of(blanks); at != std::string_view::npos;) {
        const std::size_t end = text.find_first_of(blanks, at);
        words.push_back(text.substr(at, end - at));
        at = text.find_first_not_of(blanks, end);
    }
    return words;
}

std::vector<std::string_view> linesIn(std::string_view text) {
    return split(text, contains(text, "\n") ? '\n' : '\r');
}

std::string wrapped(std::string_view text, std::size_t widest, std::string_view lead, std::string_view indent) {
    std::string lines(lead);
    std::size_t width = lead.size();
    for (const std::string_view word : wordsIn(text)) {
        if (width + 1 + word.size() > widest && lines.size() > lead.size()) {
            lines.append("\n").append(indent);
            width = indent.size();
        }
        lines.append(" ").append(word);
        width += 1 + word.size();
    }
    return lines + '\n';
}

bool contains(std::string_view text, std::string_view part) {
    return text.contains(part);
}

std::optional<double> parseNumber(std::string_view text) {
    const auto value = parseWhole<double>(text);
    return value && std::isfinite(*value) ? value : std::nullopt;
}

std::optional<int> parseInteger(std::string_view text) {
    return parseWhole<int>(text);
}

std::optional<double> parseQuantity(std::string_view text,
                                    std::initializer_list<std::pair<std::string_view, double>> units) {
    const std::string plain = replaced(lowerCase(trimmed(text)), ",", ".");
    const std::size_t unitStart = std::min(plain.find_first_not_of("+-0123456789."), plain.size());
    requireClearComma(trimmed(text).substr(0, unitStart), trimmed(text));
    const auto number = parseNumber(std::string_view(plain).substr(0, unitStart));
    for (const auto& [unit, factor] : units) {
        if (number && unit == trimmed(std::string_view(plain).substr(unitStart))) {
            return *number * factor;
        }
    }
    return std::nullopt;
}

double rounded(double value, int decimals) {
    const double scale = std::pow(10.0, decimals);
    return std::round(value * scale) / scale + 0.0;
}

} // namespace polynya
