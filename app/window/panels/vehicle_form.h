#pragma once

#include "app/window/panels/mission_form.h"

#include <QCheckBox>
#include <QComboBox>

namespace polynya {

class Reports;

/// The vehicle and its battery: chosen from the presets, edited, and saved by name.
class VehicleForm : public MissionForm {
    Q_OBJECT

public:
    VehicleForm(Mission& mission, Reports& reports);

private:
    void addNameRow();
    void addBattery();
    void addThrottle();
    void listVehicles();
    void askAndSave();
    /// Reports a failure, and lists the vehicles afresh.
    void changeSaved(const std::function<void()>& change);

    Reports& reports_;
    std::vector<Vehicle> vehicles_;
    QComboBox* names_;
};

} // namespace polynya
