#pragma once

#include "app/mission/mission_views.h"

namespace polynya {

// What `info` and the import preview show of ice, currents or a seabed.

/// Only one kind of the sources, with its hints and the dive.
OceanSources onlyOf(const OceanSources& sources, FileKind kind);
/// Its files and their overrides.
void copyKind(const OceanSources& from, OceanSources& to, FileKind kind);
/// Those of all its files.
ReadHints hintsOf(const OceanSources& sources, FileKind kind);
void setHints(OceanSources& sources, FileKind kind, const ReadHints& hints);
const std::vector<Reading>& readingsOf(const Ocean& ocean, FileKind kind);
/// A line each for the variable, the units, the grid, the dates and the gaps.
std::vector<Message> describe(const Ocean& ocean, FileKind kind);

/// The first field of a kind, for drawing.
struct DataSample {
    UtcDay day;
    /// Where it has values, thinned; only the polar seas of one that spans the globe.
    std::vector<GeoPoint> extent;
    /// From 0 to 1, or empty where there is none: ice cover, speed up to 0.5 m/s, or depth up to 5,000 m.
    std::function<std::optional<double>(GeoPoint)> shareAt;
};

/// Throws a Problem if the field cannot be read.
DataSample sampleOf(const Ocean& ocean, FileKind kind);

} // namespace polynya
