#pragma once

#include "planner/geo/geo_point.h"

#include <functional>
#include <optional>
#include <vector>

namespace polynya {

/// What the samples in one cell add up to in one month. Ice is over the sea samples, with unknown ice as 100%.
struct CellSummary {
    GeoBox box;
    double seaShare = 0;
    double iceMeanPercent = 0;
    double iceVariance = 0;
    /// The share of ice samples above `MeshSettings::icyPercent`.
    double icyShare = 0;
    EastNorth currentKmh;
};

/// A homogeneity condition: true means that the cell is too mixed and must be split. Called from any thread.
using SplitCondition = std::function<bool(const CellSummary&)>;

enum class Homogeneity { None, Weak, Strong };

/// The paper's ice condition: split while the icy share lies strictly between two bounds.
SplitCondition splitWhileIcyShareBetween(double lower, double upper);
std::vector<SplitCondition> conditionsFor(Homogeneity homogeneity);
/// "none", "weak" or "strong", as on the command line and in files.
std::string_view nameOf(Homogeneity homogeneity);

/// Any other name is the default, strong.
Homogeneity homogeneityNamed(std::string_view name);

constexpr GeoBox paperRegion{-130, 30, -80, -40};

/// The shape of the quadtree. Coarse cells stretch a little if they do not divide the region evenly.
struct MeshGeometry {
    double cellWidthDegrees = 5;
    double cellHeightDegrees = 2.5;
    int maxDepth = 3;
    bool operator==(const MeshGeometry&) const = default;
};

struct MeshSettings {

    MeshGeometry geometry;
    double icyPercent = 4;
    double leastSeaShare = 0.25;
    /// A cell is split if any of these says so.
    std::vector<SplitCondition> conditions = conditionsFor(Homogeneity::Strong);

    /// Functions cannot be compared, so the conditions are left out.
    bool operator==(const MeshSettings& other) const {
        return geometry == other.geometry && icyPercent == other.icyPercent && leastSeaShare == other.leastSeaShare;
    }
};

} // namespace polynya
