#pragma once

#include "planner/mission/status.h"
#include "widgets/common/latest_job.h"

#include <QTimer>

namespace polynya {

class LogSource;
class Mission;
class OceanSource;

/// How the mission at sea stands, judged again off the GUI thread whenever it, its data or its logbook changes, and
/// as time passes. It offers a new route, which only `accept` puts in force.
class SeaStatus : public QObject {
    Q_OBJECT

public:
    SeaStatus(Mission& mission, const OceanSource& source, const LogSource& logs);

    /// The last that was judged; empty unless the mission is at sea and has a fix.
    const std::optional<MissionStatus>& status() const { return status_; }
    /// Why there is none, if judging it failed.
    const std::optional<Message>& failure() const { return failure_; }
    /// Whether it answers the mission as it now is.
    bool isCurrent() const { return status_ && isCurrent_; }
    /// Null if there is nothing to decide.
    const Offer* offer() const;

    // These need a current offer, and are recorded.
    void accept();
    void decline();

signals:
    void changed();
    /// There is a kind of alert that there was not before.
    void alerted();

private:
    void followMission();
    void judge();
    void show(MissionStatus status);

    Mission& mission_;
    const OceanSource& source_;
    const LogSource& logs_;
    /// With no record, which has no bearing.
    MissionState judged_;
    std::optional<MissionStatus> status_;
    std::optional<Message> failure_;
    bool isCurrent_ = false;
    std::shared_ptr<const Journey> declined_;
    QTimer ageing_;
    LatestJob job_;
};

} // namespace polynya
