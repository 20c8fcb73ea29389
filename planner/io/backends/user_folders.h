#pragma once

#include "planner/io/backends/files.h"
#include "planner/io/backends/operating_system.h"

namespace polynya {

using UserFolder = os::Folder;

/// Polynya's own folder, where the XDG variables or else the system's habits put it. It may not exist yet.
Path userFolder(UserFolder kind);
/// Makes the folder and those above it. Throws a Problem on failure.
void makeFolder(const Path& path);

} // namespace polynya
