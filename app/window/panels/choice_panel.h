#pragma once

#include "planner/mission/mission_state.h"
#include "widgets/charts/chart_data.h"
#include "widgets/common/latest_job.h"
#include "widgets/panels/text_grid.h"

#include <QWidget>

class QHBoxLayout;

namespace polynya {

class ChartTabs;
class ChartView;
class JobBar;
class Mission;
class OceanSource;
class Reports;
class SummaryLabel;

/// Plans the mission many ways when asked, such as for each value of a setting, and shows them as a chart and a
/// table. A click on either chooses one.
class ChoicePanel : public QWidget {
    Q_OBJECT

protected:
    /// The objects are named with `name` and "Chart", "Table", "Summary" or "Run".
    ChoicePanel(Mission& mission, const OceanSource& source, Reports& reports, const QByteArray& name,
                const QString& verb, QString introduction);

    virtual void run() = 0;
    virtual void choose(std::size_t index) = 0;
    /// The answer is no longer good.
    virtual void forget() {}
    /// Gives `state` the value that `source` has for the setting, since a change to that alone leaves the answer
    /// good.
    virtual void copySetting(const MissionState& /*source*/, MissionState& /*state*/) const {}
    /// Where the mission's own value lies on the chart.
    virtual std::optional<double> markerFor(const MissionState& state) const = 0;
    /// What to say while the mouse points at one value.
    virtual QString detailOf(std::size_t index) const = 0;

    const MissionState& state() const;
    const OceanSource& source() const { return source_; }
    LatestJob& job() { return job_; }
    void editMission(const std::function<void(MissionState&)>& change);
    void introduce(const QString& introduction);
    void followMission();
    void addTab(QWidget* page, const QString& label);
    void addControl(const QString& label, QWidget* control);
    void present(ChartData chart, TextRows rows, const QString& summary);
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void clear(const QString& text);

    Mission& mission_;
    const OceanSource& source_;
    QString introduction_;
    QString summaryText_;
    QHBoxLayout* controls_;
    JobBar* bar_;
    SummaryLabel* summary_;
    ChartTabs* tabs_;
    ChartView* chart_ = nullptr;
    TextGrid* table_;
    /// The mission that the answer on show, or under way, is for.
    std::optional<MissionState> asked_;
    LatestJob job_;
};

} // namespace polynya
