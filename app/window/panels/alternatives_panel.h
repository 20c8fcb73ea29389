#pragma once

#include "planner/advice/risk_figures.h"
#include "planner/ocean/sources.h"
#include "widgets/common/latest_job.h"
#include "widgets/panels/text_grid.h"

#include <QWidget>

class QPushButton;

namespace polynya {

class Mission;
class OceanSource;
class OtherJourneys;
class PlannedJourney;

/// Keeps journeys, and sets them and the company beside the current one.
class AlternativesPanel : public QWidget {
    Q_OBJECT

public:
    AlternativesPanel(Mission& mission, const OceanSource& source, const PlannedJourney& planned,
                      const OtherJourneys& others);

    void keepCurrent();

signals:
    void companyAsked();
    void trackChosen(const polynya::Track& track);

private:
    struct Row {
        QString name;
        /// Null for company that cannot be read.
        std::shared_ptr<const Journey> journey;
        /// Empty unless it is company.
        Path company;
        /// Empty until they have been worked out.
        RiskFigures risk;
    };

    void remove(std::size_t index);
    void rename(std::size_t index);
    void takeUp(std::size_t index);
    void refresh();
    void display();
    void enableButtons();

    Mission& mission_;
    const OceanSource& source_;
    const PlannedJourney& planned_;
    const OtherJourneys& others_;
    TextGrid* table_;
    QPushButton* keep_;
    std::vector<QPushButton*> forSelection_;
    /// The alternatives, the current journey, then the company.
    std::vector<Row> rows_;
    LatestJob job_;
};

} // namespace polynya
