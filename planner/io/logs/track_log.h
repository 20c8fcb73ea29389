#pragma once

#include "planner/io/logs/log_file.h"

namespace polynya {

/// Every point of a GPX or KML file that has a time. Empty for any other XML. Throws a Problem if it is broken.
std::optional<LogFile> parseTrackLog(std::string_view bytes, const Path& name);

} // namespace polynya
