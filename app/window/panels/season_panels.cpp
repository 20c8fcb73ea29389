#include "app/window/panels/season_panels.h"

#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "planner/advice/planning.h"
#include "planner/advice/risk_figures.h"
#include "planner/mission/suggested_dates.h"
#include "widgets/charts/season_charts.h"
#include "widgets/common/date_field.h"
#include "widgets/common/display_text.h"
#include "widgets/panels/journey_tables.h"

#include <QSpinBox>

namespace polynya {

DeparturePanel::DeparturePanel(Mission& mission, const OceanSource& source, Reports& reports)
    : ChoicePanel(mission, source, reports, "departure", ChoicePanel::tr("Compare"),
                  tr("When should it leave? Compare the journey's length on each date, then click one to use it.")),
      first_(makeDateField("firstDeparture")), last_(makeDateField("lastDeparture")), step_(new QSpinBox) {
    step_->setObjectName("departureStep");
    step_->setRange(1, 90);
    step_->setValue(5);
    step_->setSuffix(tr(" d"));
    addControl(tr("From"), first_);
    addControl(tr("to"), last_);
    addControl(tr("every"), step_);
    connect(&mission, &Mission::changed, this, &DeparturePanel::suggestDates);
    connect(&source, &OceanSource::changed, this, &DeparturePanel::suggestDates);
    suggestDates();
}

void DeparturePanel::suggestDates() {
    const DepartureRange chosen{toUtcDay(first_->date()), toUtcDay(last_->date())};
    if (const DepartureRange range =
            suggestedDepartures(state(), source().isCurrent() ? source().ocean()->ice.get() : nullptr, chosen);
        range != chosen) {
        first_->setDate(toQDate(range.first));
        last_->setDate(toQDate(range.last));
    }
}

void DeparturePanel::run() {
    job().start(
        [ocean = *source().ocean(), request = state().request(), first = toUtcDay(first_->date()),
         last = toUtcDay(last_->date()), step = step_->value(),
         progress = job().progress()](const std::stop_token& stop) {
            return departureWindow(planJourney, ocean, request, datesBetween(first, last, step), stop, progress);
        },
        [this](DepartureWindow window) {
            window_ = std::move(window);
            present(SeasonCharts::departures(window_), SeasonCharts::departureRows(window_),
                    translated(window_.summary()));
        });
}

void DeparturePanel::choose(std::size_t index) {
    editMission([&](MissionState& state) {
        state.settings.depart = window_.departures[index].time;
        state.settings.bestOfYear.reset();
    });
}

void DeparturePanel::copySetting(const MissionState& source, MissionState& state) const {
    state.settings.depart = source.settings.depart;
    state.settings.bestOfYear = source.settings.bestOfYear;
}

QString DeparturePanel::detailOf(std::size_t index) const {
    const Departure& each = window_.departures[index];
    return dayText(each.time) + ": " +
           (each.works() ? tr("%1 days, %2 of them waiting.")
                                   .arg(numberText(each.outcome.journey->days(), 1),
                                        numberText(each.outcome.journey->waitDays(), 1)) +
                               ' ' + JourneyTables::findings(each.outcome.journey->verdict)
                         : translated(*each.reason()));
}

ConfidencePanel::ConfidencePanel(Mission& mission, const OceanSource& source, Reports& reports)
    : ChoicePanel(mission, source, reports, "confidence", ChoicePanel::tr("Compare"), {}) {
    connect(&mission, &Mission::changed, this, &ConfidencePanel::followOutlook);
    followOutlook();
}

void ConfidencePanel::followOutlook() {
    introduce(
        state().usesForecast()
            ? tr("How careful should it be? More caution spends days to keep away from likely ice. Compare, then "
                 "click one to use it.")
            : tr("How sure should it be? Each confidence is planned without one year's ice, then flown through "
                 "that year. Click one to use it."));
}

void ConfidencePanel::run() {
    state().usesForecast() ? compareCautions() : compareConfidences();
}

void ConfidencePanel::compareCautions() {
    job().start(
        [ocean = *source().ocean(), request = state().request(), progress = job().progress()](
            const std::stop_token& stop) { return cautionTrade(ocean, request, stop, progress); },
        [this](std::vector<CautionTrial> trials) {
            cautions_ = std::move(trials);
            present(SeasonCharts::cautions(cautions_), SeasonCharts::cautionRows(cautions_),
                    tr("Click a caution to use it. The days in ice are those expected if no newer chart comes."));
        });
}

void ConfidencePanel::compareConfidences() {
    job().start(
        [ocean = *source().ocean(), asked = state(), progress = job().progress()](const std::stop_token& stop) {
            return confidenceTrade(ocean, asked.request(), stop, progress);
        },
        [this](std::vector<ConfidenceTrial> trials) {
            trials_ = std::move(trials);
            QString summary =
                tr("Click a confidence to use it. Risk is measured in years that the plan had not seen.");
            if (const ConfidenceTrial* thin = firstRestingOnFewYears(trials_)) {
                summary += ' ' + tr("At %1 it rests on few years (%2), since the others gave no journey.")
                                     .arg(percentText(thin->confidencePercent), QString::number(thin->yearsFlown));
            }
            present(SeasonCharts::confidences(trials_), SeasonCharts::confidenceRows(trials_), summary);
        });
}

void ConfidencePanel::choose(std::size_t index) {
    editMission([&](MissionState& state) {
        if (state.usesForecast()) {
            state.settings.caution = cautions_[index].caution;
        } else {
            state.outlook = {state.outlook.value_or(IceOutlook{}).years, trials_[index].confidencePercent};
        }
    });
}

void ConfidencePanel::copySetting(const MissionState& source, MissionState& state) const {
    state.settings.caution = source.settings.caution;
    if (source.outlook.value_or(IceOutlook{}).years == state.outlook.value_or(IceOutlook{}).years) {
        state.outlook = source.outlook;
    }
}

std::optional<double> ConfidencePanel::markerFor(const MissionState& state) const {
    if (state.usesForecast()) {
        const auto own = std::ranges::find(cautions_, state.settings.caution, &CautionTrial::caution);
        return own != cautions_.end() ? std::optional<double>(own - cautions_.begin()) : std::nullopt;
    }
    if (!state.outlook || trials_.size() < 2) {
        return std::nullopt;
    }
    return (state.outlook->confidencePercent - trials_[0].confidencePercent) /
           (trials_[1].confidencePercent - trials_[0].confidencePercent);
}

QString ConfidencePanel::detailOf(std::size_t index) const {
    if (state().usesForecast()) {
        const auto& [caution, journey] = cautions_[index];
        return journey.reachesGoal()
                   ? tr("Caution %1: %2 days, of which %3 are expected in ice.")
                         .arg(numberText(caution), numberText(journey.days(), 1),
                              numberText(journey.odds->expectedRiskDays, 1))
                   : tr("Caution %1: it goes to shelter, and not to the goal.").arg(numberText(caution));
    }
    const ConfidenceTrial& trial = trials_[index];
    return percentText(trial.confidencePercent) + ": " +
           (!trial.outcome.works()
                ? translated(*trial.outcome.reason())
                : tr("%1 days. Flown in %2 years, %3 of its days are at risk.")
                      .arg(numberText(trial.outcome.journey->days(), 1), QString::number(trial.yearsFlown),
                           trial.riskPercent() ? percentText(*trial.riskPercent(), 1) : "–"));
}

} // namespace polynya
