#include "app/window/panels/waypoints_panel.h"

#include "app/window/files/importer.h"
#include "app/window/model/mission.h"
#include "planner/geo/place_names.h"
#include "planner/io/routes/route_reader.h"
#include "widgets/common/display_text.h"
#include "widgets/common/icons.h"
#include "widgets/common/units.h"
#include "widgets/panels/summary_label.h"
#include "widgets/panels/text_grid.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QItemSelectionModel>
#include <QKeySequence>
#include <QLineEdit>
#include <QSortFilterProxyModel>
#include <QTableView>
#include <QToolButton>
#include <QVBoxLayout>

namespace polynya {

WaypointsPanel::WaypointsPanel(Mission& mission, Reports& reports, Importer& importer)
    : mission_(mission), importer_(importer), model_(mission, reports), search_(new QLineEdit),
      table_(new QTableView) {
    filter_.setSourceModel(&model_);
    filter_.setFilterCaseSensitivity(Qt::CaseInsensitive);
    search_->setObjectName("waypointSearch");
    search_->setPlaceholderText(tr("Search"));
    search_->setAccessibleName(tr("Search the waypoints"));
    search_->setClearButtonEnabled(true);
    connect(search_, &QLineEdit::textChanged, &filter_, &QSortFilterProxyModel::setFilterFixedString);
    table_->setObjectName("waypoints");
    table_->setAccessibleName(tr("Waypoints"));
    table_->setModel(&filter_);
    table_->setContextMenuPolicy(Qt::ActionsContextMenu);
    makeCompact(*table_);
    table_->horizontalHeader()->setStretchLastSection(false);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        const std::vector<std::size_t> rows = selection();
        emit pointChosen(rows.size() == 1 ? Track{{mission_.state().settings.waypoints[rows.front()].position}}
                                          : Track{});
    });

    auto* head = new QHBoxLayout;
    head->addWidget(search_, 1);
    const auto addTool = [&](const char* icon, const QString& label, const QKeySequence& keys,
                             const std::function<void()>& act) {
        QAction* action = table_->addAction(label, keys, this, act);
        action->setShortcutContext(Qt::WidgetShortcut);
        if (icon != nullptr) {
            QToolButton* button = iconButton(icon, label);
            button->setObjectName(QString(icon) + "Waypoint");
            connect(button, &QToolButton::clicked, this, act);
            head->addWidget(button);
        }
    };
    addTool("add", tr("Add Waypoint"), Qt::Key_Insert, [this] { add(); });
    addTool(nullptr, tr("Copy"), QKeySequence::Copy, [this] { copy(); });
    addTool("paste", tr("Paste Positions or Rows"), QKeySequence::Paste, [this] { paste(); });
    addTool("up", tr("Move Up"), Qt::ALT | Qt::Key_Up, [this] { shift(-1); });
    addTool("down", tr("Move Down"), Qt::ALT | Qt::Key_Down, [this] { shift(1); });
    addTool("remove", tr("Remove Waypoint"), QKeySequence::Delete, [this] { remove(); });
    QVBoxLayout* layout = compactColumnIn(this);
    layout->addLayout(head);
    layout->addWidget(table_, 1);
}

void WaypointsPanel::selectRow(std::size_t index) {
    const QModelIndex cell = model_.index(static_cast<int>(index), 0);
    if (!filter_.mapFromSource(cell).isValid()) {
        search_->clear();
    }
    table_->selectionModel()->setCurrentIndex(filter_.mapFromSource(cell),
                                              QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

std::vector<std::size_t> WaypointsPanel::selection() const {
    std::vector<std::size_t> rows;
    for (const QModelIndex& index : table_->selectionModel()->selectedRows()) {
        rows.push_back(filter_.mapToSource(index).row());
    }
    std::ranges::sort(rows);
    return rows;
}

void WaypointsPanel::add() {
    const MissionState& now = mission_.state();
    const GeoPoint position =
        now.start.value_or(now.settings.waypoints.empty() ? Place{"", {-60, -60}} : now.settings.waypoints.back())
            .position;
    mission_.edit(tr("Add Waypoint"), [&](MissionState& state) { state.addWaypoints({{"", position}}); });
    selectRow(now.settings.waypoints.size() - 1);
    table_->setFocus();
    table_->edit(table_->currentIndex());
}

void WaypointsPanel::paste() {
    constexpr std::size_t mostPastedAtOnce = 10'000;
    const std::string text = QGuiApplication::clipboard()->text().toStdString();
    const Path name = translated(say("the clipboard")).toStdString();
    const auto read = [=](const std::string& columns) { return parsePasted(text, name, columns); };
    RouteFile file;
    // Anything that needs a second look gets the preview.
    if (text.size() > mostPastedAtOnce || !succeeds([&] { file = read(""); }) || !file.warnings.empty() ||
        file.sheet.points.empty()) {
        importer_.preview(name, read, RouteDialog::Use::MoreWaypoints);
        return;
    }
    mission_.edit(tr("Paste Waypoints"), [&](MissionState& state) { state.addWaypoints(waypointsOf(file, name)); });
    selectRow(mission_.state().settings.waypoints.size() - 1);
}

void WaypointsPanel::copy() const {
    QString text;
    for (const std::size_t row : selection()) {
        const Place& place = mission_.state().settings.waypoints[row];
        text += QStringList{asSpreadsheetText(QString::fromStdString(place.name).simplified()),
                            coordinateText(place.position.lat, Axis::Latitude),
                            coordinateText(place.position.lon, Axis::Longitude)}
                    .join('\t') +
                '\n';
    }
    QGuiApplication::clipboard()->setText(text);
}

void WaypointsPanel::remove() {
    mission_.edit(tr("Remove Waypoint"), [rows = selection()](MissionState& state) {
        std::ranges::for_each(rows.rbegin(), rows.rend(), [&](std::size_t row) {
            state.settings.waypoints.erase(state.settings.waypoints.begin() + static_cast<std::ptrdiff_t>(row));
        });
    });
}

void WaypointsPanel::shift(int by) {
    const QModelIndex current = table_->currentIndex();
    if (const QModelIndex beside = current.siblingAtRow(current.row() + by); beside.isValid()) {
        const int other = filter_.mapToSource(beside).row();
        mission_.edit(tr("Reorder Waypoints"), [&](MissionState& state) {
            std::swap(state.settings.waypoints[filter_.mapToSource(current).row()],
                      state.settings.waypoints[other]);
        });
        selectRow(other);
    }
}

} // namespace polynya
