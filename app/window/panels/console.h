#pragma once

#include <QWidget>

#include <array>

class QButtonGroup;
class QHBoxLayout;
class QMenu;
class QSplitter;

namespace polynya {

class PageStack;

/// All that stands beside the map, arranged by what the pilot is doing. The verdict is at the top left, over the
/// forms. The calendar is beside them, and charts and tables have the whole width below.
class Console : public QWidget {
    Q_OBJECT

public:
    enum Task { Plan = 1, Check = 2, AtSea = 4, Any = 7 };
    enum Spot { Forms, Side, Below };

    explicit Console(QWidget* verdict);

    void add(const QString& title, const char* name, Spot spot, int tasks, QWidget* page);
    /// It goes under the calendar, unless the charts need the room.
    void addBanner(QWidget* banner);
    /// What to do next, which is offered beside the tasks.
    void setNextStep(Task task, QAction* step, const QString& label);
    /// An item for each page, which brings it to the front and gives it the keyboard.
    void addActionsTo(QMenu& menu);

    void turnTo(Task task);
    /// Turns to a task that has it, if need be.
    void raise(const QString& name);
    void makeRoomForVerdict(bool isLong);

signals:
    /// Other pages are on show.
    void changed();

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Page {
        QString title;
        QString name;
        Spot spot;
        int tasks;
        QWidget* widget;
    };

    void shareHeight();

    std::vector<Page> pages_;
    std::array<PageStack*, 3> spots_;
    QButtonGroup* tasks_;
    QHBoxLayout* head_;
    std::vector<std::pair<Task, QWidget*>> nextSteps_;
    QSplitter* left_;
    QSplitter* rows_;
    QWidget* bannerHolder_ = new QWidget;
    Task task_ = Plan;
    bool isVerdictLong_ = false;
};

} // namespace polynya
