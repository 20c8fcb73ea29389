#pragma once

#include "planner/methods/timed/chords.h"
#include "planner/methods/timed/ice_raster.h"
#include "planner/methods/timed/margin_marks.h"
#include "planner/rules/request.h"

#include <deque>

namespace polynya::timed {

/// When a leg can be flown clear of the ice and its margin. One thread.
class IceWindows {
public:
    /// The ocean and the season must outlive it.
    IceWindows(const Ocean& ocean, const JourneyRequest& request, const IceSeason& season, MarginEasing easing);
    IceWindows(const IceWindows&) = delete;
    IceWindows& operator=(const IceWindows&) = delete;

    /// The cells that a leg must find open, except beside a stop.
    IceRaster& raster() { return *raster_; }
    /// Keeps the departures at which a leg of this many hours finds each cell open as it passes.
    void keepOpen(const Point& from, const Point& to, double hours, Chords& chords, Spans& departures,
                  Spans& scratch);
    /// Roughly how near ice comes to the point during the span, up to `limitKm`.
    double distanceKm(const Point& point, Span during, double limitKm);

private:
    /// The part of a leg, as shares of it, that lies in cells with one history.
    struct Run {
        IceRaster::History history;
        double enter;
        double leave;
    };

    IceRaster& rasterFor(const Point& from, const Point& to);
    double clearanceKm(const IceRaster& raster, const Point& from, const Point& to) const;
    /// False if the leg meets a cell that never opens.
    bool findRuns(IceRaster& raster, const Point& from, const Point& to, Chords& chords);

    PolarProjection plane_;
    double besideStopKm_;
    /// The first is the ice itself. With a margin, each of the two below is spread from another.
    std::deque<IceRaster> rasters_;
    std::optional<MarginProfile> margin_;
    IceRaster* raster_;
    /// For legs beside a stop, where cells that err on the safe side could wrongly shut it in. Null if none do.
    IceRaster* fineRaster_ = nullptr;
    std::vector<PlanePoint> stops_;
    std::vector<Run> runs_;
};

} // namespace polynya::timed
