#pragma once

#include "app/window/panels/mission_form.h"

namespace polynya {

class OceanSource;
class Reports;

/// The stops, then the date, the ice to plan on, the limits and the method.
class SettingsForm : public MissionForm {
    Q_OBJECT

public:
    /// It takes `stops` for its first row.
    SettingsForm(Mission& mission, const OceanSource& source, Reports& reports, QWidget* stops);

private:
    void addDeparture();
    void addBestDate();
    void addOutlook();
    void addSpeedAndLimits();
    void addMethod();

    const OceanSource& source_;
    Reports& reports_;
};

} // namespace polynya
