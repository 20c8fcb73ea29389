#include "planner/io/products/iceberg_list.h"

#include "planner/base/text.h"
#include "planner/io/backends/broken_file.h"
#include "planner/io/tables/heading.h"
#include "planner/io/tables/place_columns.h"
#include "planner/io/tables/table_times.h"

#include <algorithm>

namespace polynya {
namespace {

constexpr double longestBergKm = 400;

struct Columns {
    explicit Columns(const TableRow& header)
        : name(header.columnHeaded({"iceberg", "name", "icebergname", "berg", "id", "icebergid"})),
          length(header.columnHeaded({"length", "lengthnm", "lengthkm", "lengthm"})),
          lat(header.columnHeaded({"latitude", "lat"})), lon(header.columnHeaded({"longitude", "lon", "long"})),
          date(header.columnHeaded({"lastupdate", "lastupdated", "updated", "date", "dateutc", "datetime"})) {}

    std::optional<std::size_t> name;
    std::optional<std::size_t> length;
    std::optional<std::size_t> lat;
    std::optional<std::size_t> lon;
    std::optional<std::size_t> date;
};

/// The Center writes 11/20/2026. A spreadsheet elsewhere may have turned that round, which only a day above 12
/// gives away.
DayOrder dayOrderOf(std::span<const TableRow> rows, const TableRow& header, const Path& path,
                    std::vector<Message>& warnings) {
    const auto column = Columns(header).date;
    std::vector<std::string> dates;
    for (const TableRow& row : rows) {
        dates.push_back(row.cell(column));
    }
    const DayOrder stated = dayOrderStatedBy(header.cell(column));
    const bool isAsTheCenters = stated == DayOrder::Unknown && !dayOrderIn(dates) && contains(dates.front(), "/");
    if (isAsTheCenters) {
        warnings.push_back(
            say("The dates in %1, such as %2, are taken to have the month first, as the US National Ice "
                "Center writes them. If they do not, put (dd/mm/yyyy) after their heading.",
                path.string(), dates.front()));
    }
    const DayOrder order = settledDayOrder(dates, isAsTheCenters ? DayOrder::MonthFirst : stated, path);
    if (const auto note = shortYearNote(dates, order, path)) {
        warnings.push_back(*note);
    }
    return order;
}

/// Nautical miles, unless the heading says otherwise.
double kmPerUnitUnder(const std::string& heading) {
    constexpr double kmPerStatuteMile = 1.609344;
    const Heading words(heading);
    if (contains(lowerCase(heading), "km") || contains(lowerCase(heading), "kilomet")) {
        return 1;
    }
    if (words.has({"n", "nm", "nmi", "nautical"})) {
        return kmPerNauticalMile;
    }
    if (words.has({"m", "metres", "meters"})) {
        return 0.001;
    }
    return words.has({"mi", "statute"}) ? kmPerStatuteMile : kmPerNauticalMile;
}

IcebergReport reportIn(const TableRow& row, const Columns& columns, const PlaceColumns& places, double kmPerUnit,
                       DayOrder order) {
    if (contains(row.cell(columns.name), "\n")) {
        throw Problem(ProblemCode::BadFile, say("A quote in it is not closed, and hides the rows after it."));
    }
    const auto length = parseNumber(replaced(row.cell(columns.length), ",", "."));
    if (!length || *length < 0 || *length * kmPerUnit > longestBergKm) {
        throw Problem(ProblemCode::BadFile, say("\"%1\" is not an iceberg's length.", row.cell(columns.length)));
    }
    return {row.cell(columns.name), places.positionIn(row), *length * kmPerUnit,
            timeInCell(row.cell(columns.date), order)};
}

/// For a file that stops without ending its line, which editors do too.
void checkLastRow(const TableRow& header, std::span<const TableRow> body, const Path& path,
                  std::vector<Message>& warnings) {
    const Columns columns(header);
    const TableRow& last = body.back();
    const std::size_t lastColumn = last.cells.size() - 1;
    const std::size_t fullWidth =
        std::min(header.cells.size(), body[body.size() > 1 ? body.size() - 2 : 0].cells.size());
    // With the year first, what is left of a date may still be one.
    const std::string date = last.cell(columns.date);
    const bool isDateCut = columns.date == lastColumn && date.find_first_of("-/.") == 4 &&
                           date.size() < (date.size() > 5 && date[5] == '0' ? 10U : 8U);
    if (last.cells.size() < fullWidth || isDateCut) {
        throw brokenFile(path, say("it is cut short"));
    }
    if (lastColumn == columns.lat || lastColumn == columns.lon || lastColumn == columns.length) {
        warnings.push_back(say("%1 stops without ending its last line, so \"%2\" may be cut short. Check line %3.",
                               path.string(), last.cells.back(), last.line));
    }
}

} // namespace

std::vector<IcebergReport> readIcebergList(const Path& path, std::vector<Message>& warnings) {
    requireTableSize(requireFile(path), path);
    const std::string bytes = readStartOfFile(path, SIZE_MAX);
    const std::vector<TableRow> rows = parseTable(bytes, path);
    const auto header = std::ranges::find_if(rows, [](const TableRow& row) {
        const Columns columns(row);
        return columns.lat && columns.lon && columns.length && columns.date;
    });
    if (header == rows.end()) {
        throw badFile(path, say("it has no header with Length (NM), Latitude, Longitude and Last Update"),
                      say("Put those four headings over its columns."));
    }
    const Columns columns(*header);
    std::span body(header + 1, rows.end());
    const auto places = columnsUnder(*header, body.first(std::min<std::size_t>(body.size(), 100)));
    body = body.subspan(places && places->hasUnitsRow ? 1 : 0);
    if (!places || body.empty()) {
        throw badFile(path, say("it has no rows under its header"));
    }
    std::ranges::copy(places->warnings, std::back_inserter(warnings));
    const double kmPerUnit = kmPerUnitUnder(header->cell(columns.length) + ' ' +
                                            (places->hasUnitsRow ? header[1].cell(columns.length) : ""));
    const DayOrder order = dayOrderOf(body, *header, path, warnings);
    std::vector<IcebergReport> reports;
    for (const TableRow& row : body) {
        // Lists that were joined end to end repeat their header.
        if (row.cells == header->cells) {
            continue;
        }
        try {
            reports.push_back(reportIn(row, columns, *places, kmPerUnit, order));
        } catch (const Problem& problem) {
            throw Problem(ProblemCode::BadFile,
                          say("Mend or remove line %1 of %2. %3", row.line, path.string(), problem.message()));
        }
    }
    if (reports.empty()) {
        throw badFile(path, say("it has no rows under its header"));
    }
    if (const std::string text = decodedText(bytes); !text.ends_with('\n') && !text.ends_with('\r')) {
        checkLastRow(*header, body, path, warnings);
    }
    return reports;
}

} // namespace polynya
