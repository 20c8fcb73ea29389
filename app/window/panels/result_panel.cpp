#include "app/window/panels/result_panel.h"

#include "app/mission/mission_views.h"
#include "app/window/model/activity.h"
#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "app/window/model/paper_comparison.h"
#include "app/window/model/planned_journey.h"
#include "app/window/model/reports.h"
#include "planner/advice/refuge_journey.h"
#include "planner/io/missions/data_paths.h"
#include "planner/mission/changes.h"
#include "planner/mission/replanning.h"
#include "planner/mission/suggested_dates.h"
#include "widgets/common/display_text.h"
#include "widgets/common/units.h"
#include "widgets/panels/journey_tables.h"
#include "widgets/panels/verdict_notices.h"

#include <QHBoxLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QVBoxLayout>
#include <QWidget>

namespace polynya {

ResultPanel::ResultPanel(Mission& mission, const OceanSource& source, const PlannedJourney& planned,
                         const PaperComparison& comparison, Activity& activity, const Reports& reports,
                         QWidget* statusCard)
    : mission_(mission), source_(source), planned_(planned), comparison_(comparison), activity_(activity),
      reports_(reports), planButton_(new QPushButton), progress_(new QProgressBar), notices_(new NoticeList) {
    planButton_->setObjectName("plan");
    notices_->setObjectName("result");
    notices_->foldDetails();
    connect(notices_, &NoticeList::unfolded, this, &ResultPanel::unfolded);
    progress_->setRange(0, 0);
    progress_->setAccessibleName(tr("Working"));
    progress_->setTextVisible(false);
    auto* actions = new QHBoxLayout;
    actions->addWidget(progress_, 1);
    actions->addWidget(planButton_, 0, Qt::AlignRight);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 2, 0);
    layout->setSpacing(2);
    layout->addWidget(notices_->inScroller(statusCard), 1);
    layout->addLayout(actions);

    connect(planButton_, &QPushButton::clicked, this,
            [this] { activity_.isBusy() ? activity_.cancel() : emit planAsked(); });
    connect(notices_, &NoticeList::offerTaken, this, [this] {
        if (hasMissingFiles()) {
            emit movedDataAsked();
        } else if (const auto move = reports_.problem() ? reports_.problem()->remedy : std::nullopt) {
            mission_.edit(tr("Shorten Section"), [&](MissionState& state) {
                state.changeStop(move->stop, {{"", {move->lat, move->lon}}, state.stops().at(move->stop).terms});
            });
        } else if (offersOutlook()) {
            mission_.edit(tr("Use the Forecast"),
                          [](MissionState& state) { state.outlook = {.kind = IceOutlook::Kind::Forecast}; });
        } else {
            emit downloadAsked();
        }
    });
    connect(&mission_, &Mission::changed, this, [this] {
        // Refuges do not change the journey.
        findRefuge();
        display();
    });
    connect(&source_, &OceanSource::changed, this, &ResultPanel::display);
    connect(&comparison_, &PaperComparison::answered, this, &ResultPanel::display);
    connect(&activity_, &Activity::changed, this, &ResultPanel::display);
    connect(&reports_, &Reports::changed, this, &ResultPanel::display);
    connect(&planned_, &PlannedJourney::changed, this, &ResultPanel::followJourney);
    connect(&mission_, &Mission::dragEnded, this, &ResultPanel::followJourney);
    connect(&Units::shared(), &Units::changed, this, &ResultPanel::display);
    followJourney();
}

void ResultPanel::findRefuge() {
    refugeJob_.cancel();
    refugeAdvice_.reset();
    emit refugeJourneyChanged(nullptr);
    const auto journey = planned_.current();
    if (!journey || journey->reachesGoal() || mission_.state().watch.isAtSea() || !source_.isCurrent() ||
        mission_.isDragging()) {
        return;
    }
    if (mission_.state().refuges.empty()) {
        refugeAdvice_ = tr("Mark a refuge on the map to see the way there.");
        return;
    }
    refugeJob_.start(
        [ocean = *source_.ocean(), state = mission_.state()](const std::stop_token& stop) {
            return refugeJourneyOf(ocean, state.request(), state.refuges, stop);
        },
        [this](std::optional<Journey> way) {
            refugeAdvice_ = way ? tr("The refuge %1 can be reached on %2, by the dashed line.")
                                      .arg(placeText(way->stops.back().place), dayText(way->arrive()))
                                : tr("No refuge is likely to be reached.");
            // NOLINTNEXTLINE(performance-move-const-arg): make_shared forwards to the move constructor of Journey.
            emit refugeJourneyChanged(way ? std::make_shared<const Journey>(std::move(*way)) : nullptr);
            display();
        });
}

void ResultPanel::followJourney() {
    findRefuge();
    slowerJob_.cancel();
    slower_.reset();
    // It is a whole plan more, which a drag has no time for.
    if (const auto journey = planned_.current();
        journey && source_.isCurrent() && !mission_.isDragging() && !mission_.state().watch.isAtSea()) {
        slowerJob_.start(
            [journey, ocean = *source_.ocean(), request = mission_.state().request()](const std::stop_token& stop) {
                return slowerJourneyOf(ocean, request, *journey, stop);
            },
            [this](std::optional<SlowerJourney> slower) {
                slower_ = std::move(slower);
                display();
            });
    }
    display();
}

void ResultPanel::setLastSafeDays(const std::vector<LastSafeDay>& halts) {
    refugeWarnings_.clear();
    inHand_.reset();
    if (!halts.empty() && halts.front().inHand && !halts.front().isOverstayed()) {
        inHand_ = halts.front().inHand->description(halts.front().place);
    }
    for (const LastSafeDay& halt : halts) {
        if (halt.isOverstayed()) {
            refugeWarnings_.push_back(halt.description());
        }
    }
    display();
}

bool ResultPanel::offersOutlook() const {
    const auto& problem = reports_.problem();
    return source_.isCurrent() && canOfferOutlook(mission_.state(), *source_.ocean()->ice,
                                                  problem ? std::optional(problem->code()) : std::nullopt);
}

bool ResultPanel::hasMissingFiles() const {
    return !source_.isCurrent() && !missingPaths(mission_.state().sources).empty();
}

void ResultPanel::addJourneyNotices(const Journey& journey, std::vector<Notice>& notices) const {
    std::ranges::move(noticesOf(journey, refugeWarnings_), std::back_inserter(notices));
    if (refugeAdvice_) {
        notices.push_back({Notice::Kind::Hint, *refugeAdvice_});
    }
    if (inHand_) {
        notices.push_back({Notice::Kind::Hint, translated(*inHand_)});
    }
    if (slower_) {
        notices.push_back({Notice::Kind::Hint, translated(slower_->description())});
    }
    const MissionState& state = mission_.state();
    if (const auto progress = descriptionOf(state.progress, journey.stops[1])) {
        notices.push_back({Notice::Kind::Hint, translated(*progress)});
    }
    for (const Alternative& kept : state.alternatives) {
        if (kept.isBeforeFix) {
            notices.push_back(
                {Notice::Kind::Hint, translated(joined(changesBetween(*kept.journey, journey), " "))});
        }
    }
}

std::vector<Notice> ResultPanel::notices() const {
    std::vector<Notice> result;
    if (offersOutlook()) {
        result.push_back(
            {Notice::Kind::Hint,
             tr("These dates need ice that has no chart. They can be planned on a forecast from the years %1.")
                 .arg(formatYears(source_.ocean()->ice->years()).c_str()),
             tr("Plan on the forecast")});
    }
    if (reports_.problem()) {
        const QString remedy = reports_.problem()->remedy ? tr("Fly the open part") : "";
        const bool lacksIce = reports_.problem()->code() == ProblemCode::NoIceData && !offersOutlook();
        result.push_back(
            {Notice::Kind::Failure, translated(reports_.problem()->message()),
             hasMissingFiles() ? tr("Find the moved data…") : (lacksIce ? tr("Download more ice…") : remedy)});
    }
    if (activity_.isWorkingOnFiles()) {
        result.push_back({Notice::Kind::Hint, tr("Working on the files…")});
    }
    if (const auto& route = mission_.state().watch.route) {
        // Its verdict was given on the charts of its day, so the status speaks in its place.
        result.push_back({Notice::Kind::Hint, tr("The route in force:") + '\n' + JourneyTables::summary(*route)});
    } else if (const auto journey = planned_.current()) {
        addJourneyNotices(*journey, result);
    } else if (!mission_.state().hasEnds()) {
        result.push_back({Notice::Kind::Hint, tr("Click a start and a goal on the map, or type them below.")});
    } else if (planned_.journey() && !activity_.isBusy()) {
        result.push_back(
            {Notice::Kind::Hint,
             tr("The faint journey is the last one that was planned. It does not answer this request.")});
    }
    if (const auto& paper = comparison_.journey(); paper || comparison_.failure()) {
        const QString head = paper
                                 ? tr("The paper's route (dashed) takes %1 days.").arg(numberText(paper->days(), 1))
                                 : tr("The paper's method has no journey.");
        result.push_back(
            {Notice::Kind::Hint,
             (head + " " + (paper ? JourneyTables::findings(paper->verdict) : translated(*comparison_.failure())))
                 .trimmed()});
    }
    std::vector<Message> warnings = source_.ocean() ? source_.ocean()->warnings : std::vector<Message>{};
    warnings.insert(warnings.end(), reports_.notes().begin(), reports_.notes().end());
    for (const Message& warning : warnings) {
        result.push_back(
            {Notice::Kind::Warning, withoutFolders(translated(warning), allPathsOf(mission_.state().sources))});
    }
    return result;
}

void ResultPanel::display() {
    const bool canPlan = mission_.state().hasEnds() && !planned_.current();
    progress_->setVisible(activity_.isBusy());
    planButton_->setText(activity_.isBusy() ? tr("Cancel") : tr("Plan"));
    planButton_->setVisible(activity_.isBusy() || canPlan);
    notices_->setNotices(notices());
}

} // namespace polynya
