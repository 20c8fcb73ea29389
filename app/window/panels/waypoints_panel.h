#pragma once

#include "app/window/panels/waypoint_model.h"
#include "planner/model/journey.h"

#include <QSortFilterProxyModel>
#include <QWidget>

class QLineEdit;
class QTableView;

namespace polynya {

class Importer;
class Mission;
class Reports;

/// The table of waypoints: search, rename, reorder, and type or paste positions.
class WaypointsPanel : public QWidget {
    Q_OBJECT

public:
    WaypointsPanel(Mission& mission, Reports& reports, Importer& importer);

    void selectRow(std::size_t index);

signals:
    void pointChosen(const polynya::Track& point);

private:
    /// In rising order, counted in the whole list.
    std::vector<std::size_t> selection() const;
    void add();
    void paste();
    void copy() const;
    void remove();
    void shift(int by);

    Mission& mission_;
    Importer& importer_;
    WaypointModel model_;
    QSortFilterProxyModel filter_;
    QLineEdit* search_;
    QTableView* table_;
};

} // namespace polynya
