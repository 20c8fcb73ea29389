#pragma once

#include "planner/geo/geo_point.h"

#include <QAbstractTableModel>

#include <vector>

namespace polynya {

class Mission;
class Reports;

/// The mission's waypoints as name, latitude and longitude. Each change is an edit of the mission.
class WaypointModel : public QAbstractTableModel {
    Q_OBJECT

public:
    WaypointModel(Mission& mission, Reports& reports);

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(places_.size());
    }
    int columnCount(const QModelIndex& /*parent*/) const override { return 3; }
    Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
    }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    /// Either coordinate's cell also takes a whole position. Text that cannot be read is reported, and changes
    /// nothing.
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void follow();

    Mission& mission_;
    Reports& reports_;
    std::vector<Place> places_;
};

} // namespace polynya
