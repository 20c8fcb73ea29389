#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/io/tables/place_columns.h"

#include <algorithm>
#include <numeric>

namespace polynya {
namespace {

constexpr std::size_t widestSearched = 16;

std::vector<std::size_t> runOf(std::size_t first, std::size_t count) {
    std::vector<std::size_t> columns(count);
    std::ranges::iota(columns, first);
    return columns;
}

/// Cells whose hemisphere letters leave no doubt: two halves as long as each other, or one cell.
std::optional<PlaceColumns> letteredColumns(std::span<const TableRow> rows, std::size_t width) {
    std::optional<PlaceColumns> best;
    std::ptrdiff_t most = 0;
    const auto consider = [&](const PlaceColumns& columns) {
        const auto count = std::ranges::count_if(rows, [&](const TableRow& row) {
            const bool isLettered = columns.position ? namesHemisphere(row.cell(columns.position))
                                                     : namesHemisphere(columns.lat.textIn(row)) &&
                                                           namesHemisphere(columns.lon.textIn(row));
            return isLettered && succeeds([&] { columns.positionIn(row); });
        });
        best = count > most ? columns : best;
        most = std::max(most, count);
    };
    for (std::size_t length = 4; length > 0; --length) {
        for (std::size_t first = 0; first + 2 * length <= width; ++first) {
            consider({{runOf(first, length)}, {runOf(first + length, length)}});
            consider({{runOf(first + length, length)}, {runOf(first, length)}});
        }
    }
    for (std::size_t column = 0; column < width; ++column) {
        consider({.position = column});
    }
    return 3 * most >= std::ssize(rows) ? best : std::nullopt;
}

std::ptrdiff_t countCoordinates(std::span<const TableRow> rows, std::size_t column, Axis axis) {
    return std::ranges::count_if(
        rows, [&](const TableRow& row) { return succeeds([&] { parseCoordinate(row.cell(column), axis); }); });
}

/// Those that could be coordinates. Whole numbers beside fractions are taken for a count or a depth.
std::vector<std::size_t> numberColumns(std::span<const TableRow> rows, std::size_t width) {
    std::vector<std::size_t> columns = runOf(0, width);
    std::erase_if(columns, [&](std::size_t column) {
        return 3 * countCoordinates(rows, column, Axis::Longitude) < std::ssize(rows);
    });
    std::vector<std::size_t> fractional = columns;
    std::erase_if(fractional, [&](std::size_t column) {
        return std::ranges::none_of(rows, [&](const TableRow& row) {
            return !parseInteger(row.cell(column)) && countCoordinates({&row, 1}, column, Axis::Longitude) > 0;
        });
    });
    return columns.size() > 2 && fractional.size() == 2 ? fractional : columns;
}

PlaceColumns columnsAsGiven(const std::string& given) {
    PlaceColumns columns;
    std::size_t column = 0;
    bool isSound = true;
    for (const std::string_view part : split(given, ',')) {
        if (const std::string_view role = trimmed(part); role == "lat" || role == "lon") {
            (role == "lat" ? columns.lat : columns.lon).columns.push_back(column);
        } else {
            columns.name = role == "name" ? column : columns.name;
            isSound = isSound && (role == "name" || role == "skip");
        }
        ++column;
    }
    if (!isSound || columns.lat.columns.empty() || columns.lon.columns.empty()) {
        throw Problem(
            ProblemCode::BadUsage,
            say("\"%1\" does not describe the columns. Give name, lat, lon or skip for each, like name,lon,lat.",
                given));
    }
    return columns;
}

} // namespace

std::optional<PlaceColumns> columnsFrom(std::span<const TableRow> rows, std::string_view given, const Path& name) {
    const std::string roles = replaced(lowerCase(given), " ", "");
    if (!roles.empty() && roles != "lat,lon" && roles != "lon,lat") {
        return columnsAsGiven(roles);
    }
    std::size_t width = 0;
    for (const TableRow& row : rows) {
        width = std::clamp(row.cells.size(), width, widestSearched);
    }
    std::optional<PlaceColumns> columns = letteredColumns(rows, width);
    if (const std::vector<std::size_t> numbers = numberColumns(rows, width); !columns && numbers.size() > 1) {
        // Most rows must bear it out, or one slip would turn the whole table round.
        const auto isLongitude = [&](std::size_t column) {
            return 2 * countCoordinates(rows, column, Axis::Latitude) <
                   countCoordinates(rows, column, Axis::Longitude);
        };
        if (numbers.size() > 2 || numbers[1] != numbers[0] + 1 ||
            (roles.empty() && isLongitude(numbers[0]) == isLongitude(numbers[1]))) {
            throw Problem(ProblemCode::UnclearColumns,
                          say("%1 does not say which column is latitude and which is longitude. Add a header row "
                              "like name,lat,lon, or say what the columns are.",
                              name.string()));
        }
        const bool isLongitudeFirst = roles.empty() ? isLongitude(numbers[0]) : roles == "lon,lat";
        columns = {{{numbers[isLongitudeFirst ? 1 : 0]}}, {{numbers[isLongitudeFirst ? 0 : 1]}}};
        if (roles.empty()) {
            columns->warnings.push_back(
                say("%1 has no header. Column %2 runs past 90°, so it is taken for the longitude.", name.string(),
                    columns->lon.columns.front() + 1));
        }
    }
    if (columns) {
        columns->findName(rows);
    }
    return columns;
}

} // namespace polynya
