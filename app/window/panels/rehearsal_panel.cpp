#include "app/window/panels/rehearsal_panel.h"

#include "app/window/model/ocean_source.h"
#include "app/window/model/rehearsal_replay.h"
#include "widgets/charts/rehearsal_charts.h"
#include "widgets/common/display_text.h"
#include "widgets/panels/notice_list.h"

#include <QComboBox>

namespace polynya {

RehearsalPanel::RehearsalPanel(Mission& mission, const OceanSource& source, RehearsalReplay& replay,
                               Reports& reports)
    : ChoicePanel(
          mission, source, reports, "rehearsal", tr("Rehearse"),
          tr("How would it have gone? Fly the mission through each loaded year, replanning on what was known.")),
      replay_(replay), shown_(new QComboBox), notes_(new NoticeList) {
    notes_->setObjectName("rehearsalNotes");
    addTab(notes_->inScroller(), tr("What it hides"));
    shown_->setObjectName("rehearsalYear");
    shown_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    shown_->addItem(tr("All years"));
    shown_->setEnabled(false);
    addControl(tr("On the map"), shown_);
    connect(shown_, &QComboBox::activated, this, [this] {
        showOnMap();
        followMission();
        if (playedRun()) {
            emit playAsked();
        }
    });
}

void RehearsalPanel::setInFront(bool isInFront) {
    isInFront_ = isInFront;
    showOnMap();
}

void RehearsalPanel::run() {
    job().start(
        [ocean = *source().ocean(), request = state().request(),
         progress = job().progress()](const std::stop_token& stop) {
            return std::make_shared<const Rehearsal>(rehearse(ocean, request, {}, stop, progress));
        },
        [this](std::shared_ptr<const Rehearsal> rehearsal) {
            rehearsal_ = std::move(rehearsal);
            for (const RehearsedRun& each : rehearsal_->runs) {
                shown_->addItem(QString::number(each.year));
            }
            shown_->setEnabled(true);
            std::vector<Notice> notes;
            for (const Message& caution : rehearsal_->cautions) {
                notes.push_back({Notice::Kind::Warning, translated(caution)});
            }
            notes.push_back(
                {Notice::Kind::Hint,
                 tr("The vehicle flies each plan exactly, in the loaded currents. Only the ice surprises it.")});
            notes_->setNotices(std::move(notes));
            present(RehearsalCharts::years(*rehearsal_), RehearsalCharts::rows(*rehearsal_),
                    translated(rehearsal_->summary()));
            showOnMap();
        });
}

void RehearsalPanel::choose(std::size_t index) {
    shown_->setCurrentIndex(static_cast<int>(index) + 1);
    emit shown_->activated(shown_->currentIndex());
}

void RehearsalPanel::forget() {
    rehearsal_.reset();
    notes_->setNotices({});
    while (shown_->count() > 1) {
        shown_->removeItem(1);
    }
    shown_->setEnabled(false);
    showOnMap();
}

std::optional<double> RehearsalPanel::markerFor(const MissionState& /*state*/) const {
    return playedRun();
}

QString RehearsalPanel::detailOf(std::size_t index) const {
    const RehearsedRun& each = rehearsal_->runs[index];
    return tr("%1: %2 Click to play it back.").arg(QString::number(each.year), translated(each.description()));
}

std::optional<std::size_t> RehearsalPanel::playedRun() const {
    return shown_->currentIndex() > 0 ? std::optional<std::size_t>(shown_->currentIndex() - 1) : std::nullopt;
}

void RehearsalPanel::showOnMap() {
    replay_.show(isInFront_ ? rehearsal_ : nullptr, playedRun());
}

} // namespace polynya
