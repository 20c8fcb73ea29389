#include "app/window/model/clock.h"

#include "app/window/model/log_source.h"
#include "app/window/model/mission.h"
#include "app/window/model/planned_journey.h"

#include <algorithm>
#include <utility>

namespace polynya {

Clock::Clock(const Mission& mission, const PlannedJourney& planned, const LogSource& logs) : planned_(planned) {
    connect(&logs, &LogSource::changed, this, [this, &logs] {
        const std::vector<Fix>& fixes = logs.logbook()->fixes;
        if (const UtcTime last = fixes.empty() ? UtcTime() : fixes.back().time;
            std::exchange(lastFix_, last) != last && !fixes.empty()) {
            setTime(last);
        }
    });
    connect(&mission, &Mission::aboutToOpen, this, [this] { lastFix_ = {}; });
    connect(&mission, &Mission::opened, this, [this, &mission] {
        if (lastFix_ != UtcTime()) {
            return;
        }
        setTime(planned_.journey() ? planned_.journey()->depart() : mission.state().settings.depart);
    });
    connect(&planned, &PlannedJourney::answered, this, [this](bool hasNewDeparture) {
        const Journey& journey = *planned_.journey();
        const UtcTime first =
            lastFix_ > journey.depart() && lastFix_ < journey.arrive() ? lastFix_ : journey.depart();
        setTime(hasNewDeparture ? first : std::clamp(time_, journey.depart(), journey.arrive()));
    });
    connect(&planned, &PlannedJourney::failed, this, [this, &mission] {
        // The ice that stands in the way is that of the dates asked for.
        if (const JourneyRequest& asked = mission.state().settings;
            !planned_.journey() || (planned_.journey()->depart() != asked.depart && !asked.bestOfYear)) {
            setTime(asked.depart);
        }
    });
}

UtcTime Clock::iceTime() const {
    const auto journey = planned_.current();
    const bool isOnJourney = journey && time_ >= journey->depart() && time_ <= journey->arrive();
    return isOnJourney ? journey->iceTimeFor(time_) : time_;
}

void Clock::setTime(UtcTime time) {
    if (std::exchange(time_, time) != time) {
        emit changed();
    }
}

} // namespace polynya
