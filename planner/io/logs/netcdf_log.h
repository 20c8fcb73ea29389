#pragma once

#include "planner/io/logs/log_file.h"

namespace polynya {

/// A Seaglider's dive or mission, or a trajectory in the forms of OceanGliders, IOOS or ERDDAP. Empty if the file
/// has no positions along a time. Throws a Problem if it is damaged.
std::optional<LogFile> readNetcdfLog(const Path& path);

} // namespace polynya
