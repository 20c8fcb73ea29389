#include "app/window/map/rehearsal_overlay.h"

#include "app/window/model/rehearsal_replay.h"
#include "widgets/common/colours.h"
#include "widgets/common/display_text.h"

namespace polynya {
namespace {

std::shared_ptr<const Journey> flownUntil(const Journey& flown, UtcTime time) {
    // A moment more, so that the vehicle is drawn as under way.
    const UtcTime end = std::clamp(time + std::chrono::seconds(1), flown.depart(), flown.arrive());
    auto part = std::make_shared<Journey>(flown);
    part->track = end > flown.depart() ? partOf(flown.track, flown.depart(), end) : Track(2, flown.track.front());
    std::erase_if(part->stages, [end](const Stage& stage) { return stage.end > end; });
    return part;
}

} // namespace

void showReplay(const RehearsalReplay& replay, Overlay& overlay) {
    const std::shared_ptr<const Rehearsal>& rehearsal = replay.rehearsal();
    if (!rehearsal) {
        return;
    }
    overlay.others.clear();
    overlay.atRisk.clear();
    overlay.flown = {};
    const RehearsedRun* played = replay.run();
    if (played == nullptr) {
        for (const RehearsedRun& run : rehearsal->runs) {
            overlay.rehearsed.push_back({run.year, run.hasArrived(), {rehearsal, &run.flown.track}});
        }
        // These get the first pick of places for their labels.
        std::ranges::stable_partition(overlay.rehearsed, std::not_fn(&RehearsedTrack::hasArrived));
        return;
    }
    overlay.journey = flownUntil(played->flown, overlay.time);
    overlay.isOutdated = false;
    if (const Journey* plan = played->planAt(overlay.time);
        plan != nullptr && overlay.time < played->flown.arrive()) {
        overlay.others.push_back(
            {Overlay::tr("Plan of %1").arg(dayText(plan->depart())), colours::ink, {rehearsal, plan}});
    }
}

} // namespace polynya
