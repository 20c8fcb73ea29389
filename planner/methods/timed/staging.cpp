#include "planner/methods/timed/staging.h"

#include "planner/methods/timed/flow.h"

namespace polynya::timed {

namespace {

/// The vehicle is not under way from `from` to `to`.
void addHalt(std::vector<Stage>& stages, const Place& from, GeoPoint to, TimeSpan during) {
    if (stages.empty() || !stages.back().isWait() || stages.back().end != during.begin ||
        greatCircleKm(stages.back().to.position, from.position) > 2 * farthestDriftKm) {
        stages.push_back({Stage::Kind::Wait, from, from, during.begin});
    }
    Stage& stage = stages.back();
    stage.end = during.end;
    stage.driftKm = std::max(stage.driftKm, greatCircleKm(stage.to.position, to));
}

} // namespace

Journey journeyAlong(const Course& course, const SearchSpace& space) {
    Journey journey;
    Place last = space.request().start();
    UtcTime leftLast = space.timeOf(course.front().arrive);
    for (std::size_t i = 0; i < course.size(); ++i) {
        const Turn& turn = course[i];
        const UtcTime arrive = space.timeOf(turn.arrive);
        const UtcTime leave = space.timeOf(turn.leave);
        const Place place = turn.stop ? space.request().stops[*turn.stop].place : Place{"", turn.point.position};
        if (journey.track.empty() || journey.track.back() != TrackPoint{place.position, arrive}) {
            journey.track.push_back({place.position, arrive});
        }
        if (leave > arrive) {
            journey.track.push_back({place.position, leave});
        }
        const bool startsLoiter = i + 1 < course.size() && course[i + 1].isLoitering;
        if (!turn.stop && leave == arrive && !turn.isLoitering && !startsLoiter) {
            continue;
        }
        if (arrive > leftLast && turn.isLoitering) {
            addHalt(journey.stages, last, place.position, {leftLast, arrive});
        } else if (arrive > leftLast) {
            journey.stages.push_back({Stage::Kind::Travel, last, place, leftLast, arrive});
        }
        if (leave > arrive) {
            addHalt(journey.stages, place, place.position, {arrive, leave});
        }
        last = place;
        leftLast = leave;
    }
    journey.track.resize(std::max<std::size_t>(journey.track.size(), 2), journey.track.front());
    return journey;
}

} // namespace polynya::timed
