#pragma once

#include "widgets/calendar/calendar_view.h"

namespace polynya {

class Clock;
class Mission;
class OtherJourneys;
class PlannedJourney;

/// The calendar, kept in step with the journeys and the clock.
class CalendarPanel : public CalendarView {
    Q_OBJECT

public:
    CalendarPanel(const Mission& mission, const PlannedJourney& planned, const OtherJourneys& others, Clock& clock);
};

} // namespace polynya
