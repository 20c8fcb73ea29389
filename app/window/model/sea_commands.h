#pragma once

#include "planner/mission/watch.h"

#include <QObject>

namespace polynya {

class Mission;
class PlannedJourney;
struct MissionState;

/// The edits that take a mission to sea and back.
class SeaCommands : public QObject {
    Q_OBJECT

public:
    SeaCommands(Mission& mission, const PlannedJourney& planned) : mission_(mission), planned_(planned) {}

    // These three put the current journey in force, if there is one and no other is.
    void addLogs(const std::vector<Path>& paths);
    void addFix(const Fix& fix, const std::optional<StopCorrection>& correction);
    void followPlan();
    /// The logs and the record stay.
    void goBackToPlanning();

private:
    void goToSea(MissionState& state) const;

    Mission& mission_;
    const PlannedJourney& planned_;
};

} // namespace polynya
