#pragma once

#include "planner/mission/mission_state.h"

#include <QStringListModel>
#include <QWidget>

class QComboBox;
class QGridLayout;
class QLabel;
class QMenu;
class QPushButton;

namespace polynya {

class Mission;
class OceanSource;
class Reports;

/// The start, the stops on the way and the goal, each typed or chosen from the waypoints and real places.
class StopsForm : public QWidget {
    Q_OBJECT

public:
    StopsForm(Mission& mission, const OceanSource& source, Reports& reports);

signals:
    void bestOrderAsked();

private:
    struct Row {
        QComboBox* field;
        QLabel* terms;
    };

    void addRow(const QString& name, const char* objectName);
    void commit(std::size_t row);
    void openTerms(std::size_t row);
    /// Among the mission's stops.
    std::size_t indexOf(std::size_t row) const;
    void fillMenu(QMenu& menu, std::size_t row);
    void rebuild(std::size_t count);
    void display();
    /// The row's stop, if it is set.
    std::optional<Stop> stopIn(std::size_t row) const;

    Mission& mission_;
    const OceanSource& source_;
    Reports& reports_;
    QGridLayout* grid_;
    QPushButton* bestOrder_;
    /// The start, each stop on the way, and the goal.
    std::vector<Row> rows_;
    /// An empty row before the goal awaits a new stop.
    bool isAdding_ = false;
    QStringListModel names_;
};

} // namespace polynya
