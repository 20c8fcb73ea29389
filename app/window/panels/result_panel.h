#pragma once

#include "planner/advice/last_safe_day.h"
#include "planner/advice/slower_journey.h"
#include "widgets/common/latest_job.h"
#include "widgets/panels/notice_list.h"

#include <QWidget>

class QProgressBar;
class QPushButton;

namespace polynya {

class Activity;
class Mission;
class OceanSource;
class PaperComparison;
class PlannedJourney;
class Reports;

/// The answer, or the reason that there is none and what can be done about it.
class ResultPanel : public QWidget {
    Q_OBJECT

public:
    ResultPanel(Mission& mission, const OceanSource& source, const PlannedJourney& planned,
                const PaperComparison& comparison, Activity& activity, const Reports& reports, QWidget* statusCard);

    /// Those that the journey stays on past become warnings.
    void setLastSafeDays(const std::vector<LastSafeDay>& halts);

signals:
    void unfolded(bool isOpen);
    void planAsked();
    void movedDataAsked();
    void downloadAsked();
    /// Null unless the journey ends in shelter, and a refuge can be reached.
    void refugeJourneyChanged(const std::shared_ptr<const polynya::Journey>& journey);

private:
    bool offersOutlook() const;
    bool hasMissingFiles() const;
    void addJourneyNotices(const Journey& journey, std::vector<Notice>& notices) const;
    std::vector<Notice> notices() const;
    void display();
    void followJourney();
    void findRefuge();

    Mission& mission_;
    const OceanSource& source_;
    const PlannedJourney& planned_;
    const PaperComparison& comparison_;
    Activity& activity_;
    const Reports& reports_;
    QPushButton* planButton_;
    QProgressBar* progress_;
    NoticeList* notices_;
    std::vector<Message> refugeWarnings_;
    /// At the start.
    std::optional<Message> inHand_;
    /// Of the current journey, once it has been worked out.
    std::optional<SlowerJourney> slower_;
    LatestJob slowerJob_;
    std::optional<QString> refugeAdvice_;
    LatestJob refugeJob_;
};

} // namespace polynya
