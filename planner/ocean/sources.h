#pragma once

#include "planner/geo/geo_point.h"

#include <filesystem>
#include <optional>
#include <span>
#include <vector>

namespace polynya {

using Path = std::filesystem::path;

/// What the pilot says of one kind of data, in place of what its files say or what would be guessed. Empty says
/// nothing.
struct ReadHints {
    /// For currents, east and north with a comma between.
    std::string variable;
    /// For ice: fraction, percent, tenths or 250ths. For currents, a speed. For the seabed: height or depth.
    std::string units;
    /// For a single ice chart or an image: a day or a month.
    std::string date;
    /// An EPSG code, a PROJ string or WKT.
    std::string projection;

    bool operator==(const ReadHints&) const = default;
};

/// A file or a folder, with its own overrides.
struct DataSource {
    DataSource(Path given, ReadHints overrides = {}) : path(std::move(given)), hints(std::move(overrides)) {}

    Path path;
    ReadHints hints;

    bool operator==(const DataSource&) const = default;
};

std::vector<Path> pathsOf(std::span<const DataSource> sources);
/// None unless they all have the same.
ReadHints sharedHintsOf(std::span<const DataSource> sources);

/// Where the data is. Each of ice, currents, depth and land that is not given comes from the practice ocean.
struct OceanSources {
    /// From the bottom of the stack up.
    std::vector<DataSource> ice;
    /// Files or folders.
    std::vector<Path> currents;
    bool isStillWater = false;
    /// Currents are averaged from the surface to this depth; 0 takes the top level.
    double diveM = 0;
    std::optional<Path> depth;
    std::vector<Path> land;
    /// Polygons to keep out of.
    std::vector<Path> avoid;
    std::vector<Path> icebergs;
    /// Only to be looked at. Their one override is the date.
    std::vector<DataSource> images;

    ReadHints currentHints;
    ReadHints depthHints;
    /// Currents and depth are read only this far.
    std::optional<GeoBox> region;

    bool operator==(const OceanSources&) const = default;
};

} // namespace polynya
