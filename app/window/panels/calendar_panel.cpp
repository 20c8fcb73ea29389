#include "app/window/panels/calendar_panel.h"

#include "app/window/model/clock.h"
#include "app/window/model/mission.h"
#include "app/window/model/other_journeys.h"
#include "app/window/model/planned_journey.h"

namespace polynya {

CalendarPanel::CalendarPanel(const Mission& mission, const PlannedJourney& planned, const OtherJourneys& others,
                             Clock& clock) {
    const auto showJourneys = [this, &planned, &others] {
        setOthers(others.all());
        setJourney(planned.journey(), planned.isOutdated());
    };
    connect(&planned, &PlannedJourney::changed, this, showJourneys);
    connect(&others, &OtherJourneys::changed, this, showJourneys);
    connect(&mission, &Mission::changed, this, showJourneys);
    connect(&clock, &Clock::changed, this, [this, &clock] { setTime(clock.time()); });
    connect(this, &CalendarView::timePointedAt, &clock, &Clock::setTime);
    showJourneys();
    setTime(clock.time());
}

} // namespace polynya
