#pragma once

#include "app/window/menus/action_menu.h"

#include <QWidget>

namespace polynya {

class Console;
class Mission;
class PlannedJourney;

/// The larger questions that can be asked of a journey.
class PlanMenu : public ActionMenu {
    Q_OBJECT

public:
    PlanMenu(Mission& mission, PlannedJourney& planned, Console& console, QWidget* window);

signals:
    void keepAsked();
    void studyAsked();
};

} // namespace polynya
