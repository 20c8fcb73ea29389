#include "planner/geo/position_text.h"

#include "planner/base/problem.h"
#include "planner/base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <span>

namespace polynya {
namespace {

constexpr std::size_t longestPositionText = 100;

struct Token {
    enum class Kind { Number, Letter, Separator } kind;
    /// The hemisphere letter, or a number's sign if it has one.
    char symbol = 0;
    double value = 0;
    bool hasFraction = false;
    bool hasDegreeMark = false;
    std::size_t wholeDigits = 0;
};
using Tokens = std::span<const Token>;

struct Angle {
    double degrees = 0;
    std::optional<Axis> axis;
    /// Written like 6430.5S.
    bool isPacked = false;
};

bool isLetter(const Token& token) {
    return token.kind == Token::Kind::Letter;
}

class PositionReader {
public:
    explicit PositionReader(std::string_view text) : original_(trimmed(text).substr(0, longestPositionText)) {
        if (trimmed(text).size() > longestPositionText) {
            refuse(say("it is too long"));
        }
        // The degree mark becomes *, and the other marks only separate numbers.
        static const std::vector<std::pair<std::string_view, std::string_view>> plainForms{
            {"−", "-"},          {"–", "-"},           {"°", "*"},      {"º", "*"},       {"˚", "*"},
            {"′", " "},          {"″", " "},           {"’", " "},      {"‘", " "},       {"”", " "},
            {"´", " "},          {"`", " "},           {"'", " "},      {"\"", " "},      {":", " "},
            {"=", " "},          {"\t", " "},          {"\u00a0", " "}, {"north", "n"},   {"south", "s"},
            {"east", "e"},       {"west", "w"},        {"oeste", "w"},  {"ouest", "w"},   {"este", "e"},
            {"ost", "e"},        {"norte", "n"},       {"nord", "n"},   {"sur", "s"},     {"sud", "s"},
            {"latitude", "lat"}, {"longitude", "lon"}, {"long", "lon"}, {"degrees", "*"}, {"deg", "*"},
            {"d", "*"},          {"minutes", " "},     {"min", " "},    {"sec", " "}};
        text_ = replaced(lowerCase(original_), "seconds", " ");
        for (const auto& [from, to] : plainForms) {
            text_ = replaced(std::move(text_), from, to);
        }
    }

    GeoPoint position() {
        const bool isLabelled = contains(text_, "lat") && contains(text_, "lon");
        const bool isLongitudeFirst = isLabelled && text_.find("lon") < text_.find("lat");
        text_ = isLabelled ? replaced(replaced(text_, "lat", " "), "lon", " ") : text_;
        // Round a pair only: round one number, brackets are an accountant's minus sign.
        if (text_.starts_with('(') && text_.ends_with(')')) {
            text_ = text_.substr(1, text_.size() - 2);
        }
        if (!contains(text_, ".") && (hasLetters() || contains(text_, ";") || std::ranges::count(text_, ',') > 1)) {
            readCommasAsPoints();
        }
        const std::vector<Token> all = tokens();
        const std::size_t middle = secondHalfOf(all);
        const std::size_t gap = all[middle].kind == Token::Kind::Separator ? 1 : 0;
        Angle first = angle(Tokens(all).first(middle));
        Angle second = angle(Tokens(all).subspan(middle + gap));
        if (isLongitudeFirst || first.axis == Axis::Longitude || second.axis == Axis::Latitude) {
            std::swap(first, second);
        }
        return together(first, second);
    }

    Angle half() {
        if (original_.empty()) {
            throw Problem(ProblemCode::BadPlace, say("A latitude or a longitude is missing."));
        }
        readCommasAsPoints();
        const auto plain = parseNumber(text_);
        return plain ? Angle{*plain} : angle(tokens());
    }

    GeoPoint together(const Angle& lat, const Angle& lon) const {
        if (lat.isPacked != lon.isPacked) {
            refuse(say("one half runs degrees and minutes together, and the other may or may not"));
        }
        return {checked(lat, Axis::Latitude), checked(lon, Axis::Longitude)};
    }

    double packed(Axis axis) const {
        const auto value = parseNumber(replaced(text_, ",", "."));
        if (!value) {
            refuse(say("it is not degrees and minutes in one number, like -6430.0"));
        }
        return checked({std::copysign(unpacked(std::abs(*value), 1), *value)}, axis);
    }

    double checked(const Angle& angle, Axis axis) const {
        if (angle.axis && angle.axis != axis) {
            refuse(say("latitude takes N or S, and longitude E or W"));
        }
        if (std::abs(angle.degrees) >= 1000) {
            refuse(say("if it is degrees and minutes run together, add N, S, E or W, or put DDMM in its column's "
                       "heading"));
        }
        if (axis == Axis::Latitude && std::abs(angle.degrees) > 90) {
            refuse(say("latitude must lie between -90 and 90"));
        }
        if (angle.degrees < -180 || angle.degrees > 360) {
            refuse(say("longitude must lie between -180 and 360"));
        }
        return (angle.degrees > 180 ? angle.degrees - 360 : angle.degrees) + 0.0;
    }

    bool hasLetters() const { return text_.find_first_of("nsew") != std::string::npos; }

private:
    /// `places` is 1 for DDMM.m, and 2 for DDMMSS.s.
    double unpacked(double value, int places) const {
        if (std::fmod(value, 100) >= 60) {
            refuse(say("minutes and seconds must be under 60"));
        }
        const double rest = std::floor(value / 100) + std::fmod(value, 100) / 60;
        return places > 1 ? unpacked(rest, places - 1) : rest;
    }

    [[noreturn]] void refuse(const Message& reason) const {
        throw Problem(
            ProblemCode::BadPlace,
            say("\"%1\" is not a position: %2. Write it like -64.5,-60.25 or 64°30'S 60°15'W.", original_, reason));
    }

    void readCommasAsPoints() {
        for (std::size_t i = 1; i + 1 < text_.size(); ++i) {
            if (text_[i] == ',' && isDigit(text_[i - 1]) && isDigit(text_[i + 1])) {
                text_[i] = '.';
            }
        }
        // In 64,5,60,25 the middle comma parts the two numbers.
        const std::size_t second = text_.find('.', text_.find('.') + 1);
        if (std::ranges::count(text_, '.') == 3 && second != std::string::npos) {
            text_[second] = ',';
        }
    }

    std::vector<Token> tokens() const {
        std::vector<Token> result;
        for (std::size_t i = 0; i < text_.size(); ++i) {
            const char c = text_[i];
            const bool isJoiningHyphen = c == '-' && i > 0 && isDigit(text_[i - 1]) && hasLetters();
            if (c == ' ' || isJoiningHyphen) {
                continue;
            }
            if (c == '*' && !result.empty()) {
                result.back().hasDegreeMark = true;
            } else if (c == ',' || c == ';' || c == '/') {
                result.push_back({Token::Kind::Separator});
            } else if (contains("nsew", {&c, 1})) {
                result.push_back({Token::Kind::Letter, c});
            } else {
                const bool isSigned = c == '-' || c == '+';
                const std::size_t first = isSigned ? i + 1 : i;
                const std::size_t end = std::min(text_.find_first_not_of("0123456789.", first), text_.size());
                const std::string digits = text_.substr(first, end - first);
                const auto value = parseNumber(digits);
                if (!value) {
                    const bool isO = c == 'o' && text_.find_first_of("abcfghijklmpqrtuvxyz") == std::string::npos;
                    refuse(isO ? say("O is west in Spanish but east in German")
                               : say("it holds something other than numbers and N, S, E or W"));
                }
                result.push_back({Token::Kind::Number, isSigned ? c : '\0', *value, contains(digits, "."), false,
                                  std::min(digits.find('.'), digits.size())});
                i = end - 1;
            }
        }
        return result;
    }

    /// The index of the separator, or else of the second angle's first token.
    std::size_t secondHalfOf(Tokens all) const {
        const auto firstWhere = [&](auto test) {
            std::size_t i = 1;
            while (i < all.size() && !test(i)) {
                ++i;
            }
            return i;
        };
        std::size_t at = firstWhere([&](auto i) { return all[i].kind == Token::Kind::Separator; });
        if (at >= all.size()) {
            at = firstWhere([&](auto i) { return isLetter(all[isLetter(all[0]) ? i : i - 1]); });
        }
        if (at >= all.size()) {
            at = firstWhere([&](auto i) {
                return !isLetter(all[i]) && (all[i].symbol != 0 || all[i].hasDegreeMark || all[i - 1].hasFraction);
            });
        }
        if (at >= all.size() && !all.empty() && all.size() % 2 == 0) {
            at = all.size() / 2;
        }
        if (at >= all.size()) {
            refuse(say("it needs both a latitude and a longitude"));
        }
        return at;
    }

    Angle angle(Tokens part) const {
        char letter = 0;
        if (!part.empty() && isLetter(part.front())) {
            letter = part.front().symbol;
            part = part.subspan(1);
        } else if (!part.empty() && isLetter(part.back())) {
            letter = part.back().symbol;
            part = part.first(part.size() - 1);
        }
        if (part.empty() || part.size() > 3) {
            refuse(say("each half needs degrees, with or without minutes and seconds"));
        }
        Angle result;
        double unit = 1;
        for (std::size_t i = 0; i < part.size(); ++i, unit /= 60) {
            if (part[i].kind != Token::Kind::Number ||
                (i > 0 && (part[i].symbol != 0 || part[i - 1].hasFraction))) {
                refuse(say("each half needs degrees, with or without minutes and seconds"));
            }
            if (i > 0 && part[i].value >= 60) {
                refuse(say("minutes and seconds must be under 60"));
            }
            result.degrees += part[i].value * unit;
        }
        // As receivers write it. No number of degrees has so many digits.
        if (const std::size_t digits = part.front().wholeDigits; letter != 0 && part.size() == 1 && digits > 3) {
            result = {unpacked(result.degrees, digits > 5 ? 2 : 1), {}, true};
        }
        if (letter != 0 && part.front().symbol == '-') {
            refuse(say("it has both a minus sign and a hemisphere letter"));
        }
        if (part.front().symbol == '-' || letter == 's' || letter == 'w') {
            result.degrees = -result.degrees;
        }
        if (letter != 0) {
            result.axis = letter == 'n' || letter == 's' ? Axis::Latitude : Axis::Longitude;
        }
        return result;
    }

    std::string original_;
    std::string text_;
};

} // namespace

GeoPoint parsePosition(std::string_view text) {
    return PositionReader(text).position();
}

double parseCoordinate(std::string_view text, Axis axis) {
    PositionReader reader(text);
    return reader.checked(reader.half(), axis);
}

GeoPoint parseCoordinates(std::string_view lat, std::string_view lon) {
    PositionReader first(lat);
    PositionReader second(lon);
    const Angle north = first.half();
    const Angle east = second.half();
    // Alone first, so that a fault is shown with its own text.
    second.checked(east, Axis::Longitude);
    return first.together(north, east);
}

bool namesHemisphere(std::string_view text) {
    return text.size() <= longestPositionText && PositionReader(text).hasLetters() && !parseNumber(text);
}

double parsePacked(std::string_view text, Axis axis) {
    return PositionReader(text).packed(axis);
}

std::string formatPacked(double degrees) {
    // Rounded first, so that 59.99999 minutes carry.
    const auto perDegree = static_cast<long>(packedUnitsPerDegree);
    const long units = std::lround(std::abs(degrees) * packedUnitsPerDegree);
    return fmt::format("{}{}{:02}.{:04}", degrees < 0 && units > 0 ? "-" : "", units / perDegree,
                       units % perDegree / 10'000, units % 10'000);
}

std::string formatPosition(GeoPoint point) {
    const double lat = rounded(point.lat, 3);
    const double lon = rounded(wrapLongitude(point.lon), 3);
    return fmt::format("{:.3f}°{} {:.3f}°{}", std::abs(lat), lat < 0 ? 'S' : 'N', std::abs(lon),
                       lon < 0 ? 'W' : 'E');
}

std::string formatCoordinate(double degrees, Axis axis, bool withMinutes) {
    // Rounded first, so that 59.9999 minutes carry.
    const long perDegree = withMinutes ? 60'000 : 100'000;
    const long units = std::lround(std::abs(degrees) * static_cast<double>(perDegree));
    const char side = (axis == Axis::Latitude ? "NS" : "EW")[degrees < 0 && units > 0 ? 1 : 0];
    return withMinutes
               ? fmt::format("{}°{:02}.{:03}'{}", units / perDegree, units % perDegree / 1000, units % 1000, side)
               : fmt::format("{}.{:05}°{}", units / perDegree, units % perDegree, side);
}

std::string labelOf(const Place& place) {
    return place.name.empty() ? formatPosition(place.position) : place.name;
}

} // namespace polynya
