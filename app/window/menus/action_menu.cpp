#include "app/window/menus/action_menu.h"

#include "app/window/common/preferences.h"
#include "widgets/common/icons.h"

#include <QAction>
#include <QActionGroup>
#include <QKeySequence>
#include <QMenu>

namespace polynya {

QAction* ActionMenu::addItem(const QString& text, const char* objectName, const std::function<void()>& act,
                             const QKeySequence& keys, const char* icon) {
    QAction* action = addAction(text, keys, this, act);
    action->setObjectName(objectName);
    if (icon != nullptr) {
        action->setIcon(iconNamed(icon));
        action->setToolTip(
            keys.isEmpty() ? action->iconText()
                           : QString("%1 (%2)").arg(action->iconText(), keys.toString(QKeySequence::NativeText)));
    }
    return action;
}

void ActionMenu::addPreference(const QString& title, const QString& key,
                               const std::vector<std::pair<QString, QString>>& labelsAndValues,
                               const std::function<void()>& apply) {
    QMenu* menu = addMenu(title);
    auto* group = new QActionGroup(menu);
    const QString chosen = preferences().value(key, labelsAndValues.front().second).toString();
    for (const auto& [label, value] : labelsAndValues) {
        QAction* action = menu->addAction(label, this, [=, value = value] {
            preferences().setValue(key, value);
            apply();
        });
        action->setObjectName(key + '-' + value);
        action->setCheckable(true);
        action->setChecked(value == chosen);
        group->addAction(action);
    }
}

} // namespace polynya
