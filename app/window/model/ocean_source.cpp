#include "app/window/model/ocean_source.h"

#include "app/window/model/mission.h"
#include "app/window/model/reports.h"
#include "planner/io/products/ocean_loader.h"

namespace polynya {

OceanSource::OceanSource(const Mission& mission, Reports& reports) : mission_(mission), reports_(reports) {
    connect(&mission, &Mission::aboutToOpen, this,
            [this](const SavedMission& saved) { load(saved.state.sources, [](const Ocean&) {}); });
    connect(&job_, &LatestJob::busyChanged, this, &OceanSource::busyChanged);
    connect(&job_, &LatestJob::failed, this, [this](const Problem& problem) {
        // If the first files are bad, the pilot still needs a map. Nothing is planned on it in their place.
        if (!ocean_) {
            ocean_ = loadOcean({});
            emit changed();
        }
        reports_.report(problem);
    });
}

void OceanSource::follow() {
    const MissionState& state = mission_.state();
    isCurrent_ = loaded_ && loadedSources_ == state.sourcesToLoad();
    if (!isCurrent_) {
        if (!job_.isBusy() || loadingSources_ != state.sourcesToLoad()) {
            load(state.sources, [](const Ocean&) {});
        }
        return;
    }
    const bool hasSameOutlook = shape_ && shape_->outlook == state.iceOutlook() && shape_->asOf == state.asOf;
    if (hasSameOutlook && shape_->areas == state.areas && shape_->lessons.current == state.lessons.current) {
        return;
    }
    try {
        Ocean shaped = state.shaped(*loaded_);
        // The outlook's charts are kept, since an area may be reshaped many times a second.
        shaped.ice = hasSameOutlook ? ocean_->ice : shaped.ice;
        ocean_ = std::move(shaped);
        shape_ = MissionState{
            .outlook = state.iceOutlook(), .asOf = state.asOf, .areas = state.areas, .lessons = state.lessons};
    } catch (const Problem& problem) {
        ocean_ = loaded_;
        shape_.reset();
        isCurrent_ = false;
        reports_.report(problem);
    }
    emit changed();
}

void OceanSource::load(const OceanSources& files, const std::function<void(const Ocean&)>& adopt) {
    const OceanSources sources =
        MissionState{.sources = files, .settings = mission_.state().settings}.sourcesToLoad();
    loadingSources_ = sources;

    job_.start([sources](const std::stop_token& stop) { return loadOcean(sources, stop); },
               [this, sources, adopt](Ocean ocean) {
                   loaded_ = std::move(ocean);
                   loadedSources_ = sources;
                   shape_.reset();
                   adopt(*loaded_);
                   follow();
               });
}

void OceanSource::cancel() {
    if (ocean_) {
        job_.cancel();
    }
}

} // namespace polynya
