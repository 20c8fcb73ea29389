#pragma once

#include "planner/io/products/recognition.h"
#include "planner/mission/mission_state.h"

namespace polynya {

// What both the window and the briefing show of a mission.

/// All that a map of it should hold. The journey may be null.
std::vector<GeoPoint> pointsToShow(const MissionState& state, const Journey* journey);
/// Which dates one kind of loaded data covers, and where its gaps are; nothing if there is no more to say than its
/// files.
std::vector<Message> coverageOf(FileKind kind, const Ocean& ocean);
/// The list that a kind of data is kept in; the seabed's has at most one.
std::vector<Path> pathsOf(const OceanSources& sources, FileKind kind);
void setPaths(OceanSources& sources, FileKind kind, std::vector<Path> paths);
/// For the kinds whose sources each have their own overrides; null for the rest.
std::vector<DataSource> OceanSources::* getSourceListMember(FileKind kind);
/// On top, except that one whose path is there already takes its place.
void addSources(std::vector<DataSource>& stack, std::span<const DataSource> added);
/// Beside those that are loaded, if the kind can have several sets.
void addPaths(OceanSources& sources, FileKind kind, const std::vector<Path>& paths);
Message titleOf(FileKind kind);
/// What stands in for a kind of data that has no files.
Message standInFor(const OceanSources& sources, FileKind kind);

inline constexpr std::array dataKinds{FileKind::Ice,   FileKind::Imagery, FileKind::Currents, FileKind::Seabed,
                                      FileKind::Coast, FileKind::KeepOut, FileKind::Icebergs};

} // namespace polynya
