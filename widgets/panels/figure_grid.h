#pragma once

#include "widgets/panels/text_grid.h"

#include <QWidget>

namespace polynya {

/// A few rows of plain text that wrap, and are always whole on show. The headings and the first column are faint.
class FigureGrid : public QWidget {
    Q_OBJECT

public:
    explicit FigureGrid(const char* objectName);

    void setRows(const TextRows& rows);
    /// A line for each row.
    const QString& text() const { return text_; }

private:
    QString text_;
};

} // namespace polynya
