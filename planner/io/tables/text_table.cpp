#include "planner/io/tables/text_table.h"

#include "planner/base/text.h"
#include "planner/io/tables/blank_table.h"
#include "planner/io/tables/heading.h"

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <utility>

namespace polynya {
namespace {

constexpr std::size_t largestTableBytes = 20'000'000;
constexpr std::size_t mostLeadingBlanks = 100;

constexpr std::size_t sampleBytes = 200'000;
constexpr std::size_t mostRowsSearched = 500;
/// As a separator, it leaves each line whole.
constexpr char noSeparator = '\n';

struct SplitText {
    std::vector<TableRow> rows;
    /// Each as one cell, with its mark.
    std::vector<TableRow> comments;
};

bool startsComment(std::string_view text) {
    return text.starts_with('#') || text.starts_with('%') || text.starts_with("//");
}

/// Empty, or a line drawn under a header.
bool holdsNothing(const TableRow& row) {
    const auto isRule = [](const std::string& cell) {
        return cell.find_first_not_of("-=_+: \t") == std::string::npos;
    };
    return std::ranges::all_of(row.cells, isRule) || (row.cells.size() == 1 && row.cells.front().starts_with('#'));
}

/// Takes one row off the front of the text, and counts its lines.
TableRow takeRow(std::string_view& text, char separator, int& line) {
    TableRow row{line++, {""}};
    std::size_t i = 0;
    for (; i < text.size() && text[i] != '\n'; ++i) {
        // A quote inside a cell is a mark for seconds, and one that is never closed is plain text.
        if (text[i] == '"' && row.cells.back().size() < mostLeadingBlanks && trimmed(row.cells.back()).empty() &&
            text.find('"', i + 1) != std::string_view::npos) {
            for (++i; i < text.size() && (text[i] != '"' || text.substr(i, 2) == "\"\""); ++i) {
                line += text[i] == '\n' ? 1 : 0;
                row.cells.back() += text[i];
                i += text[i] == '"' ? 1 : 0;
            }
        } else if (text[i] == separator) {
            row.cells.emplace_back();
        } else {
            row.cells.back() += text[i];
        }
    }
    text.remove_prefix(std::min(i + 1, text.size()));
    // A whole line keeps its indent, which shows what its words stand under.
    for (std::string& cell : row.cells) {
        cell = separator == noSeparator && !trimmed(cell).empty() ? cell : std::string(trimmed(cell));
    }
    return row;
}

TableRow rowOf(std::string_view text, char separator, int line) {
    return takeRow(text, separator, line);
}

SplitText splitRows(std::string_view text, char separator) {
    SplitText split;
    for (int line = 1; !text.empty();) {
        const std::string_view whole = text.substr(0, text.find('\n'));
        if (whole.starts_with("END_DATA") || whole.starts_with("*END_DATA*")) {
            break;
        }
        if (startsComment(whole.substr(std::min(whole.find_first_not_of(' '), whole.size())))) {
            split.comments.push_back({line++, {std::string(whole)}});
            text.remove_prefix(std::min(whole.size() + 1, text.size()));
        } else if (TableRow row = takeRow(text, separator, line); !holdsNothing(row)) {
            split.rows.push_back(std::move(row));
        }
    }
    return split;
}

/// With the lines kept, for their numbers.
std::string withoutOpeningComment(std::string text) {
    if (const std::size_t end = text.find("\n*/"); text.starts_with("/*") && end != std::string::npos) {
        const auto comment = std::string_view(text).substr(0, end + 3);
        return std::string(std::ranges::count(comment, '\n'), '\n') + text.substr(comment.size());
    }
    return text;
}

/// How many of the first rows this separator gives the same number of cells, two or more.
int agreementOn(std::string_view text, char separator) {
    std::map<std::size_t, int> rowsByWidth;
    int most = 0;
    for (const TableRow& row : splitRows(text.substr(0, sampleBytes), separator).rows) {
        most = std::max(most, row.cells.size() > 1 ? ++rowsByWidth[row.cells.size()] : 0);
    }
    return most;
}

/// With blanks for its mark, and for a label like "Columns:".
std::string uncommented(std::string line) {
    std::size_t end = std::min(line.find_first_not_of("#%/ "), line.size());
    if (const std::size_t blank = line.find(' ', end);
        blank != std::string::npos && blank > 0 && line[blank - 1] == ':') {
        end = blank;
    }
    return line.replace(0, end, end, ' ');
}

/// The comment as the header of the row below it, if it can be that.
std::optional<TableRow> headerIn(const TableRow& comment, const TableRow& below, char separator) {
    const std::string text = uncommented(comment.cells.front());
    TableRow header = rowOf(text, separator, comment.line);
    if (separator == noSeparator) {
        return standsUnder(header, below, true) ? std::optional(header) : std::nullopt;
    }
    if (header.cells.size() > below.cells.size() && separator == '\t') {
        header = rowOf(trimmed(text), separator, comment.line);
    }
    return header.cells.size() >= below.cells.size() && namesBothAxes(header) ? std::optional(header)
                                                                              : std::nullopt;
}

std::span<const TableRow> firstRowsOf(const std::vector<TableRow>& rows) {
    return std::span(rows).first(std::min(rows.size(), mostRowsSearched));
}

/// The last comment that heads the row below it, unless the table has a header of its own.
std::optional<TableRow> commentedHeader(const SplitText& split, char separator) {
    const auto rows = firstRowsOf(split.rows);
    if (std::ranges::any_of(rows, [&](const TableRow& row) {
            const std::vector<std::string_view> words = wordsIn(row.cells.front());
            return namesBothAxes(separator == noSeparator ? TableRow{0, {words.begin(), words.end()}} : row);
        })) {
        return std::nullopt;
    }
    std::optional<TableRow> header;
    for (const TableRow& comment : firstRowsOf(split.comments)) {
        const auto below = std::ranges::upper_bound(rows, comment.line, {}, &TableRow::line);
        if (below == rows.end() || (header && below != rows.begin() && std::prev(below)->line > header->line)) {
            break;
        }
        if (auto found = headerIn(comment, *below, separator)) {
            header = std::move(found);
        }
    }
    return header;
}

/// The comment under a header that was one too, if it gives the units.
std::optional<TableRow> unitsUnder(const TableRow& header, const TableRow& comment, char separator) {
    if (comment.line != header.line + 1) {
        return std::nullopt;
    }
    const TableRow units = rowOf(uncommented(comment.cells.front()), separator, comment.line);
    std::vector<TableRow> both{header, units};
    if (separator == noSeparator) {
        splitAtBlanks(both);
    }
    return isUnitsRow(both[0], both[1]) ? std::optional(units) : std::nullopt;
}

/// The rows, with the comments that are not comments: the header, and rows whose first cell is like #1.
std::vector<TableRow> rowsIn(std::string_view text, char separator) {
    SplitText split = splitRows(text, separator);
    const auto header = split.comments.empty() ? std::nullopt : commentedHeader(split, separator);
    std::size_t width = 0;
    for (const TableRow& row : firstRowsOf(split.rows)) {
        width = std::max(width, row.cells.size());
    }
    const auto count = std::ssize(split.rows);
    for (const TableRow& comment : split.comments) {
        const std::string_view line = trimmed(comment.cells.front());
        if (header && header->line == comment.line) {
            split.rows.push_back(*header);
        } else if (const auto units = header ? unitsUnder(*header, comment, separator) : std::nullopt) {
            split.rows.push_back(*units);
        } else if (TableRow row = rowOf(line, separator, comment.line);
                   line.starts_with('#') && !line.starts_with("# ") &&
                   row.cells.size() >= std::max<std::size_t>(width, 2) && !row.cells[1].empty()) {
            split.rows.push_back(std::move(row));
        }
    }
    std::ranges::inplace_merge(split.rows, split.rows.begin() + count, {}, &TableRow::line);
    return std::move(split.rows);
}

/// A title, a remark or a decimal comma may hold a separator although the columns are parted by blanks.
bool isPartedByBlanks(std::string_view text, char separator, int agreement) {
    constexpr std::size_t mostRowsBelow = 3;
    const std::vector<TableRow> lines = rowsIn(text.substr(0, sampleBytes), noSeparator);
    const auto hasSeparator = [&](const TableRow& row) { return contains(row.cells.front(), {&separator, 1}); };
    const auto first = firstRowsOf(lines);
    for (const TableRow& row : first) {
        if (hasSeparator(row) && namesBothAxes(rowOf(row.cells.front(), separator, 0))) {
            return false;
        }
    }
    for (std::size_t i = 0; i < first.size(); ++i) {
        const auto below = first.subspan(i + 1, std::min(mostRowsBelow, first.size() - i - 1));
        if (first[i].cells.front().find(separator, 1) == std::string::npos &&
            std::ranges::any_of(below, [&](const TableRow& row) { return standsUnder(first[i], row, false); })) {
            return true;
        }
    }
    return agreement == 1 && lines.size() > 2 && !hasSeparator(lines.back());
}

char separatorOf(std::string_view text) {
    // The comma comes last, so that it loses a tie: it may be a decimal comma.
    constexpr std::string_view separators = "\t;|,";
    const char best = *std::ranges::max_element(separators, {}, [&](char each) { return agreementOn(text, each); });
    const int agreement = agreementOn(text, best);
    return agreement == 0 || isPartedByBlanks(text, best, agreement) ? noSeparator : best;
}

} // namespace

std::vector<TableRow> parseTable(std::string_view bytes, const Path& name) {
    constexpr std::ptrdiff_t mostLines = 600'000;
    constexpr std::ptrdiff_t mostCells = 5'000'000;
    const std::string text = withoutOpeningComment(
        replaced(replaced(replaced(decodedText(bytes), "\r\n", "\n"), "\r", "\n"), "\u00a0", " "));
    const char separator = separatorOf(text);
    if (std::ranges::count(text, '\n') > mostLines || std::ranges::count_if(text, [&](char c) {
                                                          return separator == noSeparator ? c == ' ' || c == '\t'
                                                                                          : c == separator;
                                                      }) > mostCells) {
        throw Problem(ProblemCode::PastLimit,
                      say("%1 has more than the limit of 600,000 lines or 5 million cells. Thin it, or split it.",
                          name.string()));
    }
    std::vector<TableRow> rows = rowsIn(text, separator);
    if (separator == noSeparator) {
        splitAtBlanks(rows);
    }
    return rows;
}

bool isMissingValue(std::string_view cell) {
    constexpr std::array marks{"",     "-",    "--", "nan",     "na",  "n/a", "#n/a",
                               "null", "none", "nd", "missing", "inf", "-inf"};
    return std::ranges::count(marks, lowerCase(cell)) > 0;
}

std::string withoutAccents(std::string_view text) {
    std::string plain(text);
    if (std::ranges::any_of(text, [](unsigned char c) { return c >= 0x80; })) {
        for (const auto& [from, to] :
             {std::pair("ä", "ae"), {"Ä", "AE"}, {"ó", "o"}, {"Ó", "O"}, {"ç", "c"}, {"ã", "a"}}) {
            plain = replaced(std::move(plain), from, to);
        }
    }
    return plain;
}

void requireTableSize(std::uintmax_t bytes, const Path& name) {
    requireAtMost(bytes, largestTableBytes, name);
}

std::vector<TableRow> readTable(const Path& path) {
    return parseTable(readFile(path, largestTableBytes), path);
}

bool TableRow::isBlank() const {
    return std::ranges::all_of(cells, &std::string::empty);
}

std::string TableRow::cell(std::optional<std::size_t> column) const {
    return column && *column < cells.size() ? cells[*column] : "";
}

std::optional<std::size_t> TableRow::columnHeaded(std::initializer_list<std::string_view> keys) const {
    std::vector<std::string> headings;
    for (const std::string& cell : cells) {
        std::string& heading =
            headings.emplace_back(lowerCase(withoutAccents(cell.substr(0, cell.find_first_of("([")))));
        std::erase_if(heading, [](char c) { return !isDigit(c) && (c < 'a' || c > 'z'); });
    }
    for (const std::string_view key : keys) {
        for (std::size_t column = 0; column < headings.size(); ++column) {
            constexpr std::array units{"", "deg", "degrees", "dd"};
            if (const std::string_view heading = headings[column];
                heading.starts_with(key) && std::ranges::count(units, heading.substr(key.size())) > 0) {
                return column;
            }
        }
    }
    return std::nullopt;
}

} // namespace polynya
