#pragma once

#include "planner/mission/mission_state.h"
#include "widgets/common/latest_job.h"

namespace polynya {

class Mission;
class OceanSource;
class Reports;
struct SavedMission;

/// The mission's journey, planned again off the GUI thread after every edit. A failure never discards the one that
/// it had. One that came from a file stays on show while it is checked against the data. At sea it is the route in
/// force, and is never planned again.
class PlannedJourney : public QObject {
    Q_OBJECT

public:
    /// Make it before any view, which then never hears of an edit while the old journey still counts as current.
    PlannedJourney(Mission& mission, OceanSource& source, Reports& reports);

    /// The last that was planned; null if there is none.
    const std::shared_ptr<const Journey>& journey() const { return journey_; }
    /// Null while the journey answers an earlier state of the mission.
    std::shared_ptr<const Journey> current() const { return isOutdated_ ? nullptr : journey_; }
    bool isOutdated() const { return isOutdated_; }
    bool isBusy() const { return job_.isBusy(); }

    void plan();
    void findBestOrder();
    void cancel();

signals:
    /// The journey, or whether it is current.
    void changed();
    void busyChanged();
    /// The mission or its ocean has changed, or the pilot has asked again.
    void asked();
    /// After `changed`, for a journey that has just been planned.
    void answered(bool hasNewDeparture);
    void failed();

private:
    void takeStored(const SavedMission& saved);
    void followMission();
    void holdRoute();
    void startPlanning();
    void show(std::shared_ptr<const Journey> journey);
    void showFailure(const Problem& problem);
    void keepStoredJourney();

    Mission& mission_;
    OceanSource& source_;
    Reports& reports_;
    MissionState plannedFor_;
    std::shared_ptr<const Journey> journey_;
    /// The journey came from a file, and has not yet been planned again.
    bool isStored_ = false;
    bool isOutdated_ = true;
    /// The mission changed while a plan was under way.
    bool needsAnotherPlan_ = false;
    bool isAboutToPlan_ = false;
    LatestJob job_;
};

} // namespace polynya
