#pragma once

#include "planner/geo/utc.h"

#include <QObject>

namespace polynya {

class LogSource;
class Mission;
class PlannedJourney;

/// The one time that the map, the calendar, the charts and the tables show. It moves onto each new journey, and to
/// each new fix.
class Clock : public QObject {
    Q_OBJECT

public:
    Clock(const Mission& mission, const PlannedJourney& planned, const LogSource& logs);

    UtcTime time() const { return time_; }
    /// The time whose ice goes with the clock, which differs where a journey repeats its year.
    UtcTime iceTime() const;
    void setTime(UtcTime time);

signals:
    void changed();

private:
    const PlannedJourney& planned_;
    UtcTime time_;
    UtcTime lastFix_;
};

} // namespace polynya
