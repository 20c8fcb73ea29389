#include "app/window/panels/waypoint_model.h"

#include "app/window/model/mission.h"
#include "app/window/model/reports.h"
#include "widgets/common/display_text.h"
#include "widgets/common/units.h"

namespace polynya {
namespace {

GeoPoint withCoordinate(GeoPoint position, const std::string& text, Axis axis) {
    try {
        (axis == Axis::Latitude ? position.lat : position.lon) = parseCoordinate(text, axis);
        return position;
    } catch (const Problem& asOne) {
        try {
            return parsePosition(text);
        } catch (const Problem&) {
            // NOLINTNEXTLINE(bugprone-exception-copy-constructor-throws): only an allocation failure can throw.
            throw asOne;
        }
    }
}

} // namespace

WaypointModel::WaypointModel(Mission& mission, Reports& reports)
    : mission_(mission), reports_(reports), places_(mission.state().settings.waypoints) {
    connect(&mission, &Mission::changed, this, &WaypointModel::follow);
    connect(&Units::shared(), &Units::changed, this, [this] {
        beginResetModel();
        endResetModel();
    });
}

QVariant WaypointModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return role == Qt::DisplayRole && orientation == Qt::Horizontal
               ? QStringList{tr("Name"), tr("Latitude"), tr("Longitude")}.value(section)
               : QVariant();
}

QVariant WaypointModel::data(const QModelIndex& index, int role) const {
    if (role == Qt::ToolTipRole && index.column() == 0) {
        return asRichText(QString::fromStdString(places_[index.row()].name));
    }
    if (role != Qt::DisplayRole && role != Qt::EditRole) {
        return {};
    }
    const Place& place = places_[index.row()];
    if (index.column() == 0) {
        return QString::fromStdString(place.name);
    }
    return index.column() == 1 ? coordinateText(place.position.lat, Axis::Latitude)
                               : coordinateText(place.position.lon, Axis::Longitude);
}

bool WaypointModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    // Text that was only looked at must not round the position.
    if (value == data(index, role)) {
        return false;
    }
    Place place = places_[index.row()];
    const std::string text = value.toString().trimmed().toStdString();
    try {
        place = index.column() == 0
                    ? Place{text, place.position}
                    : Place{place.name, withCoordinate(place.position, text,
                                                       index.column() == 1 ? Axis::Latitude : Axis::Longitude)};
    } catch (const Problem& problem) {
        reports_.report(problem);
        return false;
    }
    mission_.edit(tr("Change Waypoint"), [&](MissionState& state) { state.changeWaypoint(index.row(), place); });
    return true;
}

void WaypointModel::follow() {
    const std::vector<Place>& now = mission_.state().settings.waypoints;
    if (now.size() != places_.size()) {
        beginResetModel();
        places_ = now;
        endResetModel();
    } else if (now != places_) {
        places_ = now;
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, 2));
    }
}

} // namespace polynya
