#pragma once

#include "planner/io/backends/files.h"
#include "planner/io/backends/text_decoding.h"

#include <optional>

namespace polynya {

struct TableRow {
    /// Where the row starts in the file, from 1.
    int line = 0;
    std::vector<std::string> cells;
    /// Parted by blanks, its words could be put under the headings in more than one way.
    bool isUnclear = false;

    bool isBlank() const;
    /// Empty if there is no such column.
    std::string cell(std::optional<std::size_t> column) const;
    /// The column under the first of these headings that the row has. Only letters and digits count, in lower case
    /// and less any unit: "Length (NM)" is "length", and "lat_deg" is "lat".
    std::optional<std::size_t> columnHeaded(std::initializer_list<std::string_view> keys) const;
};

/// Empty, or one of the usual marks for no value, such as NaN.
bool isMissingValue(std::string_view cell);
/// For the accents of the headings that are known: Estación is Estacion, and Länge is Laenge.
std::string withoutAccents(std::string_view text);

/// The rows of a table in any usual encoding, parted by commas, semicolons, tabs, bars or else blanks, with
/// quotes as spreadsheets write them. Cells are trimmed. Empty rows, rules, comments behind #, % or // or in an
/// opening /* */, and all from END_DATA on are left out, but a header is kept even in a comment.
/// `name` is for messages. Throws a Problem if it has more than 600,000 lines or 5 million cells.
std::vector<TableRow> parseTable(std::string_view bytes, const Path& name);

/// Throws a Problem if that is over 20 MB.
void requireTableSize(std::uintmax_t bytes, const Path& name);
/// Throws a Problem if the file cannot be read or is too large.
std::vector<TableRow> readTable(const Path& path);

} // namespace polynya
