#include "widgets/panels/text_grid.h"

#include "widgets/common/colours.h"
#include "widgets/common/display_text.h"

#include <QAbstractItemView>
#include <QAbstractTableModel>
#include <QCache>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QItemSelectionModel>
#include <QKeyEvent>
#include <QKeySequence>
#include <QRegularExpression>
#include <QScopedValueRollback>
#include <QTableView>

namespace polynya {

class TextGrid::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void reset(TextRows replacement) {
        beginResetModel();
        rows = std::move(replacement);
        made_.clear();
        endResetModel();
    }

    int rowCount(const QModelIndex& /*parent*/) const override { return static_cast<int>(rows.count); }
    int columnCount(const QModelIndex& /*parent*/) const override { return static_cast<int>(rows.headings.size()); }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        return role == Qt::DisplayRole && orientation == Qt::Horizontal ? rows.headings.value(section) : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::BackgroundRole && rows.isFlagged && rows.isFlagged(index.row())) {
            return colours::faded(colours::failure, 50);
        }
        if (role != Qt::DisplayRole && role != Qt::ToolTipRole) {
            return {};
        }
        if (!made_.contains(index.row())) {
            made_.insert(index.row(), new QStringList(rows.row(index.row())));
        }
        const QString text = made_[index.row()]->value(index.column());
        return role == Qt::ToolTipRole && !text.isEmpty() ? asRichText(text) : text;
    }

    TextRows rows;

private:
    /// The view asks for each cell several times, and a row may be costly to make.
    mutable QCache<int, QStringList> made_{500};
};

TextGrid::TextGrid(const char* objectName, const QString& accessibleName) : model_(new Model(this)) {
    setObjectName(objectName);
    setAccessibleName(accessibleName);
    setModel(model_);
    makeCompact(*this);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (!isMarking_ && selectedRow() >= 0) {
            emit rowChosen(selectedRow());
        }
    });
}

void TextGrid::setRows(TextRows rows) {
    model_->reset(std::move(rows));
    // Or the last column would be squeezed, and not only stretched.
    horizontalHeader()->setStretchLastSection(false);
    resizeColumnsToContents();
    horizontalHeader()->setStretchLastSection(true);
}

int TextGrid::selectedRow() const {
    return selectionModel()->isSelected(currentIndex()) ? currentIndex().row() : -1;
}

void TextGrid::markRow(int row) {
    if (row != selectedRow()) {
        const QScopedValueRollback marking(isMarking_, true);
        selectionModel()->setCurrentIndex(model_->index(row, 0),
                                          QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    }
}

void TextGrid::keyPressEvent(QKeyEvent* event) {
    if (!event->matches(QKeySequence::Copy)) {
        QTableView::keyPressEvent(event);
        return;
    }
    QString text = model_->rows.headings.join('\t') + '\n';
    QModelIndexList selected = selectionModel()->selectedRows();
    std::ranges::sort(selected, {}, &QModelIndex::row);
    for (const QModelIndex& index : selected) {
        QStringList cells = model_->rows.row(index.row());
        std::ranges::transform(cells, cells.begin(), asSpreadsheetText);
        text += cells.join('\t') + '\n';
    }
    QGuiApplication::clipboard()->setText(text);
}

void makeCompact(QTableView& table) {
    constexpr int rowsMeasured = 60;
    QFont small = table.font();
    small.setPointSizeF(0.88 * small.pointSizeF());
    table.setFont(small);
    table.setSelectionBehavior(QAbstractItemView::SelectRows);
    table.setTabKeyNavigation(false);
    table.setWordWrap(false);
    table.setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table.verticalHeader()->hide();
    table.verticalHeader()->setDefaultSectionSize(table.fontMetrics().height() + 6);
    table.horizontalHeader()->setStretchLastSection(true);
    table.horizontalHeader()->setHighlightSections(false);
    table.horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table.horizontalHeader()->setResizeContentsPrecision(rowsMeasured);
}

} // namespace polynya
