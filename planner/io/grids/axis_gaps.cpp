#include "planner/io/grids/axis_gaps.h"

namespace polynya {
namespace {

/// Values go into a gap from each side in doubling steps, so that what the nearest may borrow soon dies out.
std::vector<double> withGapsMarked(const std::vector<double>& values, std::vector<std::size_t>& places) {
    constexpr double narrowestGapDegrees = 5;
    constexpr double leastRatio = 6;
    std::vector<double> marked;
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (i >= 2 && i + 1 < values.size()) {
            const double gap = values[i] - values[i - 1];
            const double step = std::max(values[i - 1] - values[i - 2], values[i + 1] - values[i]);
            if (gap > narrowestGapDegrees && gap > leastRatio * step) {
                std::vector<double> far;
                for (double offset = step; offset < gap / 2; offset *= 2) {
                    marked.push_back(values[i - 1] + offset);
                    far.push_back(values[i] - offset);
                }
                marked.insert(marked.end(), far.rbegin(), far.rend());
            }
        }
        places.push_back(marked.size());
        marked.push_back(values[i]);
    }
    return marked;
}

} // namespace

AxisGaps::AxisGaps(std::shared_ptr<const Grid> grid) : grid_(std::move(grid)) {
    if (const auto* degrees = dynamic_cast<const LatLonGrid*>(grid_.get())) {
        std::vector<double> lats = withGapsMarked(degrees->lats(), rows_);
        std::vector<double> lons = withGapsMarked(degrees->lons(), columns_);
        if (lats.size() * lons.size() > grid_->size()) {
            grid_ = std::make_shared<const LatLonGrid>(std::move(lats), std::move(lons));
        } else {
            rows_.clear();
        }
    }
}

std::vector<float> AxisGaps::spread(std::span<const float> values) const {
    if (rows_.empty()) {
        return {values.begin(), values.end()};
    }
    std::vector<float> result(grid_->size(), NAN);
    auto value = values.begin();
    for (const std::size_t row : rows_) {
        for (const std::size_t column : columns_) {
            result[row * grid_->columns() + column] = *value++;
        }
    }
    return result;
}

} // namespace polynya
