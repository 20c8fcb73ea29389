#pragma once

#include "app/window/dialogs/import_dialog.h"
#include "app/window/main_window.h"
#include "planner/geo/place_names.h"
#include "tests/support/test_files.h"
#include "widgets/map/map_view.h"
#include "widgets/panels/notice_list.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QDialogButtonBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QKeySequence>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QPushButton>
#include <QTest>
#include <QTimer>
#include <QWidget>

#include <utility>

namespace polynya {

/// A fast vehicle that must wait for the spring's ice, between two of the paper's waypoints.
inline Options springCrossing() {
    return {.speed = "3", .from = "Falklands", .to = StopOption{"Palmer"}, .depart = "2027-11-01"};
}

/// The real window, worked with mouse and key events. It has a home of its own, unless it is given one.
class WindowDriver {
    ScratchHome home_;

public:
    explicit WindowDriver(const Options& options = {}, const Path& home = {})
        : home_(home), window(firstMission(options, parseTime("2027-01-15"))) {
        QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        window.show();
        require(QTest::qWaitForWindowActive(&window), "the window did not open");
        settle();
    }

    void settle() const {
        constexpr int patienceMs = 120'000;
        // Idle twice running, so that layouts have settled too.
        require(
            QTest::qWaitFor(
                [this, wasIdle = false]() mutable { return std::exchange(wasIdle, !window.isBusy()) && wasIdle; },
                patienceMs),
            "the window stayed busy");
    }

    template <class Part>
    Part* find(const char* name = nullptr) const {
        Part* part = window.findChild<Part*>(QString(name));
        require(part != nullptr, "a part of the window is missing");
        return part;
    }
    const MissionState& state() { return window.mission().state(); }
    MapView* map() const { return find<MapView>(); }
    std::shared_ptr<const Journey> journey() { return window.planned().journey(); }
    QPoint pixelOf(std::string_view place) {
        return map()
            ->viewport()
            .toScreen(findPlace(place, window.mission().state().settings.waypoints).position)
            .toPoint();
    }

    void click(std::string_view place) {
        hover(map(), pixelOf(place));
        QTest::mouseClick(map(), Qt::LeftButton, {}, pixelOf(place));
        settle();
    }
    /// From the menu of a right click there. Returns the item's row.
    qsizetype chooseOnMap(std::string_view place, const QString& item) {
        QContextMenuEvent ask(QContextMenuEvent::Mouse, pixelOf(place), map()->mapToGlobal(pixelOf(place)));
        QApplication::sendEvent(map(), &ask);
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        const QList<QAction*> actions = menu->actions();
        const auto chosen = std::ranges::find(actions, item, &QAction::text);
        require(chosen != actions.end(), "the menu lacks the item");
        // Qt 6.8 ignores a click from a mouse that has not travelled.
        const QPoint middle = menu->actionGeometry(*chosen).center();
        for (int left = 8; left >= 0; --left) {
            QTest::mouseMove(menu->windowHandle(), middle - QPoint(3 * left, 0));
        }
        QTest::mouseClick(menu, Qt::LeftButton, {}, middle);
        settle();
        return chosen - actions.begin();
    }
    void press(const QKeySequence& keys) {
        // With no window manager, nothing gives the keyboard back after a dialog.
        window.activateWindow();
        require(QTest::qWaitForWindowActive(&window), "the window lost the keyboard");
        QTest::keySequence(window.windowHandle(), keys);
        settle();
    }

    void push(const char* button) const {
        QTest::mouseClick(find<QAbstractButton>(button), Qt::LeftButton, {}, {6, 8});
        settle();
    }

    void drag(QPoint from, QPoint to) const {
        QTest::mousePress(map(), Qt::LeftButton, {}, from);
        QTest::mouseMove(map(), (from + to) / 2);
        QTest::mouseMove(map(), to);
        QTest::mouseRelease(map(), Qt::LeftButton, {}, to);
        settle();
    }
    void hover(QWidget* widget, QPoint pixel) const {
        QTest::mouseMove(window.windowHandle(), widget->mapTo(&window, pixel));
    }
    void type(const char* field, const QString& text) const {
        auto* widget = find<QWidget>(field);
        widget->setFocus();
        QTest::keySequence(widget, QKeySequence::SelectAll);
        QTest::keyClicks(widget, text);
        QTest::keyClick(widget, Qt::Key_Return);
        settle();
    }
    void drop(const Path& path) {
        QMimeData files;
        files.setUrls({QUrl::fromLocalFile(path.c_str())});
        QDragEnterEvent enter({400, 200}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QDropEvent release({400, 200}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QApplication::sendEvent(&window, &enter);
        QApplication::sendEvent(&window, &release);
        QCoreApplication::processEvents();
        settle();
    }
    void chooseFile(const char* action, const Path& path) {
        chooseFile([=, this] { find<QAction>(action)->trigger(); }, path);
    }

    void chooseFile(const std::function<void()>& open, const Path& path) {
        enterFile(open, path);
        confirm();
    }

    /// Enters the path in the file dialog that `open` brings up.
    void enterFile(const std::function<void()>& open, const Path& path) {
        answerFileDialog(path);
        open();
        settle();
    }
    /// Call just before it opens.
    void answerFileDialog(const Path& path) {
        QTimer::singleShot(0, &window, [this, path] {
            auto* field = find<QFileDialog>()->findChild<QLineEdit*>("fileNameEdit");
            // Set whole, since typing opens a list of completions that would take the Return key.
            field->setText(path.c_str());
            QTest::keyClick(field, Qt::Key_Return);
        });
    }
    /// Presses OK in the dialog that is open, if there is one.
    void confirm() const {
        for (auto* buttons : window.findChildren<QDialogButtonBox*>()) {
            if (QPushButton* ok = buttons->button(QDialogButtonBox::Ok); ok != nullptr && ok->isVisible()) {
                QTest::mouseClick(ok, Qt::LeftButton);
                settle();
                return;
            }
        }
    }
    QString notices(Notice::Kind kind, const char* list = "result") const {
        QString text;
        for (const Notice& notice : find<NoticeList>(list)->notices()) {
            text += notice.kind == kind ? notice.text : "";
        }
        return text;
    }

    MainWindow window;

private:
    static void require(bool holds, const char* fault) {
        if (!holds) {
            throw std::runtime_error(fault);
        }
    }
};

} // namespace polynya
