#include "app/window/panels/legs_panel.h"

#include "app/window/model/clock.h"
#include "app/window/model/ocean_source.h"
#include "app/window/model/planned_journey.h"
#include "app/window/model/reports.h"
#include "widgets/common/units.h"

namespace polynya {

LegsPanel::LegsPanel(const OceanSource& source, const PlannedJourney& planned, Clock& clock, Reports& reports)
    : TextGrid("legs", tr("Legs")), source_(source), planned_(planned), clock_(clock) {
    connect(this, &TextGrid::rowChosen, this, [this](int row) {
        clock_.setTime(legs_[row].from.time);
        emit legChosen({legs_[row].from, legs_[row].to});
    });
    connect(&job_, &LatestJob::failed, &reports, &Reports::report);
    connect(&planned_, &PlannedJourney::changed, this, &LegsPanel::refresh);
    connect(&clock_, &Clock::changed, this, &LegsPanel::followClock);
    connect(&Units::shared(), &Units::changed, this, &LegsPanel::refresh);
    refresh();
}

void LegsPanel::refresh() {
    job_.cancel();
    legs_.clear();
    setRows(JourneyTables::legs(legs_));
    if (const auto journey = planned_.current(); journey && source_.isCurrent()) {
        job_.start([journey, ocean = *source_.ocean()](
                       const std::stop_token& stop) { return legsOf(*journey, ocean, stop); },
                   [this](std::vector<Leg> legs) {
                       legs_ = std::move(legs);
                       setRows(JourneyTables::legs(legs_));
                       followClock();
                   });
    }
}

void LegsPanel::followClock() {
    const auto row = static_cast<int>(std::ranges::upper_bound(legs_, clock_.time(), {},
                                                               [](const Leg& leg) { return leg.from.time; }) -
                                      legs_.begin()) -
                     1;
    if (row != selectedRow()) {
        markRow(row);
        emit legChosen({});
    }
}

} // namespace polynya
