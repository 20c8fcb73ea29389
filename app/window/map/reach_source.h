#pragma once

#include "planner/methods/timed/reach.h"
#include "widgets/common/latest_job.h"

namespace polynya {

class Mission;
class OceanSource;
class PlannedJourney;
class Reports;

/// Keeps the reach from the start ready for the map, while it is wanted.
class ReachSource : public QObject {
    Q_OBJECT

public:
    ReachSource(const Mission& mission, const OceanSource& source, const PlannedJourney& planned, Reports& reports);

    /// Null if there is none to show.
    const std::shared_ptr<const Reach>& reach() const { return reach_; }
    void want(bool isWanted);
    bool isBusy() const { return job_.isBusy(); }

signals:
    void changed();

private:
    void refresh();

    const Mission& mission_;
    const OceanSource& source_;
    const PlannedJourney& planned_;
    bool isWanted_ = false;
    /// What the reach on show, or under way, answers.
    std::optional<JourneyRequest> asked_;
    std::shared_ptr<const Reach> reach_;
    LatestJob job_;
};

} // namespace polynya
