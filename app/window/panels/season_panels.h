#pragma once

#include "app/window/panels/choice_panel.h"
#include "planner/advice/caution_trade.h"
#include "planner/advice/confidence_trade.h"
#include "planner/advice/departure_window.h"

class QDateEdit;
class QSpinBox;

namespace polynya {

/// The duration for each departure date.
class DeparturePanel : public ChoicePanel {
    Q_OBJECT

public:
    DeparturePanel(Mission& mission, const OceanSource& source, Reports& reports);

private:
    void run() override;
    void choose(std::size_t index) override;
    void copySetting(const MissionState& source, MissionState& state) const override;
    std::optional<double> markerFor(const MissionState& state) const override {
        return chartX(state.settings.depart);
    }
    QString detailOf(std::size_t index) const override;
    void suggestDates();

    QDateEdit* first_;
    QDateEdit* last_;
    QSpinBox* step_;
    DepartureWindow window_;
};

/// A journey's length against its risk: for each caution on a forecast, and otherwise for each confidence.
class ConfidencePanel : public ChoicePanel {
    Q_OBJECT

public:
    ConfidencePanel(Mission& mission, const OceanSource& source, Reports& reports);

private:
    void run() override;
    void choose(std::size_t index) override;
    void copySetting(const MissionState& source, MissionState& state) const override;
    std::optional<double> markerFor(const MissionState& state) const override;
    QString detailOf(std::size_t index) const override;

    void compareCautions();
    void compareConfidences();
    void followOutlook();

    std::vector<ConfidenceTrial> trials_;
    std::vector<CautionTrial> cautions_;
};

} // namespace polynya
