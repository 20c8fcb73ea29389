#pragma once

#include "app/window/dialogs/passing_menu.h"
#include "app/window/map/map_editor.h"

#include <QWidget>

namespace polynya {

/// What can be done at one spot on the map. It deletes itself when it closes, or when the mission changes under it.
class MapMenu : public PassingMenu {
    Q_OBJECT

public:
    MapMenu(Mission& mission, MapEditor& editor, const Place& place, MapHandle handle, QWidget* parent);

private:
    void addEdit(const QString& label, const Mission::Change& change);
    void addForHandle(MapHandle handle, MapEditor& editor);

    Mission& mission_;
};

} // namespace polynya
