#include "app/window/map/cell_source.h"

#include "app/window/model/clock.h"
#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "app/window/model/planned_journey.h"
#include "planner/methods/paper/layer.h"
#include "planner/methods/timed/timed_cells.h"

#include <utility>

namespace polynya {

struct CellSource::Prepared {
    std::optional<SampleLattice> lattice;

    std::vector<CellOutline> cellsOn(UtcDay day, const Ocean& ocean, const JourneyRequest& request,
                                     Hemisphere hemisphere, const std::stop_token& stop) {
        if (request.method == Method::Timed) {
            return timedCellsOf(ocean, request, stop);
        }
        const GeoBox region = request.limits.region.value_or(hemisphere == Hemisphere::South ? GeoBox{.north = 0}
                                                                                             : GeoBox{.south = 0});
        if (!lattice || lattice->frame().region != region) {
            lattice.emplace(ocean, region, request.mesh.geometry);
        }
        return Layer(*lattice, monthOf(day), request.mesh, request.limits.phiPercent).outlines();
    }
};

CellSource::CellSource(const Mission& mission, const OceanSource& source, const PlannedJourney& planned,
                       const Clock& clock)
    : mission_(mission), source_(source), planned_(planned), clock_(clock),
      prepared_(std::make_shared<Prepared>()) {
    const auto startAfresh = [this] {
        prepared_ = std::make_shared<Prepared>();
        // The journey has first call on the cores.
        if (mission_.isDragging() || planned_.isBusy()) {
            job_.cancel();
        } else {
            refresh();
        }
    };
    connect(&source_, &OceanSource::changed, this, startAfresh);
    connect(&planned_, &PlannedJourney::changed, this, startAfresh);
    connect(&planned_, &PlannedJourney::busyChanged, this, startAfresh);
    connect(&mission_, &Mission::dragEnded, this, startAfresh);
    connect(&clock_, &Clock::changed, this, [this] {
        if (mission_.state().settings.method != Method::Timed && monthOf(clock_.iceTime()) != monthOf(day_)) {
            refresh();
        }
    });
    // A month with no chart has no cells, and the map already shows it as unknown.
    connect(&job_, &LatestJob::failed, this, [this] { show(nullptr); });
}

void CellSource::want(std::optional<Hemisphere> hemisphere) {
    if (std::exchange(hemisphere_, hemisphere) != hemisphere) {
        refresh();
    }
}

void CellSource::refresh() {
    day_ = dayOf(clock_.iceTime());
    JourneyRequest request = mission_.state().request();
    const bool isPlanned = planned_.journey() && !planned_.isOutdated();
    request.depart = isPlanned ? planned_.journey()->depart() : request.depart;
    // The timed method's cells belong to a request.
    if (!hemisphere_ || !source_.ocean() || request.method == Method::Given ||
        (request.method == Method::Timed && request.stops.size() < 2)) {
        job_.cancel();
        show(nullptr);
        return;
    }
    job_.start(
        [prepared = prepared_, day = day_, ocean = *source_.ocean(), request, hemisphere = *hemisphere_](
            const std::stop_token& stop) { return prepared->cellsOn(day, ocean, request, hemisphere, stop); },
        [this](std::vector<CellOutline> cells) {
            show(std::make_shared<const std::vector<CellOutline>>(std::move(cells)));
        });
}

void CellSource::show(std::shared_ptr<const std::vector<CellOutline>> cells) {
    if (std::exchange(cells_, std::move(cells)) != cells_) {
        emit changed();
    }
}

} // namespace polynya
