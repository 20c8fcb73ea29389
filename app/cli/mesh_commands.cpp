#include "app/cli/commands.h"
#include "app/mission/paper_products.h"
#include "planner/base/text.h"

#include <fmt/format.h>

namespace polynya {
namespace {

/// Writes the value to every output, and adds the practice notice to the warnings.
template <class Value>
Report published(Report report, const Value& value, const Ocean& ocean, const OutputWriter& writer,
                 Warnings& warnings) {
    if (const auto notice = paperPracticeNotice(ocean)) {
        warnings.push_back(*notice);
    }
    writer.write([&](const Path& path) { return gisFileOf(value, ocean, path).bytes; }, report);
    return report;
}

} // namespace

Report runPathBook(const Options& options, const CommandOptions& own, Warnings& warnings) {
    requireOutputNames(own, {".geojson", ".json", ".gpkg"});
    const MissionState mission = missionFrom(options, warnings);
    const JourneyRequest request = mission.request();
    const Ocean ocean = oceanOf(mission, warnings);
    const PathBook book = pathBookFor(ocean, request, *options.year, {}, mission.pathEnds);
    std::ranges::copy(book.warnings, std::back_inserter(warnings));

    std::vector<std::size_t> cells;
    std::string text = fmt::format("{} routes between {} waypoints in {}\n  month     cells  routes\n",
                                   book.routeCount(), book.waypoints.size(), book.year);
    for (const MonthBook& month : book.months) {
        cells.push_back(month.layer().cells().size());
        text += fmt::format("  {} {:7} {:7}\n", formatMonth(makeMonth(book.year, static_cast<int>(cells.size()))),
                            cells.back(), month.routeCount());
    }
    return published(
        {{{"routes", book.routeCount()}, {"cells", cells}, {"compute_ms", rounded(book.computeMs, 2)}}, text}, book,
        ocean, {options, own, mission}, warnings);
}

Report runMesh(const Options& options, const CommandOptions& own, Warnings& warnings) {
    requireOutputNames(own, {".geojson", ".json", ".gpkg"});
    const Month month = monthOf(parseTime(own.month));
    const MissionState mission = missionFrom(options, warnings);
    const JourneyRequest request = mission.request();
    const Ocean ocean = oceanOf(mission, warnings);
    const Layer layer = cellsFor(ocean, request, month);

    const auto count = [&](CellState state) { return std::ranges::count(layer.cells(), state, &Cell::state); };
    const Report report{{{"cells", layer.cells().size()},
                         {"open", count(CellState::Open)},
                         {"closed", count(CellState::Closed)},
                         {"land", count(CellState::Land)}},
                        fmt::format("{} cells in {}: {} open, {} closed by ice, {} land\n", layer.cells().size(),
                                    formatMonth(month), count(CellState::Open), count(CellState::Closed),
                                    count(CellState::Land))};
    return published(report, layer, ocean, {options, own, mission}, warnings);
}

} // namespace polynya
