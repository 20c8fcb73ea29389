#include "app/window/dialogs/area_dialog.h"

#include "app/window/common/dialog_buttons.h"
#include "app/window/model/mission.h"
#include "widgets/common/date_field.h"
#include "widgets/common/display_text.h"

#include <QGridLayout>
#include <QLabel>
#include <QRadioButton>

namespace polynya {

AreaDialog::AreaDialog(Mission& mission, std::size_t index, UtcDay shown, bool isTracedIce, QWidget* parent)
    : QDialog(parent) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Keep-out Area"));
    const DrawnArea area = mission.state().areas.at(index);
    auto* lasting = new QRadioButton(tr("Keep out for &good"));
    lasting->setObjectName("areaLasts");
    auto* expiring = new QRadioButton(tr("Keep out &until the end of"));
    expiring->setObjectName("areaExpires");
    QDateEdit* lastDay = makeDateField("areaLastDay");
    lastDay->setAccessibleName(tr("Last day"));
    lastDay->setDate(toQDate(area.lastDay.value_or(shown + RegionalCharts::rulesFor)));
    lastDay->setEnabled(false);
    connect(expiring, &QRadioButton::toggled, lastDay, &QWidget::setEnabled);
    (area.lastDay || isTracedIce ? expiring : lasting)->setChecked(true);
    auto* advice = new QLabel(
        tr("Ice drifts, and the area does not. Leave room round it, and trace it again on the next image."));
    advice->setWordWrap(true);

    auto* layout = new QGridLayout(this);
    layout->addWidget(expiring, 0, 0);
    layout->addWidget(lastDay, 0, 1);
    layout->addWidget(lasting, 1, 0, 1, 2);
    layout->addWidget(advice, 2, 0, 1, 2);
    layout->addWidget(okAndCancelFor(*this), 3, 0, 1, 2);
    connect(this, &QDialog::accepted, this, [=, &mission] {
        mission.edit(tr("Change When an Area Expires"), [&](MissionState& state) {
            if (const auto found = std::ranges::find(state.areas, area); found != state.areas.end()) {
                found->lastDay = expiring->isChecked() ? std::optional(toUtcDay(lastDay->date())) : std::nullopt;
            }
        });
    });
}

} // namespace polynya
