#include "widgets/charts/chart_tabs.h"

#include "widgets/charts/chart_view.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QListView>
#include <QStandardItemModel>
#include <QTabBar>
#include <QToolButton>
#include <QWidget>

namespace polynya {

ChartTabs::ChartTabs(QWidget* parent) : QTabWidget(parent) {
    auto* save = new QToolButton;
    save->setText(tr("Save…"));
    save->setToolTip(tr("Save this chart as PNG, SVG or CSV"));
    setCornerWidget(save);
    setDocumentMode(true);
    connect(save, &QToolButton::clicked, this, [this] { qobject_cast<ChartView*>(currentWidget())->askAndSave(); });
    connect(this, &QTabWidget::currentChanged, save,
            [this, save] { save->setEnabled(qobject_cast<ChartView*>(currentWidget()) != nullptr); });
}

ChartView* ChartTabs::addChart(const QString& label, const char* objectName) {
    auto* view = new ChartView;
    view->setObjectName(objectName);
    view->setAccessibleName(label);
    connect(view, &ChartView::failed, this, &ChartTabs::failed);
    connect(view, &ChartView::zoomed, this, [this](std::optional<std::pair<double, double>> zoom) {
        for (ChartView* other : findChildren<ChartView*>()) {
            other->setZoom(zoom);
        }
    });
    addTab(view, label);
    return view;
}

void ChartTabs::chooseFromList(QWidget* beside) {
    list_ = new QComboBox;
    list_->setObjectName("chartList");
    list_->setAccessibleName(tr("Chart"));
    for (int i = 0; i < count(); ++i) {
        list_->addItem(tabText(i));
    }
    auto* head = new QWidget;
    auto* row = new QHBoxLayout(head);
    row->setContentsMargins(0, 0, 0, 1);
    row->addWidget(list_);
    if (beside != nullptr) {
        row->addWidget(beside);
    }
    setCornerWidget(head, Qt::TopLeftCorner);
    // Hidden, it would take the corners' height with it.
    tabBar()->setFixedWidth(0);
    tabBar()->setFocusPolicy(Qt::NoFocus);
    setFocusPolicy(Qt::NoFocus);
    connect(list_, &QComboBox::activated, this, &QTabWidget::setCurrentIndex);
    connect(this, &QTabWidget::currentChanged, list_, &QComboBox::setCurrentIndex);
}

void ChartTabs::offer(int index, bool isOffered) {
    setTabVisible(index, isOffered);
    if (list_ != nullptr) {
        qobject_cast<QListView*>(list_->view())->setRowHidden(index, !isOffered);
        qobject_cast<QStandardItemModel*>(list_->model())->item(index)->setEnabled(isOffered);
    }
}

} // namespace polynya
