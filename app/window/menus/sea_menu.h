#pragma once

#include "app/window/menus/action_menu.h"

namespace polynya {

class Importer;
class Mission;
class PlannedJourney;
class SeaCommands;
class SeaStatus;

/// Following a vehicle: its logs and fixes, the new route, and the report for the next watch.
class SeaMenu : public ActionMenu {
    Q_OBJECT

public:
    SeaMenu(const Mission& mission, const PlannedJourney& planned, SeaStatus& status, SeaCommands& commands,
            Importer& importer, QWidget* window);

signals:
    void fixAsked();
    void reportAsked();
};

} // namespace polynya
