#include "app/window/map/reach_source.h"

#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "app/window/model/planned_journey.h"
#include "app/window/model/reports.h"

#include <utility>

namespace polynya {

ReachSource::ReachSource(const Mission& mission, const OceanSource& source, const PlannedJourney& planned,
                         Reports& reports)
    : mission_(mission), source_(source), planned_(planned) {
    connect(&source_, &OceanSource::changed, this, [this] {
        asked_.reset();
        refresh();
    });
    connect(&planned_, &PlannedJourney::changed, this, &ReachSource::refresh);
    connect(&job_, &LatestJob::failed, &reports, &Reports::report);
}

void ReachSource::want(bool isWanted) {
    if (std::exchange(isWanted_, isWanted) != isWanted) {
        refresh();
    }
}

void ReachSource::refresh() {
    std::optional<JourneyRequest> request;
    if (isWanted_ && source_.isCurrent() && mission_.state().start) {
        request = mission_.state().request().through(std::array<std::size_t, 1>{0});
        if (const auto journey = planned_.current()) {
            request->depart = journey->depart();
            request->speedKmh = journey->speedKmh;
        }
    }
    if (std::exchange(asked_, request) == request && (request || !reach_)) {
        return;
    }
    job_.cancel();
    reach_.reset();
    emit changed();
    if (request) {
        job_.start(
            [ocean = *source_.ocean(), request](const std::stop_token& stop) {
                return std::make_shared<const Reach>(reachFrom(ocean, *request, stop));
            },
            [this](std::shared_ptr<const Reach> reach) {
                reach_ = std::move(reach);
                emit changed();
            });
    }
}

} // namespace polynya
