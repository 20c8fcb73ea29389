#include "app/window/panels/settings_form.h"

#include "app/options/options.h"
#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "app/window/model/reports.h"
#include "widgets/common/date_field.h"
#include "widgets/common/display_text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDate>
#include <QDateEdit>
#include <QLineEdit>

namespace polynya {
namespace {

bool isTimed(const MissionState& state) {
    return state.settings.method == Method::Timed;
}

bool hasOutlook(const MissionState& state) {
    return state.outlook.has_value();
}

} // namespace

SettingsForm::SettingsForm(Mission& mission, const OceanSource& source, Reports& reports, QWidget* stops)
    : MissionForm(mission), source_(source), reports_(reports) {
    rows().addRow(stops);
    addDeparture();
    beginFold(tr("Speed, limits and method"), "moreSettings");
    addBestDate();
    addSpeedAndLimits();
    addOutlook();
    addMethod();
    connect(&source, &OceanSource::changed, this, &SettingsForm::display);
    display();
}

void SettingsForm::addDeparture() {
    QDateEdit* date = makeDateField("depart");
    date->setAccessibleName(tr("Depart (UTC)"));
    rows().addRow(date->accessibleName(), date);
    connect(date, &QDateEdit::dateChanged, this, [this](QDate chosen) {
        mission().edit(tr("Change Departure"), [&](MissionState& state) {
            state.settings.depart = toUtcDay(chosen);
            state.settings.bestOfYear = state.settings.bestOfYear ? std::optional(chosen.year()) : std::nullopt;
        });
    });
    onDisplay([date](const MissionState& state) {
        const QSignalBlocker blocker(date);
        date->setDate(toQDate(state.settings.depart));
    });
}

void SettingsForm::addBestDate() {
    addTick(
        tr("Best date of that year"), "bestDate",
        [](const MissionState& state) { return state.settings.bestOfYear.has_value(); },
        [](MissionState& state, bool isOn) {
            state.settings.bestOfYear = isOn ? std::optional(yearOf(monthOf(state.settings.depart))) : std::nullopt;
        });
}

void SettingsForm::addOutlook() {
    addChoice(
        tr("Beyond charts"), "outlook", {tr("Do not plan"), tr("Forecast"), tr("Past years")},
        [](const MissionState& state) { return state.outlook ? (state.usesForecast() ? 1 : 2) : 0; },
        [](MissionState& state, int index) {
            IceOutlook outlook = state.outlook.value_or(IceOutlook{});
            outlook.kind = index == 1 ? IceOutlook::Kind::Forecast : IceOutlook::Kind::PastYears;
            state.outlook = index > 0 ? std::optional(outlook) : std::nullopt;
        })
        ->setToolTip(tr("The ice for dates that have no chart: a forecast from the newest one, or water that was "
                        "open in most past years"));
    auto* years = new QLineEdit;
    years->setObjectName("iceYears");
    years->setAccessibleName(tr("Ice years"));
    rows().addRow(years->accessibleName(), years);
    connect(years, &QLineEdit::editingFinished, this, [this, years] {
        try {
            const std::vector<int> chosen =
                years->text().trimmed().isEmpty() ? std::vector<int>{} : parseYears(years->text().toStdString());
            mission().edit(years->accessibleName(), [&](MissionState& state) {
                if (state.outlook) {
                    state.outlook->years = chosen;
                }
            });
        } catch (const Problem& problem) {
            reports_.report(problem);
            display();
        }
    });
    onDisplay([this, years](const MissionState& state) {
        years->setText(state.outlook ? QString::fromStdString(formatYears(state.outlook->years)) : "");
        years->setPlaceholderText(
            source_.ocean() ? tr("All: %1").arg(formatYears(source_.ocean()->ice->years()).c_str()) : "");
    });
    showOnlyIf(years, hasOutlook);
    showOnlyIf(addNumber({tr("Confidence"), "confidence",
                          tr("The share of those years in which the water must have been open"), 1, 100,
                          [unused = 0.0](MissionState& state) mutable -> double& {
                              return state.outlook ? state.outlook->confidencePercent : unused;
                          },
                          fixedUnit("%", 0)}),
               [](const MissionState& state) { return state.outlook && !state.usesForecast(); });
    showOnlyIf(addNumber({tr("Caution"), "caution",
                          tr("The days of travel that are worth spending to avoid one day in ice"), 0, mostCaution,
                          [](MissionState& state) -> double& { return state.settings.caution; }, fixedUnit("", 0)}),
               &MissionState::usesForecast);
    QCheckBox* asOf = addTick(
        tr("Hide later charts"), "asOf", [](const MissionState& state) { return state.asOf.has_value(); },
        [](MissionState& state, bool) { state.asOf.reset(); });
    onDisplay([asOf](const MissionState& state) {
        asOf->setText(tr("As known on %1").arg(dayText(state.asOf.value_or(UtcDay()))));
    });
    showOnlyIf(asOf, [](const MissionState& state) { return state.asOf.has_value(); });
}

void SettingsForm::addSpeedAndLimits() {
    addNumber({tr("Speed"), "speed", tr("The vehicle's speed through the water"), 0.02, 100,
               [](MissionState& state) -> double& { return state.settings.speedKmh; }, speedUnit});
    addLimits(LimitRow::Topic::Route);
    for (QDoubleSpinBox* field : addLimits(LimitRow::Topic::Icebergs)) {
        showOnlyIf(field, [](const MissionState& state) { return !state.sources.icebergs.empty(); });
    }
}

void SettingsForm::addMethod() {
    addChoice(
        tr("Method"), "method",
        {tr("Timed (safe)"), tr("Paper: composed"), tr("Paper: one month"), tr("Straight, as drawn")},
        [](const MissionState& state) {
            return state.fliesGivenRoute() ? -1 : static_cast<int>(state.settings.method);
        },
        [](MissionState& state, int index) {
            state.settings.method = static_cast<Method>(index);
            state.givenRoute.reset();
        })
        ->setPlaceholderText(tr("Route as given"));
    showOnlyIf(addTick(tr("Show the paper's route"), "compare", &MissionState::comparesWithPaper,
                       [](MissionState& state, bool isOn) { state.comparesWithPaper = isOn; }),
               isTimed);
    QComboBox* homogeneity = addChoice(
        tr("Homogeneity"), "homogeneity", {tr("None", "homogeneity"), tr("Weak"), tr("Strong")},
        [](const MissionState& state) { return state.splitBetween ? -1 : static_cast<int>(state.homogeneity); },
        [](MissionState& state, int index) {
            state.homogeneity = static_cast<Homogeneity>(index);
            state.splitBetween.reset();
        });
    homogeneity->setToolTip(tr("How readily the paper's cells split along the ice edge"));
    showOnlyIf(homogeneity, [](const MissionState& state) {
        return isPaperMethod(state.settings.method) || state.comparesWithPaper;
    });

    QCheckBox* region = addTick(
        tr("Paper's region only"), "region",
        [](const MissionState& state) { return state.settings.limits.region.has_value(); },
        [](MissionState& state, bool isOn) {
            state.settings.limits.region = isOn ? std::optional(paperRegion) : std::nullopt;
        });
    onDisplay([region](const MissionState& state) {
        const GeoBox box = state.settings.limits.region.value_or(paperRegion);
        region->setText(box == paperRegion ? tr("Paper's region only") : tr("Given region only"));
        region->setToolTip(tr("Keep between longitudes %1 and %2, and latitudes %3 and %4")
                               .arg(box.west)
                               .arg(wrapLongitude(box.east))
                               .arg(box.south)
                               .arg(box.north));
    });
    showOnlyIf(region, [](const MissionState& state) { return !isTimed(state) || state.settings.limits.region; });
}

} // namespace polynya
