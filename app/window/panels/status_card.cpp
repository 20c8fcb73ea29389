#include "app/window/panels/status_card.h"

#include "app/window/model/log_source.h"
#include "app/window/model/mission.h"
#include "app/window/model/sea_status.h"
#include "planner/mission/status_text.h"
#include "widgets/common/display_text.h"
#include "widgets/common/units.h"
#include "widgets/panels/figure_grid.h"
#include "widgets/panels/notice_list.h"
#include "widgets/panels/watch_tables.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace polynya {

StatusCard::StatusCard(const Mission& mission, const LogSource& logs, SeaStatus& status)
    : mission_(mission), logs_(logs), status_(status), alerts_(new NoticeList), figures_(new FigureGrid("status")),
      offerTitle_(new QLabel), changes_(new FigureGrid("changes")), offerFindings_(new NoticeList),
      accept_(new QPushButton(tr("Accept it"))), decline_(new QPushButton(tr("Keep the old"))),
      offerBox_(makeOfferBox()), remarks_(new NoticeList) {
    alerts_->setObjectName("alerts");
    remarks_->setObjectName("logRemarks");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    for (QWidget* part : std::initializer_list<QWidget*>{alerts_, offerBox_, figures_, remarks_}) {
        column->addWidget(part);
    }
    connect(alerts_, &NoticeList::offerTaken, this, &StatusCard::followAsked);
    connect(&mission, &Mission::changed, this, &StatusCard::display);
    connect(&logs, &LogSource::changed, this, &StatusCard::display);
    connect(&status, &SeaStatus::changed, this, &StatusCard::display);
    connect(&Units::shared(), &Units::changed, this, &StatusCard::display);
    display();
}

QWidget* StatusCard::makeOfferBox() {
    QFont bold = font();
    bold.setBold(true);
    offerTitle_->setFont(bold);
    offerTitle_->setWordWrap(true);
    accept_->setObjectName("acceptRoute");
    decline_->setObjectName("declineRoute");
    connect(accept_, &QPushButton::clicked, &status_, &SeaStatus::accept);
    connect(decline_, &QPushButton::clicked, &status_, &SeaStatus::decline);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(accept_);
    buttons->addWidget(decline_);
    auto* box = new QFrame;
    box->setFrameShape(QFrame::StyledPanel);
    box->setBackgroundRole(QPalette::Base);
    box->setAutoFillBackground(true);
    auto* column = new QVBoxLayout(box);
    column->setContentsMargins(6, 4, 6, 6);
    column->setSpacing(4);
    column->addWidget(offerTitle_);
    column->addWidget(changes_);
    column->addLayout(buttons);
    column->addWidget(offerFindings_);
    return box;
}

void StatusCard::showAlerts() {
    std::vector<Notice> notices;
    const auto& status = status_.status();
    if (!mission_.state().watch.isAtSea()) {
        notices.push_back({Notice::Kind::Hint,
                           tr("Plan the journey that the vehicle was given, from its launch. Then follow it."),
                           mission_.state().hasEnds() ? tr("Follow this plan") : ""});
    } else if (const auto& failure = status_.failure()) {
        notices.push_back({Notice::Kind::Failure, translated(*failure)});
    } else if (logs_.logbook()->fixes.empty()) {
        notices.push_back({Notice::Kind::Hint, tr("There is no fix yet.")});
    } else if (!status || (!status_.isCurrent() && status->alerts.empty())) {
        notices.push_back({Notice::Kind::Hint, tr("Working out how the mission stands…")});
    } else if (status->alerts.empty()) {
        notices.push_back({Notice::Kind::Result, tr("No alerts.")});
    }
    for (const Alert& alert : status ? status->alerts : std::vector<Alert>{}) {
        notices.push_back({Notice::Kind::Failure, translated(alert.message)});
    }
    alerts_->setNotices(std::move(notices));
}

void StatusCard::showOffer() {
    const Offer* offer = status_.offer();
    offerBox_->setVisible(offer != nullptr);
    accept_->setEnabled(offer != nullptr && status_.isCurrent());
    decline_->setEnabled(accept_->isEnabled());
    if (offer == nullptr) {
        return;
    }
    const Verdict& verdict = offer->journey->verdict;
    offerTitle_->setText(!verdict.isSafe()    ? tr("The best new route is not safe")
                         : offer->differsMuch ? tr("A new route is ready")
                                              : tr("A new route would change little"));
    changes_->setRows(WatchTables::changes(*offer));
    std::vector<Notice> findings;
    for (const Finding& finding : verdict.findings) {
        if (std::ranges::count(status_.status()->alerts, finding.message, &Alert::message) == 0) {
            findings.push_back(
                {finding.isDanger() ? Notice::Kind::Failure : Notice::Kind::Warning, translated(finding.message)});
        }
    }
    offerFindings_->setNotices(std::move(findings));
}

void StatusCard::display() {
    const Watch& watch = mission_.state().watch;
    setHidden(!watch.isAtSea() && watch.logs.empty());
    if (isHidden()) {
        return;
    }
    showAlerts();
    showOffer();
    const auto& status = status_.status();
    const std::vector<StatusLine> lines = status ? linesOf(*status) : std::vector<StatusLine>{};
    figures_->setRows({{}, lines.size(), [&](std::size_t i) {
                           return QStringList{translated(lines[i].label), translated(lines[i].value)};
                       }});

    std::vector<Notice> remarks;
    const Logbook& logbook = *logs_.logbook();
    remarks.reserve(logbook.warnings.size());
    for (const Message& warning : logbook.warnings) {
        remarks.push_back({Notice::Kind::Warning, translated(warning)});
    }
    if (!logbook.setAside.empty()) {
        remarks.push_back({Notice::Kind::Warning,
                           tr("Fixes set aside: %1. The logbook lists them first.").arg(logbook.setAside.size())});
    }
    if (status) {
        if (const auto done = descriptionOf(status->progress, status->next)) {
            remarks.push_back({Notice::Kind::Hint, translated(*done)});
        }
        for (const Message& note : status->notes) {
            remarks.push_back({Notice::Kind::Hint, translated(note)});
        }
    }
    remarks_->setNotices(std::move(remarks));
}

} // namespace polynya
