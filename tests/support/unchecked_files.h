#pragma once

#include "planner/io/routes/export.h"
#include "planner/io/routes/seaglider_targets.h"
#include "planner/io/routes/slocum_list.h"

namespace polynya {

/// The line as one file in the format that `name` selects. A vehicle's file is neither validated nor split.
inline OutputFile formatUncheckedFile(const Line& line, const Path& name) {
    const RouteFormat format = routeFormatOf(name);
    if (!isForVehicle(format)) {
        return fileOf(line, name);
    }
    const std::vector<Target> targets = courseOf(line).targets;
    return (format == RouteFormat::Slocum ? toSlocumLists(line, std::array{GotoList{targets}}, name, {SIZE_MAX})
                                          : toSeagliderTargets(line, targets, name, {SIZE_MAX}))
        .files.at(0);
}

} // namespace polynya
