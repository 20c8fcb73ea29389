#pragma once

#include "planner/methods/paper/path_book.h"
#include "planner/mission/mission_state.h"

namespace polynya {

// The paper's cells and path-book for a mission's settings. Each throws a Problem if a month has no chart.

Layer cellsFor(const Ocean& ocean, const JourneyRequest& request, Month month);
PathBook pathBookFor(const Ocean& ocean, const JourneyRequest& request, int year, const std::stop_token& stop = {},
                     const PathEnds& ends = {});
/// The seabed shapes neither.
std::optional<Message> paperPracticeNotice(const Ocean& ocean);

// As GeoJSON or a GeoPackage, by the name.
OutputFile gisFileOf(const Layer& cells, const Ocean& ocean, const Path& path);
OutputFile gisFileOf(const PathBook& book, const Ocean& ocean, const Path& path);

} // namespace polynya
