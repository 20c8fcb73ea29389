#include "widgets/map/kept_journeys.h"

#include "widgets/common/colours.h"

namespace polynya {

std::vector<OtherJourney> keptJourneysOf(const MissionState& mission) {
    std::vector<OtherJourney> others;
    others.reserve(mission.alternatives.size() + 1);
    for (const Alternative& kept : mission.alternatives) {
        others.push_back(
            {QString::fromStdString(kept.name).simplified(), colours::ofAlternative(others.size()), kept.journey});
    }
    if (const Watch& watch = mission.watch; watch.isAtSea() && watch.baseline->track != watch.route->track) {
        others.push_back({Overlay::tr("Original plan"), colours::baseline, watch.baseline});
    }
    return others;
}

OtherJourney offeredJourneyOf(const Offer& offer) {
    return {Overlay::tr("New route"), colours::offer, offer.journey};
}

} // namespace polynya
