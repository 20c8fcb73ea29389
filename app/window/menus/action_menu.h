#pragma once

#include <QAction>
#include <QKeySequence>
#include <QMenu>

#include <functional>

namespace polynya {

/// A menu whose items have names, by which the tool bar and tests find them.
class ActionMenu : public QMenu {
    Q_OBJECT

public:
    using QMenu::QMenu;

    QAction* addItem(const QString& text, const char* objectName, const std::function<void()>& act,
                     const QKeySequence& keys = {}, const char* icon = nullptr);
    /// A submenu of which one item is ticked. The choice is remembered under `key`, and given to `apply` when it
    /// changes.
    void addPreference(const QString& title, const QString& key,
                       const std::vector<std::pair<QString, QString>>& labelsAndValues,
                       const std::function<void()>& apply);
};

} // namespace polynya
