#pragma once

#include "app/window/model/mission.h"

#include <QMenu>

namespace polynya {

/// A menu about parts of the mission as it is now. Background work may edit the mission while it is open, so any
/// edit closes it. It deletes itself.
class PassingMenu : public QMenu {
public:
    PassingMenu(const Mission& mission, QWidget* parent) : QMenu(parent) {
        setAttribute(Qt::WA_DeleteOnClose);
        connect(&mission, &Mission::changed, this, [this] {
            for (QAction* action : actions()) {
                action->setEnabled(false);
            }
            close();
        });
    }
};

} // namespace polynya
