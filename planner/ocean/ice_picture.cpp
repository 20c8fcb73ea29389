#include "planner/ocean/ice_picture.h"

#include "planner/ocean/nearest_pixel.h"

namespace polynya {
namespace {

std::shared_ptr<const PolarGrid> gridOn(Hemisphere pole, PlanePoint topLeftKm, int columns, int rows) {
    return std::make_shared<const PolarGrid>(PolarProjection::nsidc(pole), topLeftKm, forecastPixelKm, columns,
                                             rows);
}

/// Reads charts at the centres of a grid's pixels, which it locates once for a run of charts on one grid.
class CentreReader {
public:
    explicit CentreReader(const Grid& grid) : grid_(grid) {}

    std::vector<IceLevel> levelsOf(const IceChart& chart) {
        if (chart.grid().sameAs(grid_)) {
            const auto levels = chart.levels();
            return {levels.begin(), levels.end()};
        }
        if (!locatedOn_ || !locatedOn_->sameAs(chart.grid())) {
            locatedOn_ = chart.sharedGrid();
            centres_.clear();
            for (std::size_t pixel = 0; pixel < grid_.size(); ++pixel) {
                const GeoPoint centre = grid_.centreOf(pixel);
                centres_.emplace_back(locatedOn_->locate(centre), centre.lat);
            }
        }
        std::vector<IceLevel> levels(centres_.size());
        std::ranges::transform(centres_, levels.begin(),
                               [&](const auto& centre) { return chart.at(centre.first, centre.second); });
        return levels;
    }

private:
    const Grid& grid_;
    std::shared_ptr<const Grid> locatedOn_;
    std::vector<std::pair<GridPoint, double>> centres_;
};

/// Each value plus those up to `reach` strides to either side, within runs of `length` values.
std::vector<float> summedAlong(const std::vector<float>& values, std::size_t length, std::size_t stride,
                               int reach) {
    std::vector<float> sums = values;
    for (std::size_t first = 0; first < values.size(); first += length) {
        for (std::size_t shift = stride; shift <= reach * stride; shift += stride) {
            for (std::size_t i = first; i + shift < first + length; ++i) {
                sums[i] += values[i + shift];
            }
            for (std::size_t i = first; i + shift < first + length; ++i) {
                sums[i + shift] += values[i];
            }
        }
    }
    return sums;
}

std::vector<float> edgeDistancesKm(std::span<const float> percent, int columns, double phiPercent) {
    std::vector<float> icy(percent.size());
    std::ranges::transform(percent, icy.begin(), [&](float value) {
        return std::isnan(value) ? NAN : (value > phiPercent ? 1.0F : 0.0F);
    });
    // A pixel sides with most of its neighbours, which drops specks and much of the coast's false ice.
    const std::vector<float> share = blurred(icy, columns, 1);
    std::vector<std::uint8_t> isIce(share.size());
    std::vector<std::uint8_t> isWater(share.size());
    for (std::size_t i = 0; i < share.size(); ++i) {
        isIce[i] = share[i] > 0.5F ? 1 : 0;
        isWater[i] = share[i] <= 0.5F ? 1 : 0;
    }
    const std::vector<std::int32_t> nearestIce = nearestSourcePixels(isIce, columns);
    const std::vector<std::int32_t> nearestWater = nearestSourcePixels(isWater, columns);
    std::vector<float> distances(share.size());
    for (int row = 0; row < static_cast<int>(share.size()) / columns; ++row) {
        for (int column = 0; column < columns; ++column) {
            const int i = row * columns + column;
            const int other = isIce[i] != 0 ? nearestWater[i] : nearestIce[i];
            const int across = other % columns - column;
            const int down = other / columns - row;
            // The edge is half a pixel short of the other's centre.
            const auto km = static_cast<float>((std::sqrt(across * across + down * down) - 0.5) * forecastPixelKm);
            const float bounded = other < 0 ? IcePicture::farthestKm : std::min(km, IcePicture::farthestKm);
            distances[i] = isIce[i] != 0 ? -bounded : bounded;
        }
    }
    return distances;
}

} // namespace

const std::shared_ptr<const PolarGrid>& nsidcGrid(Hemisphere hemisphere) {
    static const auto south = gridOn(Hemisphere::South, {-3950, 4350}, 316, 332);
    static const auto north = gridOn(Hemisphere::North, {-3850, 5850}, 304, 448);
    return hemisphere == Hemisphere::South ? south : north;
}

const std::shared_ptr<const PolarGrid>& forecastGridFor(const Grid& charts, Hemisphere hemisphere) {
    if (dynamic_cast<const PolarGrid*>(&charts) != nullptr && charts.wholeCap()) {
        return nsidcGrid(hemisphere);
    }
    // These reach 37 degrees on every side, which is past all sea ice.
    static const auto south = gridOn(Hemisphere::South, {-6000, 6000}, 480, 480);
    static const auto north = gridOn(Hemisphere::North, {-6000, 6000}, 480, 480);
    return hemisphere == Hemisphere::South ? south : north;
}

IcePicture pictureOf(IceCharts charts, std::span<const float> weights, const PolarGrid& grid, double phiPercent) {
    std::vector<float> sums(grid.size());
    std::vector<float> known(grid.size());
    CentreReader reader(grid);
    for (std::size_t chart = 0; chart < charts.size(); ++chart) {
        const std::vector<IceLevel> levels = reader.levelsOf(*charts[chart]);
        const float chartWeight = weights[chart];
        for (std::size_t i = 0; i < levels.size(); ++i) {
            const float weight = levels[i] == unknownIce ? 0 : chartWeight;
            sums[i] += weight * static_cast<float>(levels[i]);
            known[i] += weight;
        }
    }
    for (std::size_t i = 0; i < sums.size(); ++i) {
        sums[i] = known[i] > 0 ? sums[i] / known[i] / 100 : NAN;
    }
    std::vector<float> edgeKm = edgeDistancesKm(sums, grid.columns(), phiPercent);
    return {std::move(sums), std::move(edgeKm), static_cast<int>(charts.size())};
}

std::vector<float> blurred(std::span<const float> values, int columns, int reach) {
    std::vector<float> sums(values.size());
    std::vector<float> counts(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        sums[i] = std::isnan(values[i]) ? 0 : values[i];
        counts[i] = std::isnan(values[i]) ? 0 : 1;
    }
    for (std::vector<float>* each : {&sums, &counts}) {
        *each = summedAlong(summedAlong(*each, columns, 1, reach), values.size(), columns, reach);
    }
    for (std::size_t i = 0; i < values.size(); ++i) {
        sums[i] = std::isnan(values[i]) ? NAN : sums[i] / counts[i];
    }
    return sums;
}

} // namespace polynya
