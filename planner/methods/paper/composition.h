#pragma once

#include "planner/methods/paper/month_books.h"

namespace polynya {

/// The earliest arrival through the first `stopCount` waypoints in order, by routes of at most 30 days and waits
/// for the next month. Only the track and the stages are filled in.
std::optional<Journey> compose(MonthBooks& books, std::size_t stopCount, UtcTime depart);

/// The departure month's own routes from stop to stop, of any length.
std::optional<Journey> routeInOneMonth(MonthBooks& books, std::size_t stopCount, UtcTime depart);

/// Whether each month's layer is open wherever the track is in that month.
bool staysInOpenCells(MonthBooks& books, const Track& track);

} // namespace polynya
