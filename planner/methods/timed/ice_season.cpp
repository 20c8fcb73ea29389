#include "planner/methods/timed/ice_season.h"

#include "planner/base/parallel.h"
#include "planner/base/problem.h"

namespace polynya::timed {

namespace {

const PolarGrid* usablePolarGrid(const IceSeason& season) {
    const IceChart& chart = *season.epochs.front().cover.charts.front();
    const auto* grid = dynamic_cast<const PolarGrid*>(&chart.grid());
    return grid != nullptr && !chart.isInterpolated() && grid->reaches(season.hemisphere) ? grid : nullptr;
}

} // namespace

IceSeason::IceSeason(const IceRecord& record, Hemisphere pole, UtcDay first, UtcDay last,
                     const std::stop_token& stop)
    : hemisphere(pole), begin(first), end(last), stopToken(stop) {
    std::vector<IcePeriod> periods = record.periods(first, last, pole);
    const auto gap = std::ranges::find(periods, ChartChoice::Basis::None,
                                       [](const IcePeriod& each) { return each.choice.basis; });
    if (gap != periods.end()) {
        runsOut = true;
        end = gap->begin;
        periods.erase(gap, periods.end());
    }
    epochs.resize(periods.size());
    forEachInParallel(periods.size(), [&](std::size_t i) {
        throwIfStopped(stop);
        epochs[i] = {{hoursBetween(begin, periods[i].begin), hoursBetween(begin, periods[i].end)},
                     record.load(periods[i].choice)};
    });
}

PolarProjection IceSeason::plane() const {
    const PolarGrid* grid = usablePolarGrid(*this);
    return grid != nullptr ? grid->projection() : PolarProjection::nsidc(hemisphere);
}

Lattice IceSeason::lattice() const {
    // A cell is closed if any part of it is, so it is about a quarter of a pixel, within these bounds.
    constexpr double coarsestCellKm = 25;
    constexpr double finestCellKm = 3;
    const PolarGrid* grid = usablePolarGrid(*this);
    Lattice lattice = grid != nullptr ? Lattice{grid->topLeftKm(), grid->spacingKm()} : Lattice{{}, coarsestCellKm};
    double spacingKm = grid != nullptr ? INFINITY : epochs.front().cover.charts.front()->grid().spacingKm();
    for (const IceEpoch& epoch : epochs) {
        for (const RegionalIce& regional : epoch.cover.regional) {
            spacingKm = std::min(spacingKm, regional.chart->grid().spacingKm());
        }
    }
    while (lattice.cellKm > spacingKm / 4 && lattice.cellKm / 2 > finestCellKm) {
        lattice.cellKm /= 2;
    }
    return lattice;
}

} // namespace polynya::timed
