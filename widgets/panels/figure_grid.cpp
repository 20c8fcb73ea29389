#include "widgets/panels/figure_grid.h"

#include <QGridLayout>
#include <QLabel>

namespace polynya {

FigureGrid::FigureGrid(const char* objectName) {
    setObjectName(objectName);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setVerticalSpacing(2);
}

void FigureGrid::setRows(const TextRows& rows) {
    qDeleteAll(findChildren<QLabel*>());
    text_.clear();
    auto* grid = static_cast<QGridLayout*>(layout());
    for (std::size_t row = 0; row <= rows.count; ++row) {
        const QStringList cells = row == 0 ? rows.headings : rows.row(row - 1);
        text_ += cells.join('\t') + '\n';
        for (int column = 0; column < cells.size(); ++column) {
            auto* label = new QLabel;
            label->setTextFormat(Qt::PlainText);
            label->setText(cells[column]);
            label->setAlignment(Qt::AlignTop);
            label->setWordWrap(column > 0);
            label->setMinimumWidth(column > 0 ? 1 : 0);
            label->setTextInteractionFlags(Qt::TextSelectableByMouse);
            label->setForegroundRole(row == 0 || column == 0 ? QPalette::PlaceholderText : QPalette::WindowText);
            grid->addWidget(label, static_cast<int>(row), column);
            grid->setColumnStretch(column, column > 0 ? 1 : 0);
        }
    }
}

} // namespace polynya
