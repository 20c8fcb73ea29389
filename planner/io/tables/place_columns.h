#pragma once

#include "planner/geo/geo_point.h"
#include "planner/io/tables/text_table.h"

#include <span>

namespace polynya {

/// Which cells of a table's rows make up a place.
struct PlaceColumns {
    /// Degrees, then any minutes, seconds and hemisphere letter.
    struct Half {
        std::vector<std::size_t> columns;
        /// From a heading like "Lat (°S)", for cells that have no letter of their own.
        std::string side;
        bool isPacked = false;
        /// What the letter O stands for, if the table's language shows it: W in Spanish, and E in German.
        char meaningOfO = 'O';

        std::string textIn(const TableRow& row) const;
    };

    Half lat;
    Half lon;
    /// In place of the halves: one cell with both.
    std::optional<std::size_t> position;
    bool isLongitudeFirst = false;
    std::optional<std::size_t> name;
    /// The row under the header holds units.
    bool hasUnitsRow = false;
    /// What had to be inferred.
    std::vector<Message> warnings;

    /// Throws a Problem that names the fault.
    GeoPoint positionIn(const TableRow& row) const;
    std::size_t countReadable(std::span<const TableRow> rows) const;
    /// If no column is known to hold the names, takes the first of text on the left, or else of serial numbers.
    void findName(std::span<const TableRow> rows, const TableRow& header = {});
};

/// Empty unless the row is a header with a latitude and a longitude. `body` is some of the rows under it.
std::optional<PlaceColumns> columnsUnder(const TableRow& header, std::span<const TableRow> body);

/// For a table with no header, from its cells or from `given`: "lat,lon" or "lon,lat" for the order of its two
/// coordinates, or one of name, lat, lon and skip for each column. Empty if it holds no positions. Throws an
/// UnclearColumns Problem rather than guess.
std::optional<PlaceColumns> columnsFrom(std::span<const TableRow> rows, std::string_view given, const Path& name);

} // namespace polynya
