#include "app/window/model/paper_comparison.h"

#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "app/window/model/planned_journey.h"
#include "planner/advice/planning.h"

namespace polynya {

PaperComparison::PaperComparison(const Mission& mission, const OceanSource& source, const PlannedJourney& planned)
    : mission_(mission), source_(source) {
    connect(&mission, &Mission::aboutToOpen, this, [this] {
        forget();
        cancel();
    });
    connect(&planned, &PlannedJourney::asked, this, &PaperComparison::compare);
    connect(&job_, &LatestJob::busyChanged, this, &PaperComparison::busyChanged);
    connect(&job_, &LatestJob::failed, this, [this](const Problem& problem) {
        failure_ = problem.message();
        emit answered();
    });
}

void PaperComparison::forget() {
    journey_.reset();
    failure_.reset();
}

void PaperComparison::compare() {
    forget();
    const MissionState& state = mission_.state();
    JourneyRequest request = state.request();
    if (!state.hasEnds() || !source_.isCurrent() || !state.comparesWithPaper || request.method != Method::Timed) {
        cancel();
        return;
    }
    request.method = Method::Composed;
    job_.start([ocean = *source_.ocean(),
                request](const std::stop_token& stop) { return planJourney(ocean, request, stop); },
               [this](Journey journey) {
                   journey_ = std::make_shared<const Journey>(std::move(journey));
                   emit answered();
               });
}

} // namespace polynya
