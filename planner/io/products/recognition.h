#pragma once

#include "planner/io/backends/files.h"

namespace polynya {

enum class FileKind { Ice, Currents, Seabed, Coast, KeepOut, Icebergs, Imagery, Waypoints, Route, Logs };

/// What a file or folder can be used as, judged by its content; a model's output may be several. Any thread.
std::vector<FileKind> recognise(const Path& path);

} // namespace polynya
