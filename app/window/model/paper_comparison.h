#pragma once

#include "planner/model/journey.h"
#include "widgets/common/latest_job.h"

namespace polynya {

class Mission;
class OceanSource;
class PlannedJourney;

/// The paper's answer to the mission's request: a journey, or why it has none. Both are empty unless the mission
/// asks for it.
class PaperComparison : public QObject {
    Q_OBJECT

public:
    PaperComparison(const Mission& mission, const OceanSource& source, const PlannedJourney& planned);

    const std::shared_ptr<const Journey>& journey() const { return journey_; }
    const std::optional<Message>& failure() const { return failure_; }
    bool isBusy() const { return job_.isBusy(); }
    void cancel() { job_.cancel(); }

signals:
    /// An answer is dropped without a signal, as the planned journey changes.
    void answered();
    void busyChanged();

private:
    void forget();
    void compare();

    const Mission& mission_;
    const OceanSource& source_;
    std::shared_ptr<const Journey> journey_;
    std::optional<Message> failure_;
    LatestJob job_;
};

} // namespace polynya
