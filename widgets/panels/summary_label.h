#pragma once

#include <QLabel>
#include <QVBoxLayout>
#include <QWidget>

namespace polynya {

/// Plain text of two lines. Its height changes only when asked, so that what is beside it stays still.
class SummaryLabel : public QLabel {
    Q_OBJECT

public:
    explicit SummaryLabel(const char* objectName);

    /// A tool tip has all of it, should it run longer.
    void say(const QString& text);
    /// Says it, and grows to hold up to four lines of it.
    void sayInFull(const QString& text);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void makeRoom();

    QString inFull_;
};

/// Margins and spacing for a panel in which height is scarce.
QVBoxLayout* compactColumnIn(QWidget* panel);

} // namespace polynya
