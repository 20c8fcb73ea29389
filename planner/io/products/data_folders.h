#pragma once

#include "planner/io/backends/files.h"

namespace polynya {

/// A file is taken as it is; a folder gives only its files with these extensions, since it may hold notes too.
/// Throws a Problem for a folder that has none.
std::vector<Path> dataFilesIn(std::span<const Path> paths, std::initializer_list<std::string_view> extensions);

} // namespace polynya
