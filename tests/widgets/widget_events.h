#pragma once

#include <QApplication>
#include <QMouseEvent>
#include <QWidget>

namespace polynya {

/// Sent straight to the widget, since QTest's move with no button down depends on where the last test left the
/// cursor.
inline void hoverOver(QWidget& widget, QPointF pixel) {
    QMouseEvent move(QEvent::MouseMove, pixel, widget.mapToGlobal(pixel), Qt::NoButton, {}, {});
    QApplication::sendEvent(&widget, &move);
}

} // namespace polynya
