#pragma once

#include "planner/mission/mission_state.h"
#include "widgets/common/latest_job.h"

namespace polynya {

class Mission;
class Reports;

/// Keeps the ocean in step with the mission's data, outlook and drawn areas, reading files off the GUI thread.
class OceanSource : public QObject {
    Q_OBJECT

public:
    OceanSource(const Mission& mission, Reports& reports);

    /// Empty until the first load has ended. While the mission's own data cannot be read, it is the last that
    /// could.
    const std::optional<Ocean>& ocean() const { return ocean_; }
    /// As its files have it, whatever was known on the day that is replayed.
    const std::optional<Ocean>& loaded() const { return loaded_; }
    /// Whether the ocean is the one that the mission asks for.
    bool isCurrent() const { return isCurrent_; }
    bool isBusy() const { return job_.isBusy(); }

    /// To be called after each edit.
    void follow();
    /// Reads these files, even if they are loaded already. If that works, `adopt` is called and may put them in the
    /// mission.
    void load(const OceanSources& files, const std::function<void(const Ocean&)>& adopt);
    /// The first load goes on, since there is no map without it.
    void cancel();

signals:
    void changed();
    void busyChanged();

private:
    const Mission& mission_;
    Reports& reports_;
    std::optional<Ocean> loaded_;
    OceanSources loadedSources_;
    OceanSources loadingSources_;
    std::optional<Ocean> ocean_;
    /// The outlook, areas and lessons that `ocean_` has; empty after a load.
    std::optional<MissionState> shape_;
    bool isCurrent_ = false;
    LatestJob job_;
};

} // namespace polynya
