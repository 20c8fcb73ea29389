#pragma once

#include "planner/io/logs/log_file.h"

#include <stop_token>

namespace polynya {

/// Merges files and folders, whatever their formats, with only the fixes from before `until`. In a folder, a file
/// that cannot be read gives a warning. Throws a Problem if one that was named cannot, or there is no fix at all.
Logbook readLogbook(std::span<const Path> paths, UtcTime until = UtcTime::max(), const std::stop_token& stop = {});

/// For a mission's own logs, which may be missing or not yet written: that gives a warning, and `known` stands in.
/// Fixes in it that are older than any in the logs stay too.
Logbook readLogbookAgain(std::span<const Path> paths, std::span<const Fix> known, const std::stop_token& stop = {});

/// Any format but NetCDF, from memory. Empty if it is no log. `name` is for messages. Throws a Problem.
std::optional<LogFile> parseLog(std::string_view bytes, const Path& name);

} // namespace polynya
