#include "planner/base/text.h"
#include "planner/io/tables/heading.h"
#include "planner/io/tables/place_columns.h"

#include <algorithm>

namespace polynya {
namespace {

/// With the row of units or parts that may stand under the header. Programs call an empty heading Field3.
std::vector<Heading> headingsOf(const TableRow& header, std::span<const TableRow> body) {
    const auto namesAxis = [](const std::string& cell) { return Heading(cell).has({"lat", "lon", "x", "y"}); };
    const bool hasUnits = !body.empty() && (isUnitsRow(header, body.front()) ||
                                            std::ranges::none_of(body.front().cells, [&](const std::string& cell) {
                                                return std::ranges::any_of(cell, isDigit) || namesAxis(cell);
                                            }));
    std::vector<Heading> headings;
    for (std::size_t column = 0; column < std::max(header.cells.size(), hasUnits ? body.front().cells.size() : 0);
         ++column) {
        const Heading top(header.cell(column));
        const bool isFiller = top.size() == 1 && top.has({"field", "unnamed", "column"});
        const std::string under = hasUnits ? body.front().cell(column) : "";
        headings.emplace_back((isFiller ? "" : header.cell(column)) + ' ' + under);
    }
    return headings;
}

struct AxisWords {
    std::string_view own;
    std::string_view plane;
    /// The hemisphere's letters and names.
    std::initializer_list<std::string_view> positive;
    std::initializer_list<std::string_view> negative;
};

/// Minutes may stand before their degrees, and m_lat is a Slocum's name and no minutes.
std::optional<std::size_t> degreesColumn(std::span<const Heading> headings, const AxisWords& axis) {
    auto found = std::ranges::find_if(headings, [&](const Heading& each) {
        return each.isAxis(axis.own) && (!each.isMinutesOrSeconds() || each.placeOf({"m"}) == 0) &&
               !each.has({"hem", "hemi", "hemisphere", "dir", "ns", "ew", "qc", "flag", "error", "err", "max"});
    });
    if (found == headings.end()) {
        found = std::ranges::find_if(headings, [&](const Heading& each) { return each.isAxis(axis.own); });
    }
    if (found == headings.end()) {
        found = std::ranges::find_if(headings, [&](const Heading& each) { return each.isOnly(axis.plane); });
    }
    return found == headings.end() ? std::nullopt : std::optional<std::size_t>(found - headings.begin());
}

/// Adds the minutes and seconds.
void addHeadedParts(PlaceColumns::Half& half, const TableRow& header, std::span<const Heading> headings,
                    const AxisWords& axis, std::vector<Message>& warnings) {
    const std::size_t degrees = half.columns.front();
    // Those on the left come last, so that they are used only if there are none on the right.
    for (std::size_t step = 1; step < headings.size(); ++step) {
        const std::size_t column = (degrees + step) % headings.size();
        const Heading& heading = headings[column];
        const bool isOwn = heading.isAxis(axis.own);
        const bool isPart = (heading.isMinutesOrSeconds() && (heading.size() == 1 || heading.placeOf({"m"}) > 0)) ||
                            (half.columns.size() == 2 && heading.has({"s"}) && !heading.has({"n"}));
        if (isPart && half.columns.size() < 3 &&
            (isOwn || (column == half.columns.back() + 1 && heading.size() == 1))) {
            half.columns.push_back(column);
        } else if (isOwn && column > degrees &&
                   !heading.has({"hem", "hemi", "hemisphere", "dir", "ns", "ew", "n", "e", "h", "qc", "flag"})) {
            warnings.push_back(say("Of the columns \"%1\" and \"%2\", the first is used.", header.cell(degrees),
                                   header.cell(column)));
            break;
        }
    }
    if (half.columns.size() == 3 && headings[half.columns[1]].has({"sec", "secs", "second", "seconds"})) {
        std::swap(half.columns[1], half.columns[2]);
    }
}

std::optional<PlaceColumns::Half> halfUnder(const TableRow& header, std::span<const Heading> headings,
                                            const AxisWords& axis, std::vector<Message>& warnings) {
    const auto degrees = degreesColumn(headings, axis);
    if (!degrees) {
        return std::nullopt;
    }
    const Heading& heading = headings[*degrees];
    PlaceColumns::Half half{{*degrees}};
    half.isPacked = heading.has({"ddmm", "dddmm", "nmea"});
    if (heading.has(axis.negative) && !heading.has(axis.positive) && !heading.has({"m"})) {
        half.side = *axis.negative.begin();
    }
    if (contains(lowerCase(header.cell(degrees)), "dd.mm")) {
        warnings.push_back(
            say("\"%1\" seems to have minutes after its point, but is read as decimal degrees. Write "
                "62 30.5 S or -6230.5.",
                header.cell(degrees)));
    }
    addHeadedParts(half, header, headings, axis, warnings);
    return half;
}

/// A column in which most cells are one of these letters or words: beside the half, or else the first.
std::optional<std::size_t> hemisphereColumn(std::span<const TableRow> body, std::size_t width,
                                            const PlaceColumns::Half& half, const AxisWords& axis) {
    const auto isLettered = [&](std::size_t column) {
        const auto count = std::ranges::count_if(body, [&](const TableRow& row) {
            const std::string cell = lowerCase(row.cell(column));
            return std::ranges::count(axis.positive, cell) + std::ranges::count(axis.negative, cell) > 0;
        });
        return count > 0 && 2 * count >= std::ssize(body);
    };
    for (const std::size_t column : {half.columns.back() + 1, half.columns.front() - 1}) {
        if (isLettered(column)) {
            return column;
        }
    }
    for (std::size_t column = 0; column < width; ++column) {
        if (isLettered(column)) {
            return column;
        }
    }
    return std::nullopt;
}

/// A merged heading stands over degrees, minutes and perhaps seconds, and leaves the headings beside it empty.
void addUnheadedParts(PlaceColumns& columns, std::span<const Heading> headings, std::span<const TableRow> body) {
    const std::size_t left = std::min(columns.lat.columns.front(), columns.lon.columns.front());
    const std::size_t right = std::max(columns.lat.columns.front(), columns.lon.columns.front());
    for (std::size_t part = 1; left + part < right && part < 3 && headings[left + part].isEmpty(); ++part) {
        if (std::ranges::any_of(
                body, [&](const TableRow& row) { return std::ranges::any_of(row.cell(left + part), isDigit); })) {
            columns.lat.columns.push_back(columns.lat.columns.front() + part);
            columns.lon.columns.push_back(columns.lon.columns.front() + part);
        }
    }
}

/// West in the Romance languages, and east in German.
char meaningOfO(const TableRow& header, const PlaceColumns::Half& lon) {
    const std::string heading = lowerCase(withoutAccents(header.cell(lon.columns.front())));
    if (contains(heading, "laenge")) {
        return 'E';
    }
    const bool isRomance = (contains(heading, "longitud") && !contains(heading, "longitude")) ||
                           header.columnHeaded({"nombre", "estacion", "punto", "fecha", "nom", "nome", "estacao"});
    return isRomance ? 'W' : 'O';
}

/// No latitude passes 90°, so a column in which most do may be degrees and minutes run together.
void notePacking(PlaceColumns& columns, const TableRow& header, std::span<const TableRow> body) {
    const std::size_t column = columns.lat.columns.front();
    const auto sizeIn = [&](const TableRow& row) {
        return std::abs(parseNumber(replaced(row.cell(column), ",", ".")).value_or(0));
    };
    // A Slocum's mark for no fix is larger than either.
    const auto packed = std::ranges::count_if(
        body, [&](const TableRow& row) { return sizeIn(row) >= 1000 && sizeIn(row) <= 9000; });
    const auto plain =
        std::ranges::count_if(body, [&](const TableRow& row) { return sizeIn(row) > 0 && sizeIn(row) <= 90; });
    const bool hasOtherMinutes = std::ranges::any_of(body, [&](const TableRow& row) {
        return sizeIn(row) <= 9000 && sizeIn(row) > 90 && std::fmod(sizeIn(row), 100) > 60;
    });
    const Heading heading(header.cell(column));
    const bool isStated = columns.lat.isPacked || heading.placeOf({"m", "c"}) == 0;
    if (packed <= plain || !heading.has({"lat"}) || (hasOtherMinutes && !isStated)) {
        return;
    }
    if (!isStated) {
        columns.warnings.push_back(
            say("\"%1\" runs past 90°, so the positions are taken for degrees and minutes run "
                "together, in which 6430.5 is 64°30.5'.",
                header.cell(column)));
    }
    columns.lat.isPacked = columns.lon.isPacked = true;
}

/// Two headings may stand over cells like 62,30.0,S,35,45.0,W, in which the minutes would pass for the longitude.
bool takeRunsToLetters(PlaceColumns& columns, std::optional<std::size_t> latLetter,
                       std::optional<std::size_t> lonLetter, std::span<const TableRow> body) {
    const std::size_t first = columns.lat.columns.front();
    if (!latLetter || !lonLetter || columns.lon.columns.front() != first + 1 || *latLetter < first + 2 ||
        *latLetter > first + 3 || *lonLetter != 2 * *latLetter - first + 1 ||
        std::ranges::any_of(body, [&](const TableRow& row) { return contains(row.cell(first), "."); })) {
        return false;
    }
    columns.lat.columns.clear();
    columns.lon.columns.clear();
    for (std::size_t column = first; column <= *lonLetter; ++column) {
        (column <= *latLetter ? columns.lat : columns.lon).columns.push_back(column);
    }
    return true;
}

const AxisWords latWords{"lat", "y", {"n", "north", "norte", "nord"}, {"s", "south", "sur", "sud"}};
const AxisWords lonWords{"lon", "x", {"e", "east", "este", "ost"}, {"w", "west", "oeste", "ouest", "o"}};

void completeHalves(PlaceColumns& columns, const TableRow& header, std::span<const Heading> headings,
                    std::span<const TableRow> body) {
    columns.lon.meaningOfO = meaningOfO(header, columns.lon);
    if (const Heading& heading = headings[columns.lon.columns.front()];
        !columns.lon.side.empty() && !heading.has({"w", "west", "oeste", "ouest"})) {
        columns.lon.side = columns.lon.meaningOfO;
    }
    notePacking(columns, header, body);
    addUnheadedParts(columns, headings, body);
    const std::size_t width = headings.size() + 3;
    const std::array letters{hemisphereColumn(body, width, columns.lat, latWords),
                             hemisphereColumn(body, width, columns.lon, lonWords)};
    if (takeRunsToLetters(columns, letters[0], letters[1], body)) {
        return;
    }
    for (const auto& [half, letter] : {std::pair(&columns.lat, letters[0]), std::pair(&columns.lon, letters[1])}) {
        if (letter && ((letters[0] && letters[1]) || *letter == half->columns.back() + 1) &&
            std::ranges::count(half->columns, *letter) == 0) {
            half->columns.push_back(*letter);
        }
    }
}

} // namespace

std::optional<PlaceColumns> columnsUnder(const TableRow& header, std::span<const TableRow> body) {
    const std::vector<Heading> headings = headingsOf(header, body);
    PlaceColumns columns{.hasUnitsRow = !body.empty() && isUnitsRow(header, body.front())};
    body = body.subspan(columns.hasUnitsRow ? 1 : 0);
    const auto lat = halfUnder(header, headings, latWords, columns.warnings);
    const auto lon = halfUnder(header, headings, lonWords, columns.warnings);
    const auto both = std::ranges::find_if(headings, [](const Heading& heading) {
        return (heading.has({"lat"}) && heading.has({"lon"})) ||
               (heading.size() == 1 &&
                heading.has({"position", "pos", "coordinates", "coords", "location", "wkt", "geometry"}));
    });
    if (lat && lon) {
        columns.lat = *lat;
        columns.lon = *lon;
        completeHalves(columns, header, headings, body);
    } else if (both != headings.end()) {
        columns.position = both - headings.begin();
        columns.isLongitudeFirst = both->placeOf({"lon"}) < both->placeOf({"lat"});
    } else {
        return std::nullopt;
    }
    columns.name = nameColumnIn(header);
    columns.findName(body, header);
    return columns;
}

} // namespace polynya
