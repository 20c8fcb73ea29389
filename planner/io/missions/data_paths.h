#pragma once

#include "planner/io/products/ocean_loader.h"
#include "planner/mission/mission_state.h"

namespace polynya {

std::vector<Path> allPathsOf(OceanSources sources);
/// The same, for changing in place.
std::vector<Path*> pathsIn(OceanSources& sources);
/// With the logs and the company too.
std::vector<Path*> pathsIn(MissionState& state);
/// A path as JSON can hold it. One that is not UTF-8 becomes like bytes://donn%E9es/ice, which no normal path can
/// be.
std::string storedPath(const Path& path);
/// The reverse. Any other text is the path as it stands.
Path pathFromStored(const std::string& text);
std::vector<Path> missingPaths(const OceanSources& sources);
/// Looks for each missing path under `folder`: first by all of its parts, then by fewer, and last by its name
/// alone. Each that is found adds a note.
void findMovedPaths(const std::vector<Path*>& paths, const Path& folder, std::vector<Message>& notes);

} // namespace polynya
