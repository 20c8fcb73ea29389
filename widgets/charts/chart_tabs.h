#pragma once

#include "planner/base/problem.h"

#include <QTabWidget>

class QComboBox;

namespace polynya {

class ChartView;

/// Tabs that are mostly charts, with one button that saves the chart on show.
class ChartTabs : public QTabWidget {
    Q_OBJECT

public:
    explicit ChartTabs(QWidget* parent = nullptr);

    ChartView* addChart(const QString& label, const char* objectName);

    /// For too many tabs to fit: a list takes their place, with `beside` next to it.
    void chooseFromList(QWidget* beside = nullptr);
    /// In place of `setTabVisible`.
    void offer(int index, bool isOffered);

signals:
    void failed(const polynya::Problem& problem);

private:
    QComboBox* list_ = nullptr;
};

} // namespace polynya
