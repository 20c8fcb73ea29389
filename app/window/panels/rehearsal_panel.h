#pragma once

#include "app/window/panels/choice_panel.h"
#include "planner/advice/rehearsal.h"

class QComboBox;

namespace polynya {

class NoticeList;
class RehearsalReplay;

/// Flies the mission through each loaded year. While it is in front the map shows the tracks, or plays one back.
class RehearsalPanel : public ChoicePanel {
    Q_OBJECT

public:
    RehearsalPanel(Mission& mission, const OceanSource& source, RehearsalReplay& replay, Reports& reports);

    void setInFront(bool isInFront);

signals:
    void playAsked();

private:
    void run() override;
    void choose(std::size_t index) override;
    void forget() override;
    std::optional<double> markerFor(const MissionState& state) const override;
    QString detailOf(std::size_t index) const override;
    std::optional<std::size_t> playedRun() const;
    void showOnMap();

    RehearsalReplay& replay_;
    /// All years, then each.
    QComboBox* shown_;
    NoticeList* notes_;
    std::shared_ptr<const Rehearsal> rehearsal_;
    bool isInFront_ = false;
};

} // namespace polynya
