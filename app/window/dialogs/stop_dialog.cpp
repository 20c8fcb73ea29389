#include "app/window/dialogs/stop_dialog.h"

#include "app/window/common/dialog_buttons.h"
#include "widgets/common/date_field.h"
#include "widgets/common/display_text.h"
#include "widgets/common/units.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateEdit>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QWidget>

namespace polynya {

StopDialog::StopDialog(Mission& mission, std::size_t index, QWidget* parent) : QDialog(parent) {
    setAttribute(Qt::WA_DeleteOnClose);
    const Stop stop = mission.state().stops().at(index);
    setWindowTitle(placeText(stop.place));
    auto* rows = new QFormLayout(this);
    const std::optional<Section>& section = stop.terms.section;
    auto* leg = new QComboBox;
    leg->setObjectName("legKind");
    leg->addItems(
        {tr("The best way"), tr("A section, on its straight line"), tr("A section, as often as possible")});
    leg->setCurrentIndex(!section ? 0 : (section->isMost ? 2 : 1));
    rows->addRow(tr("Leg to here"), leg);
    auto* passes = new QSpinBox;
    passes->setObjectName("passes");
    passes->setRange(1, mostPasses);
    passes->setValue(section.value_or(Section{}).passes);
    passes->setToolTip(tr("There and back is two. An even number ends where the section began"));
    rows->addRow(tr("Passes"), passes);
    passes->setEnabled(leg->currentIndex() == 1);
    connect(leg, &QComboBox::currentIndexChanged, passes, [passes](int kind) { passes->setEnabled(kind == 1); });
    auto* stay = new QDoubleSpinBox;
    stay->setObjectName("stay");
    stay->setRange(0, 700);
    stay->setDecimals(1);
    stay->setValue(stop.terms.stayDays);
    rows->addRow(tr("Days on station"), stay);
    const auto addDate = [&](const QString& label, const char* objectName, std::optional<UtcDay> day) {
        auto* tick = new QCheckBox(label);
        QDateEdit* date = makeDateField(objectName);
        date->setAccessibleName(label);
        date->setDate(toQDate(day.value_or(dayOf(mission.state().settings.depart))));
        date->setEnabled(day.has_value());
        tick->setChecked(day.has_value());
        connect(tick, &QCheckBox::toggled, date, &QWidget::setEnabled);
        rows->addRow(tick, date);
        return [date] { return date->isEnabled() ? std::optional(toUtcDay(date->date())) : std::nullopt; };
    };
    const auto earliest = addDate(tr("Arrive no earlier than"), "earliest", stop.terms.earliest);
    const auto latest = addDate(tr("Arrive no later than"), "latest", stop.terms.latest);
    rows->addRow(okAndCancelFor(*this));
    connect(this, &QDialog::accepted, this, [=, &mission] {
        mission.edit(tr("Change Stop"), [&](MissionState& state) {
            // Best order may have moved the stop while the dialog was open.
            const std::vector<Stop> stops = state.stops();
            const std::size_t now = index < stops.size() && stops[index] == stop
                                        ? index
                                        : std::ranges::find(stops, stop) - stops.begin();
            if (now < stops.size()) {
                const bool isMost = leg->currentIndex() == 2;
                state.changeStop(
                    now, {stop.place,
                          {stay->value(), earliest(), latest(),
                           leg->currentIndex() > 0 ? std::optional(Section{isMost ? 1 : passes->value(), isMost})
                                                   : std::nullopt}});
            }
        });
    });
}

} // namespace polynya
