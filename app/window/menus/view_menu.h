#pragma once

#include "app/window/menus/action_menu.h"

#include <QWidget>

namespace polynya {

class Console;
class MapPanel;

/// Where the map looks, which panels are on show, and the units, colours and language.
class ViewMenu : public ActionMenu {
    Q_OBJECT

public:
    ViewMenu(MapPanel& panel, Console& console, QWidget* window);

signals:
    void languageChosen();
};

} // namespace polynya
