#pragma once

#include <QSettings>

namespace polynya {

/// What the window remembers between runs, apart from missions.
QSettings preferences();

/// "system", "light" or "dark".
void applyTheme(const QString& name);
/// "system", "en" or "es". Only widgets that are made afterwards speak it.
void applyLanguage(const QString& code);

} // namespace polynya
