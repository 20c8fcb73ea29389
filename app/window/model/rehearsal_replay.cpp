#include "app/window/model/rehearsal_replay.h"

#include "app/window/model/clock.h"

#include <utility>

namespace polynya {

void RehearsalReplay::show(std::shared_ptr<const Rehearsal> rehearsal, std::optional<std::size_t> run) {
    if (!rehearsal && !rehearsal_) {
        return;
    }
    missionTime_ = run_ ? missionTime_ : clock_.time();
    rehearsal_ = std::move(rehearsal);
    run_ = rehearsal_ ? run : std::nullopt;
    clock_.setTime(run_ ? this->run()->flown.depart() : missionTime_);
    emit changed();
}

} // namespace polynya
