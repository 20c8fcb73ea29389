#pragma once

#include "planner/geo/utc.h"
#include "planner/model/cell_outline.h"
#include "widgets/common/latest_job.h"

namespace polynya {

class Clock;
class Mission;
class OceanSource;
class PlannedJourney;

/// Keeps the cells of the chosen method ready for the map, working them out off the GUI thread.
class CellSource : public QObject {
    Q_OBJECT

public:
    CellSource(const Mission& mission, const OceanSource& source, const PlannedJourney& planned,
               const Clock& clock);

    /// Null if there are none to show.
    const std::shared_ptr<const std::vector<CellOutline>>& cells() const { return cells_; }
    /// The hemisphere on show, or empty if no cells are wanted.
    void want(std::optional<Hemisphere> hemisphere);
    bool isBusy() const { return job_.isBusy(); }

signals:
    void changed();

private:
    /// What does not depend on the date. Only the job touches it, and an edit replaces it.
    struct Prepared;
    void refresh();
    void show(std::shared_ptr<const std::vector<CellOutline>> cells);

    const Mission& mission_;
    const OceanSource& source_;
    const PlannedJourney& planned_;
    const Clock& clock_;
    std::optional<Hemisphere> hemisphere_;
    std::shared_ptr<Prepared> prepared_;
    std::shared_ptr<const std::vector<CellOutline>> cells_;
    UtcDay day_;
    LatestJob job_;
};

} // namespace polynya
