#pragma once

#include <QIcon>

class QToolButton;

namespace polynya {

/// The icon with this id in resources/icons.svg. It follows the palette, and is sharp at any density.
QIcon iconNamed(const char* id);
/// `help` is its tool tip and its accessible name.
QToolButton* iconButton(const char* icon, const QString& help);

} // namespace polynya
