#pragma once

#include "planner/methods/paper/path_book.h"
#include "planner/model/journey.h"
#include "planner/model/line.h"

namespace polynya {

// All of these follow RFC 7946: lines are cut at 180, and have enough points to follow their rhumb lines.

/// The timed track as one feature, then each stop and each wait as a point.
std::string toGeoJson(const Journey& journey);
/// Likewise, with no figures of the journey.
std::string toGeoJson(const Line& sheet);
/// One polygon a cell.
std::string toGeoJson(const Layer& layer, const std::optional<Message>& practiceNotice);
/// One line a route.
std::string toGeoJson(const PathBook& book, const std::optional<Message>& practiceNotice);

} // namespace polynya
