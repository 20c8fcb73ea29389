#pragma once

#include "planner/geo/utc.h"

#include <QWidget>

class QDateEdit;
class QLabel;
class QSlider;
class QToolButton;

namespace polynya {

/// Picks the date whose ice the map shows.
class MonthSlider : public QWidget {
    Q_OBJECT

public:
    explicit MonthSlider(QWidget* parent = nullptr);

    /// The range grows to hold `time` if it must.
    void display(UtcTime time, Month first, Month last);

    void showPlaying(bool isPlaying);
    /// What the ice on that date comes from.
    void showBasis(const QString& basis);

signals:
    void playToggled(bool isPlaying);
    void monthPicked(polynya::Month month);
    void dayPicked(polynya::UtcDay day);

private:
    QToolButton* play_;
    QSlider* slider_;
    QDateEdit* date_;
    QLabel* basis_;
    QLabel* first_;
    QLabel* last_;
};

} // namespace polynya
