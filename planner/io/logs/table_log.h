#pragma once

#include "planner/io/logs/log_file.h"

namespace polynya {

/// A table with times and positions: a pilot's own, ERDDAP's, a decoded Slocum file or a SeaExplorer's navigation.
/// Empty if no row heads such columns. Throws a Problem if it is too large, or its dates can be read two ways.
std::optional<LogFile> parseTableLog(std::string_view text, const Path& name);

} // namespace polynya
