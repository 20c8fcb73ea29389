#pragma once

#include "widgets/common/latest_job.h"
#include "widgets/panels/journey_tables.h"

namespace polynya {

class Clock;
class OceanSource;
class PlannedJourney;
class Reports;

/// The journey leg by leg. Its selected row follows the clock, and choosing one sets it.
class LegsPanel : public TextGrid {
    Q_OBJECT

public:
    LegsPanel(const OceanSource& source, const PlannedJourney& planned, Clock& clock, Reports& reports);

signals:
    /// Empty when the clock has left the leg that was chosen.
    void legChosen(const polynya::Track& leg);

private:
    void refresh();
    void followClock();

    const OceanSource& source_;
    const PlannedJourney& planned_;
    Clock& clock_;
    std::vector<Leg> legs_;
    LatestJob job_;
};

} // namespace polynya
