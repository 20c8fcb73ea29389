#pragma once

#include "planner/io/routes/targets.h"
#include "planner/io/vehicle_lists/vehicle_export.h"

namespace polynya {

/// A page for the pilot who uploads the lists: which file, when, under what name, what happens if no further
/// command arrives, and the vehicle settings that the checks assume. It is named after the first list.
OutputFile formatHandOver(const Line& sheet, const VehicleExport& prepared, std::span<const Message> steps,
                          const Limits& limits, bool isSlocum);

/// Names the lists of this format that lie beside these, and are not among them.
std::optional<Message> leftoverWarning(const std::vector<OutputFile>& files);

} // namespace polynya
