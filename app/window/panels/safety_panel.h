#pragma once

#include "widgets/common/latest_job.h"
#include "widgets/panels/journey_tables.h"

#include <QWidget>

namespace polynya {

class Clock;
class Mission;
class OceanSource;
class PlannedJourney;
class SeaStatus;
class SummaryLabel;

/// How safe each wait is, and the last day on which each stop and wait can be left for a refuge.
class SafetyPanel : public QWidget {
    Q_OBJECT

public:
    SafetyPanel(const Mission& mission, const OceanSource& source, const PlannedJourney& planned,
                const SeaStatus& status, Clock& clock);

signals:
    void lastSafeDaysChanged(const std::vector<polynya::LastSafeDay>& halts);
    void refugeToolAsked();

private:
    void assessWaits();
    void assessRefuges();
    /// A refuge, or a stop's latest date.
    bool hasDeadlines() const;
    void display();

    const Mission& mission_;
    const OceanSource& source_;
    const PlannedJourney& planned_;
    const SeaStatus& status_;
    Clock& clock_;
    SummaryLabel* summary_;
    TextGrid* waitTable_;
    TextGrid* haltTable_;
    std::vector<WaitReport> waits_;
    std::vector<LastSafeDay> halts_;
    std::vector<Place> refuges_;
    LatestJob waitJob_;
    LatestJob refugeJob_;
};

} // namespace polynya
