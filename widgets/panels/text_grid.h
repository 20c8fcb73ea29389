#pragma once

#include <QKeyEvent>
#include <QTableView>

#include <functional>

namespace polynya {

/// Plain text in rows and columns. Rows are made when asked for, so there may be very many.
struct TextRows {
    QStringList headings;
    std::size_t count = 0;
    std::function<QStringList(std::size_t)> row;
    /// May be empty. Rows for which it is true are marked as needing attention.
    std::function<bool(std::size_t)> isFlagged;
};

/// A read-only table of whole rows, which copies as a spreadsheet's cells.
class TextGrid : public QTableView {
    Q_OBJECT

public:
    TextGrid(const char* objectName, const QString& accessibleName);

    void setRows(TextRows rows);
    /// -1 if none is.
    int selectedRow() const;
    /// Without emitting `rowChosen`.
    void markRow(int row);
    QSize sizeHint() const override { return {300, 120}; }

signals:
    /// By the mouse or the keyboard.
    void rowChosen(int row);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Model;

    Model* model_;
    bool isMarking_ = false;
};

/// The look that all our tables share.
void makeCompact(QTableView& table);

} // namespace polynya
