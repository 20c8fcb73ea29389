#pragma once

#include <QWidget>

class QButtonGroup;
class QGridLayout;
class QStackedWidget;

namespace polynya {

/// Pages, of which some are on offer at a time, under rows of buttons that choose among those.
class PageStack : public QWidget {
    Q_OBJECT

public:
    PageStack();

    void add(const QString& title, const char* name, QWidget* page);
    /// It hides if there are none, and has no buttons for just one.
    void offer(const QList<QWidget*>& pages);
    void bringToFront(QWidget* page);

signals:
    void changed();

private:
    QGridLayout* grid_;
    QButtonGroup* buttons_;
    QStackedWidget* pages_;
};

} // namespace polynya
