#pragma once

#include "widgets/charts/logbook_charts.h"
#include "widgets/common/latest_job.h"

#include <QWidget>

namespace polynya {

class ChartView;
class Clock;
class LogSource;
class Mission;
class OceanSource;
class Reports;
class TextGrid;

/// Charts of what was flown beside what was planned, the fixes, and the record for the next watch.
class LogbookPanel : public QWidget {
    Q_OBJECT

public:
    LogbookPanel(Mission& mission, const OceanSource& source, const LogSource& logs, Clock& clock,
                 Reports& reports);

signals:
    void fixChosen(const polynya::Track& point);

private:
    using Recipe = ChartData (*)(const FlownReport&);

    QWidget* makeRecord();
    void followMission();
    void sample();
    void display();

    Mission& mission_;
    const OceanSource& source_;
    const LogSource& logs_;
    TextGrid* fixes_;
    TextGrid* record_;
    std::vector<std::pair<ChartView*, Recipe>> charts_;
    /// With no record, which has no bearing.
    MissionState sampled_;
    std::optional<FlownReport> report_;
    LatestJob job_;
};

} // namespace polynya
