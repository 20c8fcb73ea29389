#include "planner/methods/timed/ice_windows.h"

#include "planner/methods/timed/chart_marks.h"

#include <complex>

namespace polynya::timed {

namespace {

/// Legs keep this far from a closed cell, which covers their chords and the rounding of a vehicle's files.
constexpr double cellClearanceKm = 0.25;
constexpr int fineCellsPerCell = 16;
/// How far from a stop the fine cells are used: enough to get clear of a cell that is closed only in part, and of
/// its neighbours.
constexpr double besideStopCells = 3;

/// The margin's cells close up to their diagonal too much. They are within this share of it, but no finer than a
/// search can afford.
Lattice marginLatticeOn(Lattice ice, double marginKm) {
    constexpr double marginsShare = 0.2;
    constexpr double finestKm = 6.25;
    constexpr double coarsestKm = 25;
    const double wantedKm = std::clamp(marginsShare * marginKm, finestKm, coarsestKm);
    return {ice.origin, ice.cellKm * std::exp2(std::floor(std::log2(wantedKm / ice.cellKm) + 1e-9))};
}

} // namespace

IceWindows::IceWindows(const Ocean& ocean, const JourneyRequest& request, const IceSeason& season,
                       MarginEasing easing)
    : plane_(season.plane()), besideStopKm_(besideStopCells * season.lattice().cellKm) {
    const auto finer = [](Lattice lattice) { return Lattice{lattice.origin, lattice.cellKm / fineCellsPerCell}; };
    const Lattice lattice = season.lattice();
    const ChartMarks marks(season, lattice, request.limits.phiPercent);
    raster_ = &rasters_.emplace_back(lattice, season, marks);
    if (!marks.isExact()) {
        fineRaster_ = &rasters_.emplace_back(finer(lattice), season,
                                             ChartMarks(season, finer(lattice), request.limits.phiPercent));
    }
    if (request.limits.iceMarginKm > 0) {
        const Lattice coarse = marginLatticeOn(lattice, request.limits.iceMarginKm);
        const double errorKm = finer(coarse).cellKm + (fineRaster_ != nullptr ? fineRaster_->lattice().cellKm : 0);
        margin_.emplace(ocean, request, season, easing, std::numbers::sqrt2 * errorKm + cellClearanceKm);
        const auto spread = [&](IceRaster& ice, Lattice onto) {
            return &rasters_.emplace_back(onto, season, MarginMarks(ice, onto, *margin_, season, *ocean.land));
        };
        besideStopKm_ = besideStopCells * std::max(coarse.cellKm, marks.isExact() ? 0 : lattice.cellKm);
        fineRaster_ = spread(fineRaster_ != nullptr ? *fineRaster_ : *raster_, finer(coarse));
        raster_ = spread(*raster_, coarse);
    }
    for (const Stop& stop : request.stops) {
        stops_.push_back(plane_.toPlane(stop.place.position));
    }
}

void IceWindows::keepOpen(const Point& from, const Point& to, double hours, Chords& chords, Spans& departures,
                          Spans& scratch) {
    IceRaster& raster = rasterFor(from, to);
    if (!findRuns(raster, from, to, chords)) {
        departures.clear();
        return;
    }
    for (const Run& run : runs_) {
        // A leg may leave just as its first cell opens.
        intersect(departures, raster.openSpans(run.history), std::min(roundingHours - run.enter * hours, 0.0),
                  -run.leave * hours - roundingHours, scratch);
    }
}

double IceWindows::distanceKm(const Point& point, Span during, double limitKm) {
    // It looks along rings this far apart, at points a little farther apart.
    constexpr double ringGapKm = 20;
    const double scale = plane_.scaleAt(point.position.lat);
    IceRaster::History knownOpen = IceRaster::alwaysOpen;
    for (int ring = 1; ring * ringGapKm <= limitKm; ++ring) {
        const int samples = 4 + 4 * ring;
        const std::complex<double> turn = std::polar(1.0, 2 * std::numbers::pi / samples);
        std::complex<double> offset = ring * ringGapKm * scale;
        for (int sample = 0; sample < samples; ++sample, offset *= turn) {
            const IceRaster::History history =
                rasters_.front().historyAt(point.onPlane + PlanePoint{offset.real(), offset.imag()});
            if (history != IceRaster::alwaysOpen && history != knownOpen) {
                const Span* open = spanHolding(rasters_.front().openSpans(history), during.begin);
                if (open == nullptr || open->end < during.end) {
                    return (ring - 1) * ringGapKm;
                }
                knownOpen = history;
            }
        }
    }
    return limitKm;
}

bool IceWindows::findRuns(IceRaster& raster, const Point& from, const Point& to, Chords& chords) {
    runs_.clear();
    const double besideKm = clearanceKm(raster, from, to);
    // Most legs lie well inside cells with one history, which one wide look shows.
    if (const double bulge = bulgeKm(from.onPlane, to.onPlane);
        bulge > chordToleranceKm && bulge < widestQuickLookKm) {
        const IceRaster::History history = raster.historyAt(from.onPlane);
        if (raster.lattice().walk(
                from.onPlane, to.onPlane, besideKm + bulge,
                [&](int column, int row, double, double) { return raster.historyOf(column, row) == history; })) {
            runs_.push_back({history, 0, 1});
            return true;
        }
    }
    const std::vector<PlanePoint>& points = chords.of(from, to);
    // Shares of the leg go by latitude, as on any rhumb line; along a parallel, by length on the plane.
    const double latSpan = to.position.lat - from.position.lat;
    double first = 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
        double last = 1;
        if (i + 1 < points.size()) {
            last = std::abs(latSpan) > 0.05 ? (plane_.latitudeAt(points[i].length()) - from.position.lat) / latSpan
                                            : static_cast<double>(i) / static_cast<double>(points.size() - 1);
        }
        const bool isEverOpen = raster.lattice().walk(
            points[i - 1], points[i], besideKm, [&](int column, int row, double enter, double leave) {
                const IceRaster::History history = raster.historyOf(column, row);
                if (history != IceRaster::alwaysOpen) {
                    const Run run{history, std::lerp(first, last, enter), std::lerp(first, last, leave)};
                    Run* previous = runs_.empty() ? nullptr : &runs_.back();
                    if (previous != nullptr && previous->history == history && run.enter <= previous->leave &&
                        run.leave >= previous->enter) {
                        *previous = {history, std::min(previous->enter, run.enter),
                                     std::max(previous->leave, run.leave)};
                    } else {
                        runs_.push_back(run);
                    }
                }
                return history != IceRaster::neverOpen;
            });
        if (!isEverOpen) {
            return false;
        }
        first = last;
    }
    return true;
}

IceRaster& IceWindows::rasterFor(const Point& from, const Point& to) {

    const bool isBesideStop =
        fineRaster_ != nullptr && std::ranges::any_of(stops_, [&](PlanePoint stop) {
            return (from.onPlane - stop).length() < besideStopKm_ && (to.onPlane - stop).length() < besideStopKm_;
        });
    return isBesideStop ? *fineRaster_ : *raster_;
}

// A stop may lie closer to a closed cell than the usual clearance.
double IceWindows::clearanceKm(const IceRaster& raster, const Point& from, const Point& to) const {
    double besideKm = std::min(cellClearanceKm, raster.lattice().cellKm / 8);
    for (const PlanePoint stop : stops_) {
        if (stop == from.onPlane || stop == to.onPlane) {
            const PlanePoint cell = raster.lattice().inCells(stop);
            const double toEdge =
                std::min(std::abs(std::remainder(cell.x, 1)), std::abs(std::remainder(cell.y, 1)));
            besideKm = std::min(besideKm, toEdge * raster.lattice().cellKm / 2);
        }
    }
    return besideKm;
}

} // namespace polynya::timed
