#pragma once

#include "planner/advice/study.h"
#include "widgets/common/latest_job.h"

#include <QDialog>
#include <QLayout>
#include <QWidget>

class QComboBox;
class QProgressBar;
class QPushButton;
class QSpinBox;

namespace polynya {

class ChartTabs;
class ChartView;
class Clock;
class Mission;
class NoticeList;
class OceanSource;
class PathBookView;
class Reports;

/// Runs the paper's study on the mission's data and waypoints, and draws its figures.
class StudyWindow : public QDialog {
    Q_OBJECT

public:
    StudyWindow(Mission& mission, const OceanSource& source, const Clock& clock, Reports& reports, QWidget* parent);

signals:
    void routeShown();

private:
    QLayout* makeControls();
    void suggestYears();
    void run();
    void adopt(Study study, const QString& notice);
    void display();
    void showRoute(const Place& from, const Place& to, Month month);
    void showFailure(const Problem& problem);

    Mission& mission_;
    const OceanSource& source_;
    const Clock& clock_;
    Reports& reports_;
    QSpinBox* firstYear_;
    QSpinBox* lastYear_;
    QPushButton* run_;
    QProgressBar* progress_;
    QComboBox* configuration_;
    QComboBox* year_;
    ChartTabs* tabs_;
    std::array<ChartView*, 4> charts_;
    PathBookView* pathBook_;
    NoticeList* notices_;
    std::shared_ptr<const Study> study_;
    QString practiceNotice_;
    LatestJob job_;
};

} // namespace polynya
