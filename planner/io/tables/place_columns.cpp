#include "planner/io/tables/place_columns.h"

#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/geo/utc.h"
#include "planner/io/tables/heading.h"

#include <algorithm>
#include <set>

namespace polynya {
namespace {

/// 64.0 degrees may be followed by minutes, as 64 may.
std::string withoutZeroFraction(const std::string& cell) {
    const auto value = parseNumber(replaced(cell, ",", "."));
    constexpr double mostDegrees = 360;
    if (!value || *value != std::floor(*value) || std::abs(*value) > mostDegrees) {
        return cell;
    }
    return (std::signbit(*value) ? "-" : "") + std::to_string(std::lround(std::abs(*value)));
}

bool isNameLike(const std::string& cell) {
    return cell.find_first_not_of("0123456789-+/.,:TZ ") != std::string::npos && !parseNumber(cell) &&
           !succeeds([&] { parseTime(cell, DayOrder::DayFirst); });
}

/// The cells of the rows that are wide enough to hold a position, less those with no value.
std::vector<std::string> valuesIn(std::span<const TableRow> rows, std::size_t column, std::size_t leastWidth) {
    std::vector<std::string> values;
    for (const TableRow& row : rows) {
        if (row.cells.size() >= leastWidth && !isMissingValue(row.cell(column))) {
            values.push_back(row.cell(column));
        }
    }
    return values;
}

/// A stray word among a sensor's numbers does not make names of them.
bool areNames(const std::vector<std::string>& values) {
    const auto texts = std::ranges::count_if(values, isNameLike);
    const bool hasReadings = std::ranges::any_of(values, [](const std::string& cell) {
        return !parseInteger(cell) && parseNumber(replaced(cell, ",", "."));
    });
    return texts > 0 && (!hasReadings || 2 * texts > std::ssize(values));
}

} // namespace

std::string PlaceColumns::Half::textIn(const TableRow& row) const {
    // Or its minutes would pass for degrees.
    if (row.cell(columns.front()).empty()) {
        return "";
    }
    std::string text;
    for (const std::size_t column : columns) {
        text += (columns.size() > 1 ? withoutZeroFraction(row.cell(column)) : row.cell(column)) + ' ';
    }
    // Spreadsheets mark text with an apostrophe.
    text = trimmed(std::string_view(text).substr(text.starts_with('\'') ? 1 : 0));
    const auto isLetter = [&](std::size_t at) { return at < text.size() && text[at] >= 'A' && text[at] <= 'z'; };
    if (const std::size_t at = text.find_first_of("Oo");
        at != std::string::npos && !isLetter(at - 1) && !isLetter(at + 1)) {
        text[at] = meaningOfO;
    }
    return side.empty() || text.empty() || text.starts_with('-') || text.starts_with("−") || namesHemisphere(text)
               ? text
               : text + side;
}

GeoPoint PlaceColumns::positionIn(const TableRow& row) const {
    if (row.isUnclear) {
        throw Problem(ProblemCode::BadFile,
                      say("Its words do not match the headings one to one, so it is unclear which are "
                          "the position. Part the columns by tabs or commas."));
    }
    if (!position) {
        const auto unpacked = [&](const Half& half, Axis axis) {
            std::string text = half.textIn(row);
            const std::size_t letter = parseNumber(text) ? std::string::npos : text.find_first_of("NSEWnsew");
            const bool isNegative = letter != std::string::npos && contains("SWsw", text.substr(letter, 1));
            if (letter != std::string::npos) {
                text.erase(letter, letter == 0 ? 1 : std::string::npos);
            }
            const double degrees = parsePacked(text, axis);
            return isNegative ? -std::abs(degrees) : degrees;
        };
        return lat.isPacked && lon.isPacked
                   ? GeoPoint{unpacked(lat, Axis::Latitude), unpacked(lon, Axis::Longitude)}
                   : parseCoordinates(lat.textIn(row), lon.textIn(row));
    }
    const std::string text = lowerCase(row.cell(position));
    const bool isWkt = text.starts_with("point") && text.ends_with(')');
    const std::string pair =
        isWkt ? text.substr(text.find('(') + 1, text.size() - text.find('(') - 2) : row.cell(position);
    return parsePosition((isWkt || isLongitudeFirst) && !namesHemisphere(pair) ? "lon " + pair + " lat" : pair);
}

std::size_t PlaceColumns::countReadable(std::span<const TableRow> rows) const {
    return std::ranges::count_if(rows, [this](const TableRow& row) { return succeeds([&] { positionIn(row); }); });
}

void PlaceColumns::findName(std::span<const TableRow> rows, const TableRow& header) {
    const std::size_t first =
        position ? *position : std::min(std::ranges::min(lat.columns), std::ranges::min(lon.columns));
    const std::size_t last =
        position ? *position : std::max(std::ranges::max(lat.columns), std::ranges::max(lon.columns));
    const auto mayName = [&](std::size_t column) {
        const Heading heading(header.cell(column));
        return !heading.isTime() && !heading.has({"depth", "pressure", "pres", "temp", "temperature", "salinity"});
    };
    for (std::size_t column = 0; !name && column < first; ++column) {
        name =
            mayName(column) && areNames(valuesIn(rows, column, first + 1)) ? std::optional(column) : std::nullopt;
    }
    const auto isSerial = [](const std::string& cell) {
        return cell.size() < 8 && std::ranges::all_of(cell, [](char c) { return isDigit(c) || c == '-'; });
    };
    if (!name && first > 0 && mayName(0) && std::ranges::all_of(valuesIn(rows, 0, first + 1), isSerial)) {
        name = 0;
    }
    // With no header to say so, text after the position is a name only if it tells the rows apart.
    if (const auto after = valuesIn(rows, last + 1, last + 2);
        !name && header.cells.empty() && areNames(after) &&
        std::set(after.begin(), after.end()).size() == after.size()) {
        name = last + 1;
    }
}

} // namespace polynya
