#pragma once

#include "planner/base/lazy.h"
#include "planner/ocean/pixels.h"

namespace polynya {

/// Depth of water in metres: negative on land, NaN where unknown. A large one is read as it is looked at, which may
/// throw a Problem. Immutable; any thread.
class Seabed {
public:
    Seabed(std::shared_ptr<const Grid> grid, std::vector<float> depthsM)
        : grid_(std::move(grid)), depths_(*grid_, std::move(depthsM)) {}
    /// One too large to be held at once has a thinned `overview`.
    Seabed(std::shared_ptr<const Grid> grid, WindowReader<float> depthsM, Lazy<Seabed> overview)
        : grid_(std::move(grid)), depths_(*grid_, std::move(depthsM)), overview_(std::move(overview)) {}

    const Grid& grid() const { return *grid_; }
    const Pixels<float>& depthsM() const { return depths_; }
    /// For a picture with samples this far apart. It may lack shoals, so no plan may use it.
    const Seabed& toDrawEvery(double km) const {
        constexpr double widestFullPixels = 4;
        return overview_ && km > widestFullPixels * grid_->spacingKm() ? *overview_ : *this;
    }

    /// Bilinear; empty off the grid and next to an unknown pixel.
    std::optional<double> depthM(GeoPoint point) const { return depthM(grid_->locate(point)); }
    std::optional<double> depthM(GridPoint point) const {
        if (!grid_->nearestPixel(point)) {
            return std::nullopt;
        }
        const Stencil stencil = grid_->stencil(point);
        const std::array<float, 4> depths = depths_.at(stencil);
        double sum = 0;
        for (std::size_t i = 0; i < depths.size(); ++i) {
            sum += stencil.weights[i] > 0 ? stencil.weights[i] * depths[i] : 0;
        }
        return std::isfinite(sum) ? std::optional(sum) : std::nullopt;
    }

private:
    std::shared_ptr<const Grid> grid_;
    Pixels<float> depths_;
    Lazy<Seabed> overview_;
};

} // namespace polynya
