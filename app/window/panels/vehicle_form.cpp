#include "app/window/panels/vehicle_form.h"

#include "app/window/model/mission.h"
#include "app/window/model/reports.h"
#include "planner/io/saved_vehicles.h"
#include "widgets/common/icons.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace polynya {
namespace {

bool isPowered(const MissionState& state) {
    return state.settings.power.throttle.has_value();
}

auto partOfPower(double Power::* part) {
    return [part](MissionState& state) -> double& { return state.settings.power.*part; };
}

auto partOfThrottle(double Throttle::* part) {
    return [part, unused = 1.0](MissionState& state) mutable -> double& {
        return isPowered(state) ? (*state.settings.power.throttle).*part : unused;
    };
}

} // namespace

VehicleForm::VehicleForm(Mission& mission, Reports& reports)
    : MissionForm(mission), reports_(reports), names_(new QComboBox) {
    addNameRow();
    addNumber({tr("Speed"), "vehicleSpeed", tr("The vehicle's speed through the water"), 0.02, 100,
               [](MissionState& state) -> double& { return state.settings.speedKmh; }, speedUnit});
    addNumber({tr("Dives to"), "dive", tr("Currents are averaged from the surface to this depth"), 0, 11000,
               [](MissionState& state) -> double& { return state.sources.diveM; }, fixedUnit(tr("m"), 0)})
        ->setSpecialValueText(tr("Surface"));
    for (QDoubleSpinBox* field : addLimits(LimitRow::Topic::Vehicle)) {
        field->setSpecialValueText(tr("Any"));
    }
    addBattery();
    addThrottle();
    auto* note = new QLabel(tr("Presets are approximate. Check them against your own vehicle."));
    note->setWordWrap(true);
    note->setForegroundRole(QPalette::PlaceholderText);
    rows().addRow(note);
    listVehicles();
}

void VehicleForm::addNameRow() {
    names_->setObjectName("vehicle");
    names_->setAccessibleName(tr("Vehicle"));
    names_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    QToolButton* save = iconButton("save", tr("Save this vehicle by name"));
    QToolButton* forget = iconButton("remove", tr("Forget this saved vehicle"));
    save->setObjectName("saveVehicle");
    auto* row = new QHBoxLayout;
    row->addWidget(names_, 1);
    row->addWidget(save);
    row->addWidget(forget);
    rows().addRow(row);
    connect(names_, &QComboBox::activated, this, [this](int index) {
        mission().edit(tr("Choose Vehicle"), [&](MissionState& state) {
            Vehicle chosen = vehicles_[index];
            // The pilot's least depth is never lowered unasked.
            chosen.minDepthM = std::max(chosen.minDepthM, state.settings.limits.minDepthM);
            state.setVehicle(chosen);
        });
    });
    connect(save, &QToolButton::clicked, this, &VehicleForm::askAndSave);
    connect(forget, &QToolButton::clicked, this,
            [this] { changeSaved([this] { forgetVehicle(mission().state().settings.vehicleName); }); });
    onDisplay([=, this](const MissionState& state) {
        const auto known = std::ranges::find_if(vehicles_, [own = state.vehicle()](Vehicle each) {
            each.minDepthM = std::max(each.minDepthM, own.minDepthM);
            return each == own;
        });
        const QString name = QString::fromStdString(state.settings.vehicleName);
        names_->setPlaceholderText(name.isEmpty() ? tr("Choose a vehicle") : tr("%1 (changed)").arg(name));
        names_->setCurrentIndex(known == vehicles_.end() ? -1 : static_cast<int>(known - vehicles_.begin()));
        names_->update();
        forget->setEnabled(known != vehicles_.end() && std::ranges::count(presetVehicles(), *known) == 0);
    });
}

void VehicleForm::addBattery() {
    const auto capacity = [] { return Units::shared().capacity(); };
    const auto energy = [] { return Units::shared().energy(); };
    const auto draw = [] { return Units::shared().draw(); };
    addNumber(
        {tr("Capacity"), "capacity", tr("Of the full battery"), 0, 1e4, partOfPower(&Power::capacityKwh), capacity})
        ->setSpecialValueText(tr("Not known"));
    addNumber({tr("Already used"), "used", tr("Before this journey begins"), 0, 1e4, partOfPower(&Power::usedKwh),
               energy});
    addNumber(
        {tr("Draw, moving"), "drawMoving", tr("In all, with sensors"), 0, 1e5, partOfPower(&Power::movingW), draw});
    addNumber({tr("Draw, waiting"), "drawWaiting", tr("A powered vehicle also pays to stem the current"), 0, 1e5,
               partOfPower(&Power::waitingW), draw});
    addNumber({tr("Reserve"), "reserve", tr("The share of the battery to arrive with"), 0, 100,
               partOfPower(&Power::reservePercent), fixedUnit("%", 0)});
    addNumber({tr("Voltage"), "volts", tr("Turns amp-hours into energy. View > Battery shows them"), 0, 1000,
               partOfPower(&Power::volts), fixedUnit(tr("V"), 2)})
        ->setSpecialValueText(tr("Not known"));
    onDisplay([](const MissionState& state) {
        Units::shared().setBattery(state.settings.power.volts, state.settings.power.capacityKwh);
    });
}

void VehicleForm::addThrottle() {
    addTick(tr("Draw grows with speed"), "powered", isPowered, [](MissionState& state, bool isOn) {
        const double kmh = state.settings.speedKmh;
        state.settings.power.throttle =
            isOn ? std::optional(Throttle{.ratedKmh = kmh, .slowestKmh = kmh / 2, .fastestKmh = kmh})
                 : std::nullopt;
        state.settings.savesEnergy = false;
    });
    showOnlyIf(addTick(
                   tr("Pick the speed that uses least"), "savesEnergy",
                   [](const MissionState& state) { return state.settings.savesEnergy; },
                   [](MissionState& state, bool isOn) { state.settings.savesEnergy = isOn; }),
               isPowered);
    for (const Number& number :
         {Number{tr("Slowest"), "slowest", tr("The least speed to try"), 0.02, 100,
                 partOfThrottle(&Throttle::slowestKmh), speedUnit},
          Number{tr("Fastest"), "fastest", tr("The greatest speed to try"), 0.02, 100,
                 partOfThrottle(&Throttle::fastestKmh), speedUnit},
          Number{tr("Draw is for"), "rated", tr("The speed at which the moving draw was measured"), 0.02, 100,
                 partOfThrottle(&Throttle::ratedKmh), speedUnit},
          Number{tr("Exponent"), "exponent", tr("Propulsion grows as the speed to this power"), 1, 6,
                 partOfThrottle(&Throttle::exponent), fixedUnit("", 2)}}) {
        showOnlyIf(addNumber(number), isPowered);
    }
}

void VehicleForm::listVehicles() {
    try {
        vehicles_ = knownVehicles();
    } catch (const Problem& problem) {
        vehicles_ = presetVehicles();
        reports_.setNotes({problem.message()});
    }
    names_->clear();
    for (const Vehicle& vehicle : vehicles_) {
        names_->addItem(QString::fromStdString(vehicle.name));
    }
    display();
}

void VehicleForm::askAndSave() {
    Vehicle vehicle = mission().state().vehicle();
    vehicle.name = QInputDialog::getText(this, tr("Save Vehicle"), tr("Name"), QLineEdit::Normal,
                                         QString::fromStdString(vehicle.name))
                       .trimmed()
                       .toStdString();
    if (!vehicle.name.empty()) {
        changeSaved([&] {
            saveVehicle(vehicle);
            mission().edit(tr("Choose Vehicle"), [&](MissionState& state) { state.setVehicle(vehicle); });
        });
    }
}

void VehicleForm::changeSaved(const std::function<void()>& change) {
    try {
        change();
    } catch (const Problem& problem) {
        reports_.report(problem);
    }
    listVehicles();
}

} // namespace polynya
