#include "app/window/dialogs/study_window.h"

#include "app/window/model/clock.h"
#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "app/window/model/reports.h"
#include "planner/mission/mission_study.h"
#include "planner/rules/inspection.h"
#include "planner/rules/validation.h"
#include "widgets/charts/chart_tabs.h"
#include "widgets/charts/chart_view.h"
#include "widgets/charts/study_charts.h"
#include "widgets/common/display_text.h"
#include "widgets/panels/notice_list.h"
#include "widgets/panels/path_book_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>
#include <QVBoxLayout>
#include <QWidget>

namespace polynya {

StudyWindow::StudyWindow(Mission& mission, const OceanSource& source, const Clock& clock, Reports& reports,
                         QWidget* parent)
    : QDialog(parent), mission_(mission), source_(source), clock_(clock), reports_(reports),
      firstYear_(new QSpinBox), lastYear_(new QSpinBox), run_(new QPushButton(tr("Run"))),
      progress_(new QProgressBar), configuration_(new QComboBox), year_(new QComboBox), tabs_(new ChartTabs),
      charts_{tabs_->addChart(tr("Risk by month"), "studyMonths"), tabs_->addChart(tr("Routes"), "studyRoutes"),
              tabs_->addChart(tr("Risk"), "studyRisk"), tabs_->addChart(tr("Ice extent"), "studyExtent")},
      pathBook_(new PathBookView), notices_(new NoticeList) {
    setWindowTitle(tr("The Paper's Study"));
    tabs_->addTab(pathBook_, tr("Path-book"));
    tabs_->setEnabled(false);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeControls());
    layout->addWidget(tabs_, 1);
    layout->addWidget(notices_);
    notices_->setNotices(
        {{Notice::Kind::Hint,
          tr("The study plans each month's routes between all waypoints, at each speed, ice limit and "
             "homogeneity, and flies them through each year's ice. Choose the years and press Run.")}});

    connect(run_, &QPushButton::clicked, this, [this] { job_.isBusy() ? job_.cancel() : run(); });
    connect(this, &QDialog::rejected, &job_, &LatestJob::cancel);
    connect(&job_, &LatestJob::progressed, progress_, &QProgressBar::setValue);
    connect(&job_, &LatestJob::busyChanged, this, [this] {
        run_->setText(job_.isBusy() ? tr("Cancel") : tr("Run"));
        progress_->setVisible(job_.isBusy());
    });
    connect(&job_, &LatestJob::failed, this, &StudyWindow::showFailure);
    connect(tabs_, &ChartTabs::failed, this, &StudyWindow::showFailure);
    connect(configuration_, &QComboBox::activated, this, &StudyWindow::display);
    connect(year_, &QComboBox::activated, this, &StudyWindow::display);
    connect(pathBook_, &PathBookView::routePicked, this, &StudyWindow::showRoute);
    connect(&source_, &OceanSource::changed, this, &StudyWindow::suggestYears);
    suggestYears();
    resize(980, 560);
}

QLayout* StudyWindow::makeControls() {
    auto* row = new QHBoxLayout;
    const auto add = [row](const QString& text, QWidget* control, const char* objectName) {
        auto* label = new QLabel(text);
        label->setBuddy(control);
        control->setObjectName(objectName);
        row->addWidget(label);
        row->addWidget(control);
    };
    firstYear_->setRange(1900, 2200);
    lastYear_->setRange(1900, 2200);
    add(tr("Years"), firstYear_, "firstYear");
    add(tr("to"), lastYear_, "lastYear");
    run_->setObjectName("runStudy");
    progress_->hide();
    row->addWidget(run_);
    row->addWidget(progress_, 1);
    row->addStretch();
    for (QComboBox* choice : {configuration_, year_}) {
        choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        choice->setEnabled(false);
    }
    add(tr("Show"), configuration_, "configuration");
    add(tr("planned on"), year_, "plannedYear");
    return row;
}

void StudyWindow::suggestYears() {
    run_->setEnabled(source_.isCurrent());
    const auto& ocean = source_.ocean();
    if (const auto years = ocean
                               ? suggestedStudyYears(mission_.state(), *ocean->ice, yearOf(monthOf(clock_.time())))
                               : std::nullopt) {
        firstYear_->setValue(years->first);
        lastYear_->setValue(years->second);
    }
}

void StudyWindow::run() {
    const JourneyRequest request = studyRequestFor(mission_.state());
    const std::vector<int> years = yearsBetween(firstYear_->value(), lastYear_->value());
    const auto notice = makePracticeNotice(*source_.ocean(), {});
    progress_->setValue(0);
    job_.start([request, years, ocean = *source_.ocean(), progress = job_.progress()](
                   const std::stop_token& stop) { return runStudy(ocean, request, years, stop, progress); },
               [this, notice](Study study) { adopt(std::move(study), notice ? translated(*notice) : QString()); });
}

void StudyWindow::adopt(Study study, const QString& notice) {
    study_ = std::make_shared<const Study>(std::move(study));
    practiceNotice_ = notice;
    configuration_->clear();
    for (const StudyConfiguration& each : study_->configurations) {
        configuration_->addItem(StudyCharts::nameOf(each));
    }
    configuration_->setCurrentIndex(configuration_->count() - 1);
    year_->clear();
    for (const int year : study_->years) {
        year_->addItem(QString::number(year));
    }
    for (QWidget* control : std::initializer_list<QWidget*>{configuration_, year_, tabs_}) {
        control->setEnabled(true);
    }
    const QString text = (notice + " " + translated(joined(study_->warnings, " "))).trimmed();
    notices_->setNotices(std::vector(text.isEmpty() ? 0 : 1, Notice{Notice::Kind::Warning, text}));
    display();
}

void StudyWindow::display() {
    const std::size_t configuration = configuration_->currentIndex();
    const std::size_t year = year_->currentIndex();
    const double speedKmh = study_->configurations[configuration].speedKmh;
    std::array figures{StudyCharts::riskByMonth(*study_, configuration, year),
                       StudyCharts::routes(*study_, speedKmh), StudyCharts::risk(*study_, speedKmh),
                       StudyCharts::extent(*study_)};
    for (std::size_t i = 0; i < figures.size(); ++i) {
        figures[i].notice = practiceNotice_;
        charts_[i]->setData(std::move(figures[i]));
    }
    pathBook_->display(study_, configuration, year);
}

void StudyWindow::showRoute(const Place& from, const Place& to, Month month) {
    mission_.edit(tr("Show Route"), [&](MissionState& state) {
        takeUpStudyRoute(state, *study_, configuration_->currentIndex(), from, to, month);
    });
    reports_.setNotes(
        {say("The study's route has taken the place of your stops, date and vehicle. Undo brings them back.")});
    emit routeShown();
}

void StudyWindow::showFailure(const Problem& problem) {
    notices_->setNotices({{Notice::Kind::Failure, translated(problem.message())}});
}

} // namespace polynya
