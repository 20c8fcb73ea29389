#pragma once

#include "planner/ocean/ice_statistics.h"

namespace polynya {

constexpr double forecastPixelKm = 25;

/// It lives as long as the program.
const std::shared_ptr<const PolarGrid>& nsidcGrid(Hemisphere hemisphere);
/// The grid on which ice is forecast from charts like this: NSIDC's for a polar product, else one with the
/// same pixels that reaches farther. It lives as long as the program.
const std::shared_ptr<const PolarGrid>& forecastGridFor(const Grid& charts, Hemisphere hemisphere);

/// What a forecast needs of one chart, or of the mean of several, on its own grid.
struct IcePicture {
    /// Beyond this the edge says nothing of a place.
    static constexpr float farthestKm = 1500;

    /// NaN where no chart knows.
    std::vector<float> percent;
    /// To the edge of the ice above φ: positive in water. Specks of ice and of water have no edge.
    std::vector<float> edgeKm;
    int chartCount = 0;

    std::size_t bytes() const { return 2 * sizeof(float) * percent.size(); }
};

/// Of the charts' mean, with a weight for each.
IcePicture pictureOf(IceCharts charts, std::span<const float> weights, const PolarGrid& grid, double phiPercent);

/// The mean of the known values within `reach` pixels along each axis. NaN stays NaN.
std::vector<float> blurred(std::span<const float> values, int columns, int reach);

} // namespace polynya
