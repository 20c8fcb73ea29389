#pragma once

#include "app/window/menus/action_menu.h"

#include <QWidget>

namespace polynya {

class MapEditor;
class Mission;

/// Undo and redo, and the tools for editing on the map.
class EditMenu : public ActionMenu {
    Q_OBJECT

public:
    EditMenu(Mission& mission, MapEditor& editor, QWidget* window);
};

} // namespace polynya
