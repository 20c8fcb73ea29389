#pragma once

#include "planner/model/stop.h"

namespace polynya {

// A request has one stop for a section. Its journey has one for each pass, so that progress is counted as anywhere
// else. The first stop is always the start.

std::vector<Stop> withEachPass(std::span<const Stop> asked);
/// The other way. A section of as many as possible stays so, and has the count that was flown.
std::vector<Stop> asAsked(std::span<const Stop> flown);
/// Likewise, but every section keeps its count.
std::vector<Stop> asFlown(std::span<const Stop> flown);
/// What to ask of a vehicle at `here`, with these of a journey's stops ahead. It finishes any pass that it is on.
std::vector<Stop> askedFrom(const Place& here, std::vector<Stop> ahead);

} // namespace polynya
