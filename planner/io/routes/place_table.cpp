#include "planner/io/routes/place_table.h"

#include "planner/base/text.h"
#include "planner/io/routes/polarroute.h"
#include "planner/io/routes/term_fields.h"
#include "planner/io/tables/csv_writer.h"
#include "planner/io/tables/heading.h"
#include "planner/io/tables/place_columns.h"
#include "planner/io/tables/time_columns.h"

#include <algorithm>

namespace polynya {
namespace {

constexpr std::size_t sampleRows = 60;

struct TableLayout {
    PlaceColumns columns;
    TableRow header;
    std::span<const TableRow> body;
};

std::span<const TableRow> sampleOf(std::span<const TableRow> rows) {
    return rows.first(std::min(rows.size(), sampleRows));
}

/// A title may mention latitude too, so the header is the row that makes most sense of those below it.
std::optional<TableLayout> headedLayout(std::span<const TableRow> rows) {
    constexpr std::size_t mostTitleRows = 500;
    std::optional<TableLayout> best;
    std::size_t most = 0;
    for (std::size_t i = 0; i < std::min(rows.size(), mostTitleRows) && (!best || most == 0); ++i) {
        const auto body = rows.subspan(i + 1);
        if (const auto columns = columnsUnder(rows[i], sampleOf(body))) {
            most = columns->position ? columns->countReadable(body.first(std::min<std::size_t>(body.size(), 1)))
                                     : columns->countReadable(sampleOf(body));
            best = most > 0 || (!best && !columns->position) ? TableLayout{*columns, rows[i], body} : best;
        }
    }
    return best;
}

TableLayout layoutOf(std::span<const TableRow> rows, const Path& name, std::string_view given) {
    if (auto headed = split(given, ',').size() > 2 ? std::nullopt : headedLayout(rows)) {
        return *headed;
    }
    const auto columns = columnsFrom(sampleOf(rows), given, name);
    if (!columns) {
        throw badFile(name, say("no columns of latitude and longitude were found in it"),
                      say("Head them lat and lon, or name each column with --columns, like name,lat,lon."));
    }
    return {*columns, {}, rows};
}

std::string unguarded(const std::string& text) {
    return text.starts_with('\'') && text.find_first_of("=+-@") == 1 ? text.substr(1) : text;
}

/// A title, a second row of headings, or the header again.
bool isHeading(const TableRow& row, const TableLayout& layout, bool isAboveAll) {
    const auto hasDigit = [](const std::string& cell) { return std::ranges::any_of(cell, isDigit); };
    const PlaceColumns& columns = layout.columns;
    const bool lacksNumbers = !hasDigit(columns.position ? row.cell(columns.position)
                                                         : columns.lat.textIn(row) + columns.lon.textIn(row));
    return row.cells == layout.header.cells || (columns.hasUnitsRow && row.cells == layout.body.front().cells) ||
           (isAboveAll && lacksNumbers && (layout.header.cells.empty() || row.cell(columns.name).empty()));
}

/// With the row of units that may stand under the header.
std::vector<std::string> fullHeadings(const TableLayout& layout) {
    std::vector<std::string> headings = layout.header.cells;
    if (!layout.body.empty() && layout.body.front().cells != headings &&
        isHeading(layout.body.front(), layout, true)) {
        for (std::size_t column = 0; column < headings.size(); ++column) {
            headings[column] = trimmed(headings[column] + ' ' + layout.body.front().cell(column));
        }
    }
    return headings;
}

/// `rows` are those that gave the file's points.
void readTerms(const TableLayout& layout, std::span<const TableRow* const> rows, RouteFile& file) {
    const std::vector<std::string> headings = fullHeadings(layout);
    const TermFields fields(headings, file.sheet.speedKmh.has_value());
    for (const TableRow* row : rows) {
        try {
            file.terms.push_back(fields.termsIn(row->cells));
        } catch (const Problem& problem) {
            file.noteStopFault(say("Mend or remove line %1. %2", row->line, problem.message()));
            return;
        }
    }
    for (const std::size_t column : fields.unclear()) {
        if (std::ranges::any_of(rows, [&](const TableRow* row) { return !row->cell(column).empty(); })) {
            file.unclearTerms.insert(headings[column]);
        }
    }
}

/// Gathers a table's points, and the rows that gave them.
class PlaceRows {
public:
    PlaceRows(const TableLayout& layout, const Path& name)
        : layout_(layout), name_(name), times_(layout.header, {"arrive", "arrival", "eta"}),
          leave_(layout.header.columnHeaded({"leave", "etd"})),
          sample_(layout.header.columnHeaded(
              {"btlnbr", "sampno", "ctdprs", "bottle", "depth", "depthwater", "pressure", "press", "pres"})),
          width_(layout.header.cells.empty() ? SIZE_MAX
                                             : std::max(layout.header.cells.size(),
                                                        layout.columns.lon.columns.empty()
                                                            ? 0
                                                            : std::ranges::max(layout.columns.lon.columns) + 1)),
          file_{.warnings = layout.columns.warnings} {}

    RouteFile read() && {
        for (const TableRow& row : layout_.body) {
            add(row);
        }
        file_.finishLines(name_);
        if (samples_ > 0) {
            file_.warnings.push_back(
                say("Rows of %1 that are further samples at the station above them count once with it: %2 in all.",
                    name_.string(), samples_));
        }
        readTimes();
        file_.sheet.speedKmh =
            parseNumber(replaced(layout_.body.front().cell(layout_.header.columnHeaded({"plannedkmh"})), ",", "."));
        file_.lines = file_.sheet.speedKmh ? 1 : 0;
        readTerms(layout_, rows_, file_);
        readPathEnds(layout_.header, rows_, file_);
        return std::move(file_);
    }

private:
    void add(const TableRow& row) {
        if (isHeading(row, layout_, rows_.empty())) {
            return;
        }
        if (isFurtherSample(row)) {
            ++samples_;
            return;
        }
        if (const std::string first = lowerCase(row.cell(0));
            &row == &layout_.body.back() && !rows_.empty() && (first == "total" || first == "totals")) {
            file_.warnings.push_back(
                say("Line %1 of %2 is taken for a row of totals, and was left out.", row.line, name_.string()));
            return;
        }
        file_.addPoint(row.line, name_, [&] { return pointIn(row); });
        if (const std::string first = row.cell(0); file_.sheet.points.size() > rows_.size() && first.size() > 1 &&
                                                   first[0] == '#' && !isDigit(first[1]) &&
                                                   !isMissingValue(first)) {
            file_.warnings.push_back(
                say("Line %1 of %2 is read although it begins with #. A blank after the # would make it a comment.",
                    row.line, name_.string()));
        }
        rows_.resize(file_.sheet.points.size(), &row);
    }

    LinePoint pointIn(const TableRow& row) const {
        if (const std::string extra = row.cell(width_);
            !row.isUnclear && !extra.empty() && (isDigit(extra.back()) || width_ == layout_.header.cells.size())) {
            throw Problem(ProblemCode::BadFile, say("It has more cells than the header. Put quotes round any "
                                                    "cell that holds the separator."));
        }
        const GeoPoint position = layout_.columns.positionIn(row);
        return {{unguarded(row.cell(layout_.columns.name)), {position.lat, wrapLongitude(position.lon)}}};
    }

    /// A bottle file repeats its station for each depth, and Ocean Data View leaves it blank.
    bool isFurtherSample(const TableRow& row) const {
        const PlaceColumns& columns = layout_.columns;
        if (rows_.empty() || row.cell(sample_).empty() || !columns.name || columns.position) {
            return false;
        }
        const auto stationIn = [&](const TableRow& each) {
            return each.cell(columns.name) + columns.lat.textIn(each) + columns.lon.textIn(each) +
                   times_.textIn(each);
        };
        return stationIn(row).empty() || stationIn(row) == stationIn(*rows_.back());
    }

    void readTimes() {
        std::vector<std::string> arrivals;
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            arrivals.push_back(times_.textIn(*rows_[i]));
            file_.sheet.points[i].leave = file_.timeFrom(rows_[i]->cell(leave_));
        }
        const std::optional<Message> faultBefore = file_.stopFault;
        file_.takeTimes(arrivals, times_.order(), name_);
        // Under a rarer heading, what cannot be read may never have been meant as a time.
        if (!layout_.header.columnHeaded({"arrive", "arrival", "eta", "time", "datetime", "date"})) {
            file_.stopFault = faultBefore;
        }
        if (const auto& warning = times_.zoneWarning(); warning && file_.sheet.isTimed()) {
            file_.warnings.push_back(*warning);
        }
    }

    const TableLayout& layout_;
    const Path& name_;
    TimeColumns times_;
    std::optional<std::size_t> leave_;
    std::optional<std::size_t> sample_;
    std::size_t width_;
    RouteFile file_;
    std::vector<const TableRow*> rows_;
    std::size_t samples_ = 0;
};

} // namespace

RouteFile placesIn(const std::vector<TableRow>& rows, const Path& name, std::string_view columns) {
    const TableLayout layout = layoutOf(rows, name, columns);
    return PlaceRows(layout, name).read();
}

std::string toCsv(const Line& sheet) {
    const bool isTimed = sheet.isTimed();
    std::vector<CsvCell> header{"name", "lat", "lon"};
    if (isTimed) {
        header.insert(header.end(), {"arrive", "leave", "wait_days", "planned_kmh"});
    }
    if (!sheet.notices.empty()) {
        header.emplace_back("notes");
    }
    std::string text = csvLine(header);
    for (const LinePoint& point : sheet.points) {
        std::vector<CsvCell> cells{point.place.name, point.place.position.lat, point.place.position.lon};
        if (isTimed) {
            cells.insert(cells.end(),
                         {formatTime(*point.arrive), point.leave ? formatTime(*point.leave) : "",
                          rounded(daysBetween(*point.arrive, *point.lastTime()), 3), sheet.speedKmh.value_or(NAN)});
        }
        cells.resize(header.size(), &point == sheet.points.data() ? joined(sheet.notices, " ").text() : "");
        text += csvLine(cells);
    }
    return text;
}

} // namespace polynya
