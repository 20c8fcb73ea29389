#include "planner/io/products/dive_average.h"

#include "planner/base/text.h"

#include <numeric>
#include <utility>

namespace polynya {
namespace {

/// The levels from the top down, and how deep each reaches.
class Levels {
public:
    Levels(const CfField& field, PixelWindow window) {
        const ArrayVariable* axis = field.levels();
        depths_ = axis != nullptr ? field.file().readScaled(*axis) : std::vector{0.0};
        const bool isCentimetres = axis != nullptr && (axis->attributes.text("units") == "cm" ||
                                                       axis->attributes.text("units").starts_with("centi"));
        const bool followsSeabed =
            axis != nullptr &&
            (axis->name == "s_rho" || axis->attributes.text("standard_name").starts_with("ocean_s"));
        std::ranges::transform(depths_, depths_.begin(),
                               [&](double depth) { return std::abs(depth) / (isCentimetres ? 100 : 1); });
        order.resize(depths_.size());
        std::ranges::iota(order, 0);
        std::ranges::sort(order, {}, [this](std::size_t level) { return depths_[level]; });
        if (followsSeabed) {
            readTerrain(field, window);
        } else if (axis != nullptr) {
            readThicknesses(field.file(), *axis, isCentimetres ? 0.01 : 1);
        }
    }

    /// Of the level at this place in `order`. Without stated thicknesses, levels meet halfway between their depths.
    double bottomM(std::size_t rank, std::size_t pixel) const {
        if (!bottoms_.empty()) {
            return bottoms_[rank];
        }
        if (rank + 1 == order.size()) {
            return seabed_.empty() ? INFINITY : seabed_[pixel];
        }
        return (depthM(order[rank], pixel) + depthM(order[rank + 1], pixel)) / 2;
    }

    double deepestM() const {
        return !seabed_.empty() ? INFINITY : (bottoms_.empty() ? depths_[order.back()] : bottoms_.back());
    }

    std::vector<std::size_t> order;

private:
    void readTerrain(const CfField& field, PixelWindow window) {
        const auto valuesOf = [&](const char* name, std::vector<double> otherwise) {
            const ArrayVariable* variable = field.file().find(name);
            return variable != nullptr && variable->shape.size() < 2 ? field.file().readScaled(*variable)
                                                                     : std::move(otherwise);
        };
        seabed_ = field.readCompanion("h");
        seabed_ = seabed_.empty() ? seabed_ : cutOut(seabed_, field.placement->storedWhole(), window);
        stretching_ = valuesOf("Cs_r", depths_);
        criticalM_ = valuesOf("hc", {0}).at(0);
        isFirstTransform_ =
            valuesOf("Vtransform", {field.levels()->attributes.text("standard_name").ends_with("g2") ? 2.0 : 1.0})
                .at(0) == 1;
        if (seabed_.empty() || stretching_.size() != depths_.size()) {
            // With no seabed the levels have no depth, so only the top one can be used.
            seabed_.clear();
            order.resize(1);
        }
    }

    void readThicknesses(const ArrayFile& file, const ArrayVariable& axis, double metresPerUnit) {
        const ArrayVariable* thickness = file.find("drF");
        const ArrayVariable* bounds = file.find(axis.attributes.text("bounds"));
        const bool hasThickness = thickness != nullptr && thickness->dimensions == axis.dimensions;
        if (hasThickness || (bounds != nullptr && bounds->shape == std::vector<std::size_t>{depths_.size(), 2})) {
            const std::vector<double> values = file.readScaled(hasThickness ? *thickness : *bounds);
            for (const std::size_t level : order) {
                bottoms_.push_back(hasThickness
                                       ? (bottoms_.empty() ? 0 : bottoms_.back()) + values[level]
                                       : std::max(std::abs(values[2 * level]), std::abs(values[2 * level + 1])) *
                                             metresPerUnit);
            }
        }
    }

    double depthM(std::size_t level, std::size_t pixel) const {
        if (seabed_.empty()) {
            return depths_[level];
        }
        const double h = seabed_[pixel];
        const double stretch = std::abs(stretching_[level]);
        return isFirstTransform_ ? criticalM_ * depths_[level] + (h - criticalM_) * stretch
                                 : h * (criticalM_ * depths_[level] + h * stretch) / (criticalM_ + h);
    }

    std::vector<double> depths_;
    std::vector<double> bottoms_;
    // For ROMS's levels, which are shares of the depth.
    std::vector<float> seabed_;
    std::vector<double> stretching_;
    double criticalM_ = 0;
    bool isFirstTransform_ = false;
};

} // namespace

std::vector<float> averagedOverDive(const CfField& field, std::size_t step, PixelWindow window, double diveM,
                                    double largest) {
    const Levels levels(field, window);
    // With no mask, MITgcm's exact 0 can only be land.
    const bool isZeroLand = !field.hasLandMask() && (field.name == "UVEL" || field.name == "VVEL");
    const auto isValid = [&](float value) { return std::abs(value) < largest && !(isZeroLand && value == 0); };
    if (diveM <= 0) {
        std::vector<float> top = field.readWindow(step, levels.order.front(), window);
        std::ranges::replace_if(top, std::not_fn(isValid), NAN);
        return top;
    }
    const std::size_t size = window.size();
    std::vector<double> sums(size);
    std::vector<double> weights(size);
    bool goesDeeper = true;
    for (std::size_t rank = 0; rank < levels.order.size() && std::exchange(goesDeeper, false); ++rank) {
        const std::vector<float> values = field.readWindow(step, levels.order[rank], window);
        for (std::size_t i = 0; i < size; ++i) {
            const double bottom = levels.bottomM(rank, i);
            const double weight = std::min(bottom, diveM) - (rank > 0 ? levels.bottomM(rank - 1, i) : 0);
            goesDeeper = goesDeeper || bottom < diveM;
            if (weight > 0 && isValid(values[i])) {
                sums[i] += weight * values[i];
                weights[i] += weight;
            }
        }
    }
    std::vector<float> means(size);
    std::ranges::transform(sums, weights, means.begin(), [](double sum, double weight) {
        return weight > 0 ? static_cast<float>(sum / weight) : NAN;
    });
    return means;
}

double deepestLevelM(const CfField& field) {
    return Levels(field, field.placement->storedWhole()).deepestM();
}

} // namespace polynya
