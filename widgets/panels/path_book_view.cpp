#include "widgets/panels/path_book_view.h"

#include "planner/geo/position_text.h"
#include "widgets/charts/study_charts.h"
#include "widgets/common/colours.h"
#include "widgets/common/display_text.h"

#include <QHeaderView>
#include <QLabel>
#include <QTableWidget>
#include <QVBoxLayout>

namespace polynya {
namespace {

QTableWidget* makeTable(const char* objectName, const QString& accessibleName, const QStringList& headings) {
    auto* table = new QTableWidget(0, static_cast<int>(headings.size()));
    table->setObjectName(objectName);
    table->setAccessibleName(accessibleName);
    table->setHorizontalHeaderLabels(headings);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setTabKeyNavigation(false);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 4);
    return table;
}

} // namespace

PathBookView::PathBookView(QWidget* parent)
    : QSplitter(parent), openings_(makeTable("openings", tr("Open waypoints by month"), StudyCharts::monthNames())),
      routes_(makeTable("routes", tr("Routes from the chosen waypoint"), {tr("Route to"), tr("Days")})) {
    auto* key = new QLabel(
        tr("Blue months are open, and give the number of routes of at most 30 days. Click one to list them."));
    key->setWordWrap(true);
    auto* months = new QWidget;
    auto* column = new QVBoxLayout(months);
    column->setContentsMargins({});
    column->addWidget(openings_, 1);
    column->addWidget(key);
    routes_->setToolTip(tr("Click a route to show it on the map"));
    routes_->setSelectionBehavior(QAbstractItemView::SelectRows);
    routes_->verticalHeader()->hide();
    routes_->horizontalHeader()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    addWidget(months);
    addWidget(routes_);
    setStretchFactor(0, 1);
    connect(openings_, &QTableWidget::currentCellChanged, this, &PathBookView::listRoutes);
    const auto pick = [this](int row) {
        emit routePicked(study_->waypoints[listed_[row].from], study_->waypoints[listed_[row].to],
                         makeMonth(study_->years[year_], openings_->currentColumn() + 1));
    };
    connect(routes_, &QTableWidget::cellClicked, this, pick);
    connect(routes_, &QTableWidget::cellActivated, this, pick);
}

void PathBookView::display(std::shared_ptr<const Study> study, std::size_t configuration, std::size_t year) {
    study_ = std::move(study);
    configuration_ = configuration;
    year_ = year;
    const QSignalBlocker blocker(openings_);
    openings_->setRowCount(static_cast<int>(study_->waypoints.size()));
    for (int row = 0; row < openings_->rowCount(); ++row) {
        openings_->setVerticalHeaderItem(
            row, new QTableWidgetItem(QString::fromStdString(labelOf(study_->waypoints[row]))));
        for (int month = 0; month < 12; ++month) {
            auto* item = new QTableWidgetItem;
            item->setTextAlignment(Qt::AlignCenter);
            if (monthAt(month).isWaypointOpen[row]) {
                item->setText(
                    QString::number(std::ranges::count(monthAt(month).routes, row, &StudyMonth::Entry::from)));
                item->setBackground(colours::sea);
                item->setForeground(colours::ink);
            }
            openings_->setItem(row, month, item);
        }
    }
    listRoutes();
}

void PathBookView::listRoutes() {
    listed_.clear();
    if (openings_->currentRow() >= 0) {
        std::ranges::copy_if(
            monthAt(openings_->currentColumn()).routes, std::back_inserter(listed_),
            [this](const StudyMonth::Entry& entry) { return entry.from == openings_->currentRow(); });
    }
    std::ranges::sort(listed_, {}, &StudyMonth::Entry::days);
    routes_->clearContents();
    routes_->setRowCount(static_cast<int>(listed_.size()));
    for (int row = 0; row < routes_->rowCount(); ++row) {
        routes_->setItem(row, 0,
                         new QTableWidgetItem(QString::fromStdString(labelOf(study_->waypoints[listed_[row].to]))));
        routes_->setItem(row, 1, new QTableWidgetItem(numberText(listed_[row].days, 1)));
        routes_->item(row, 1)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
    }
}

} // namespace polynya
