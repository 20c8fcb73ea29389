#pragma once

#include "planner/model/journey.h"
#include "widgets/common/latest_job.h"
#include "widgets/map/backdrop.h"

#include <QWidget>

namespace polynya {

class Clock;
class MapPanel;
class PlannedJourney;

/// The journey month by month, each on a small map of that month's ice. A click sets the clock.
class MonthsPanel : public QWidget {
    Q_OBJECT

public:
    MonthsPanel(const PlannedJourney& planned, MapPanel& map, Clock& clock);

    std::size_t count() const { return sheets_.size(); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    struct Sheet {
        /// The journey's part of the month.
        TimeSpan span;
        QRect box;
        BackdropPicture picture;
    };

    void repaintSheets();

    const PlannedJourney& planned_;
    MapPanel& map_;
    Clock& clock_;
    std::shared_ptr<const Journey> journey_;
    std::vector<Sheet> sheets_;
    LatestJob job_;
};

} // namespace polynya
