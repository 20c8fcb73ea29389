#include "widgets/panels/page_stack.h"

#include <QButtonGroup>
#include <QGridLayout>
#include <QStackedWidget>
#include <QToolButton>

namespace polynya {

PageStack::PageStack() : grid_(new QGridLayout), buttons_(new QButtonGroup(this)), pages_(new QStackedWidget) {
    grid_->setSpacing(0);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(2);
    column->addLayout(grid_);
    column->addWidget(pages_, 1);
    connect(buttons_, &QButtonGroup::idClicked, pages_, &QStackedWidget::setCurrentIndex);
    connect(pages_, &QStackedWidget::currentChanged, this, &PageStack::changed);
}

void PageStack::add(const QString& title, const char* name, QWidget* page) {
    auto* button = new QToolButton(this);
    button->setObjectName(name);
    button->setText(title);
    button->setCheckable(true);
    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    button->setStyleSheet(
        "QToolButton { border: none; border-bottom: 1px solid palette(mid); padding: 3px 0; }"
        "QToolButton:hover, QToolButton:focus { background: palette(base); }"
        "QToolButton:checked { border-bottom: 3px solid palette(highlight); padding-bottom: 1px; }");
    buttons_->addButton(button, pages_->addWidget(page));
}

void PageStack::offer(const QList<QWidget*>& pages) {
    constexpr int columns = 4;
    for (int index = 0, place = 0; index < pages_->count(); ++index) {
        QAbstractButton* button = buttons_->button(index);
        grid_->removeWidget(button);
        const bool isShown = pages.size() > 1 && pages.contains(pages_->widget(index));
        button->setVisible(isShown);
        if (isShown) {
            grid_->addWidget(button, place / columns, place % columns);
            ++place;
        }
    }
    setHidden(pages.isEmpty());
    if (!pages.isEmpty()) {
        bringToFront(pages.contains(pages_->currentWidget()) ? pages_->currentWidget() : pages.first());
    }
}

void PageStack::bringToFront(QWidget* page) {
    pages_->setCurrentWidget(page);
    buttons_->button(pages_->currentIndex())->setChecked(true);
}

} // namespace polynya
