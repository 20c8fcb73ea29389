#pragma once

#include "planner/io/backends/files.h"
#include "planner/model/journey.h"

#include <stop_token>

namespace polynya {

/// Another vehicle or a ship, to show beside a mission.
struct Companion {
    std::string name;
    /// Where it has been and will be. Only its track, stops and stages mean anything.
    std::shared_ptr<const Journey> journey;
};

/// From a mission, whose logs lead up to its journey; a route with a time at every point; or logs. Throws a Problem
/// for anything else.
Companion readCompanion(const Path& path, const std::stop_token& stop = {});

} // namespace polynya
