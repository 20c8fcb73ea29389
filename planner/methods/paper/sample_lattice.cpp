#include "planner/methods/paper/sample_lattice.h"

#include "planner/base/problem.h"

#include <numeric>

namespace polynya {
namespace {

constexpr double samplesPerDegree = 6;
constexpr int deepestSplit = 8;
constexpr double mostFinestCells = 4'000'000;
constexpr double mostFinestCellsAlongSide = 60'000;
/// In place of a pixel's index.
constexpr std::int32_t offGrid = -1;

CellFrame frameFor(GeoBox region, MeshGeometry geometry) {
    const double width = region.east - region.west;
    const double height = region.north - region.south;
    if (!(width > 0 && width <= 360 && height > 0 && region.south >= -90 && region.north <= 90)) {
        throw Problem(ProblemCode::BadUsage, say("The region is empty or off the globe. Give west, east, south and "
                                                 "north in degrees, like -130,30,-80,-40."));
    }
    if (!(geometry.cellWidthDegrees > 0 && geometry.cellHeightDegrees > 0) || geometry.maxDepth < 0 ||
        geometry.maxDepth > deepestSplit) {
        throw Problem(ProblemCode::BadUsage,
                      say("Cells need a size above zero and a split depth from 0 to %1.", deepestSplit));
    }
    const int coarseSize = 1 << geometry.maxDepth;
    const double columns = std::max(1.0, std::round(width / geometry.cellWidthDegrees)) * coarseSize;
    const double rows = std::max(1.0, std::round(height / geometry.cellHeightDegrees)) * coarseSize;
    if (columns * rows > mostFinestCells || std::max(columns, rows) > mostFinestCellsAlongSide) {
        throw Problem(ProblemCode::PastLimit,
                      say("The mesh could have more than 4 million cells, or 60,000 along a "
                          "side. Use a smaller region, larger cells or fewer splits."));
    }
    return {region, static_cast<int>(columns), static_cast<int>(rows), coarseSize};
}

std::vector<double> sampleCentres(double from, double to, int finestCells) {
    std::vector<double> centres(std::max<long>(finestCells, std::lround((to - from) * samplesPerDegree)));
    for (std::size_t i = 0; i < centres.size(); ++i) {
        centres[i] = from + (static_cast<double>(i) + 0.5) * (to - from) / static_cast<double>(centres.size());
    }
    return centres;
}

/// The first sample whose centre is on or past the cell's west or south edge. In whole numbers, to be exact.
int firstSampleOf(int cell, int cells, std::size_t samples) {
    return static_cast<int>((2 * static_cast<std::int64_t>(samples) * cell + cells - 1) / (2 * cells));
}

} // namespace

std::optional<Block> CellFrame::finestAt(GeoPoint point) const {
    if (!region.contains(point)) {
        return std::nullopt;
    }
    const double column = region.degreesEastOfEdge(point.lon) * columns / (region.east - region.west);
    const double row = (point.lat - region.south) * rows / (region.north - region.south);
    return Block{std::min(static_cast<int>(column), columns - 1), std::min(static_cast<int>(row), rows - 1)};
}

SampleLattice::SampleLattice(Ocean ocean, GeoBox region, MeshGeometry geometry)
    : ocean_(std::move(ocean)), frame_(frameFor(region, geometry)),
      lats_(sampleCentres(region.south, region.north, frame_.rows)),
      lons_(sampleCentres(region.west, region.east, frame_.columns)), counts_(frame_.columns, frame_.rows) {
    std::vector<std::vector<std::uint8_t>> isLand;
    isLand.reserve(lons_.size());
    for (const double lon : lons_) {
        isLand.push_back(ocean_.land->containsAlong(lon, lats_));
    }
    for (int row = 0; row < frame_.rows; ++row) {
        const int south = firstSampleOf(row, frame_.rows, lats_.size());
        const int north = firstSampleOf(row + 1, frame_.rows, lats_.size());
        for (int column = 0; column < frame_.columns; ++column) {
            const int west = firstSampleOf(column, frame_.columns, lons_.size());
            const int east = firstSampleOf(column + 1, frame_.columns, lons_.size());
            const std::size_t before = seaSamples_.size();
            for (int x = west; x < east; ++x) {
                for (int y = south; y < north; ++y) {
                    if (isLand[x][y] == 0) {
                        seaSamples_.push_back({static_cast<std::uint16_t>(x), static_cast<std::uint16_t>(y)});
                    }
                }
            }
            counts_.at(column, row) = {(east - west) * (north - south),
                                       static_cast<int>(seaSamples_.size() - before)};
            if (seaSamples_.size() > before) {
                cells_.push_back({column, row, static_cast<std::uint32_t>(seaSamples_.size())});
            }
        }
    }
    counts_.accumulate();
}

MonthSums SampleLattice::sum(Month month, double icyPercent) const {
    std::vector<std::pair<Hemisphere, std::vector<std::shared_ptr<const IceChart>>>> charts;
    std::size_t commonCount = 1;
    bool hasChart = false;
    for (const Hemisphere hemisphere : hemispheres()) {
        auto found = ocean_.ice->chartsOf(month, hemisphere);
        hasChart = hasChart || !found.empty();
        found.resize(std::max<std::size_t>(found.size(), 1));
        commonCount = std::lcm(commonCount, found.size());
        charts.emplace_back(hemisphere, std::move(found));
    }
    if (!hasChart) {
        throw Problem(ProblemCode::NoIceData,
                      explainMissingIce(*ocean_.ice, firstDayOf(month), charts.front().first));
    }
    MonthSums sums{{frame_.columns, frame_.rows}, commonCount, currentSums(month)};
    for (const auto& [hemisphere, list] : charts) {
        for (const auto& chart : list) {
            addChart(chart.get(), hemisphere, iceLevelOf(icyPercent), static_cast<int>(commonCount / list.size()),
                     sums.ice);
        }
    }
    sums.ice.accumulate();
    return sums;
}

void SampleLattice::addChart(const IceChart* chart, Hemisphere hemisphere, IceLevel icyLevel, int weight,
                             SummedArea<IceSums>& sums) const {
    const auto addWith = [&](auto levelOf) {
        std::uint32_t sample = 0;
        for (const CellSamples& cell : cells_) {
            IceSums part;
            const bool isInHemisphere = hemisphereOf({frame_.latAt(cell.row + 0.5), 0}) == hemisphere;
            for (sample = isInHemisphere ? sample : cell.end; sample < cell.end; ++sample) {
                const std::int64_t level = std::min(levelOf(sample), fullIce);
                part = part + IceSums{level, level * level, level > icyLevel ? 1 : 0};
            }
            IceSums& total = sums.at(cell.column, cell.row);
            total = total + IceSums{part.levels * weight, part.squares * weight, part.icy * weight};
        }
    };
    if (chart == nullptr) {
        addWith([](std::uint32_t) { return unknownIce; });
    } else if (chart->isInterpolated()) {
        addWith([&](std::uint32_t sample) { return chart->at(positionOf(seaSamples_[sample])); });
    } else {
        const auto pixels = pixelsOn(chart->sharedGrid());
        const std::vector<IceLevel> all = chart->levels();
        addWith([&, levels = all.data(), pixel = pixels->data()](std::uint32_t sample) {
            return pixel[sample] == offGrid ? chart->offGrid(lats_[seaSamples_[sample].row])
                                            : levels[pixel[sample]];
        });
    }
}

CellSummary SampleLattice::summarise(const MonthSums& sums, Block block) const {
    const auto [samples, seaSamples] = counts_.over(block);
    CellSummary summary{.box = frame_.boxOf(block), .seaShare = static_cast<double>(seaSamples) / samples};
    if (seaSamples > 0) {
        const IceSums ice = sums.ice.over(block);
        const auto count = static_cast<double>(seaSamples * sums.chartCount);
        summary.iceMeanPercent = static_cast<double>(ice.levels) / count / 100;
        summary.iceVariance = std::max(static_cast<double>(ice.squares) / count / 10000 -
                                           summary.iceMeanPercent * summary.iceMeanPercent,
                                       0.0);
        summary.icyShare = static_cast<double>(ice.icy) / count;
        const auto [east, north] = sums.currents->over(block);
        summary.currentKmh = {east / seaSamples, north / seaSamples};
    }
    return summary;
}

void SampleLattice::prepareFor(Month month) const {
    currentSums(month);
    for (const Hemisphere hemisphere : hemispheres()) {
        for (const auto& chart : ocean_.ice->chartsOf(month, hemisphere)) {
            if (!chart->isInterpolated()) {
                pixelsOn(chart->sharedGrid());
            }
        }
    }
}

std::shared_ptr<const SampleLattice::Pixels>
SampleLattice::pixelsOn(const std::shared_ptr<const Grid>& grid) const {
    const std::scoped_lock lock(mutex_);
    for (const auto& [known, pixels] : pixels_) {
        if (known == grid || known->sameAs(*grid)) {
            return pixels;
        }
    }
    Pixels pixels;
    pixels.reserve(seaSamples_.size());
    for (const SampleIndex sample : seaSamples_) {
        const auto pixel = grid->nearestPixel(grid->locate(positionOf(sample)));
        pixels.push_back(pixel ? static_cast<std::int32_t>(*pixel) : offGrid);
    }
    return pixels_.emplace_back(grid, std::make_shared<const Pixels>(std::move(pixels))).second;
}

std::shared_ptr<const SummedArea<SumPair<double>>> SampleLattice::currentSums(Month month) const {
    const auto field = ocean_.currents->during(month);
    const std::scoped_lock lock(mutex_);
    if (field != lastCurrents_) {
        auto sums = std::make_shared<SummedArea<SumPair<double>>>(frame_.columns, frame_.rows);
        std::uint32_t sample = 0;
        for (const CellSamples& cell : cells_) {
            SumPair<double>& total = sums->at(cell.column, cell.row);
            for (; sample < cell.end; ++sample) {
                const EastNorth current = field->at(positionOf(seaSamples_[sample]));
                total = total + SumPair<double>{current.east, current.north};
            }
        }
        sums->accumulate();
        lastCurrents_ = field;
        lastCurrentSums_ = std::move(sums);
    }
    return lastCurrentSums_;
}

std::vector<Hemisphere> SampleLattice::hemispheres() const {
    if (frame_.region.south < 0 && frame_.region.north > 0) {
        return {Hemisphere::South, Hemisphere::North};
    }
    return {hemisphereOf(frame_.region.centre())};
}

GeoBox regionAround(std::span<const Place> places) {
    constexpr double tropicLatitude = 30;
    GeoBox region{-180, 180, 0, 0};
    for (const Place& place : places) {
        region.south = place.position.lat < tropicLatitude ? -90 : region.south;
        region.north = place.position.lat > -tropicLatitude ? 90 : region.north;
    }
    return places.empty() ? GeoBox{} : region;
}

GeoBox regionWithIce(const IceRecord& ice, std::span<const Place> places) {
    const GeoBox around = regionAround(places);
    const bool hasIce = around.south == -around.north || ice.span(hemisphereOf(around.centre()));
    return hasIce ? around : GeoBox{-180, 180, -around.north, -around.south};
}

} // namespace polynya
