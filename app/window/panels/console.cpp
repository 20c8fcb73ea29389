#include "app/window/panels/console.h"

#include "widgets/panels/page_stack.h"

#include <QButtonGroup>
#include <QHBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QToolButton>

namespace polynya {

Console::Console(QWidget* verdict)
    : spots_{new PageStack, new PageStack, new PageStack}, tasks_(new QButtonGroup(this)), head_(new QHBoxLayout),
      left_(new QSplitter(Qt::Vertical)), rows_(new QSplitter(Qt::Vertical)) {
    head_->setSpacing(2);
    for (const auto& [task, title, name] :
         {std::tuple(Plan, tr("Plan"), "planTask"), std::tuple(Check, tr("Check"), "checkTask"),
          std::tuple(AtSea, tr("At sea"), "seaTask")}) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(title);
        button->setCheckable(true);
        button->setStyleSheet(
            "QToolButton { border: none; border-radius: 4px; padding: 4px 14px; font-weight: bold; }"
            "QToolButton:hover, QToolButton:focus { background: palette(base); }"
            "QToolButton:checked { background: palette(highlight); color: palette(highlighted-text); }");
        tasks_->addButton(button, task);
        head_->addWidget(button);
    }
    head_->addStretch();
    connect(tasks_, &QButtonGroup::idClicked, this, [this](int task) { turnTo(static_cast<Task>(task)); });

    (new QVBoxLayout(bannerHolder_))->setContentsMargins(0, 0, 0, 0);
    spots_[Side]->layout()->addWidget(bannerHolder_);
    left_->addWidget(verdict);
    left_->addWidget(spots_[Forms]);
    auto* columns = new QSplitter;
    columns->addWidget(left_);
    columns->addWidget(spots_[Side]);
    columns->setSizes({1080, 920});
    rows_->addWidget(columns);
    rows_->addWidget(spots_[Below]);
    for (QSplitter* splitter : {left_, columns, rows_}) {
        splitter->setChildrenCollapsible(false);
    }
    for (PageStack* spot : spots_) {
        connect(spot, &PageStack::changed, this, &Console::changed);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 3, 0, 0);
    column->setSpacing(4);
    column->addLayout(head_);
    column->addWidget(rows_, 1);
}

void Console::add(const QString& title, const char* name, Spot spot, int tasks, QWidget* page) {
    pages_.push_back({title, name, spot, tasks, page});
    spots_[spot]->add(title, name, page);
}

void Console::addBanner(QWidget* banner) {
    bannerHolder_->layout()->addWidget(banner);
}

void Console::setNextStep(Task task, QAction* step, const QString& label) {
    auto* button = new QPushButton(label);
    button->setObjectName(step->objectName() + "Step");
    button->setEnabled(step->isEnabled());
    connect(step, &QAction::enabledChanged, button, &QWidget::setEnabled);
    connect(button, &QPushButton::clicked, step, &QAction::trigger);
    head_->addWidget(button);
    nextSteps_.emplace_back(task, button);
}

void Console::addActionsTo(QMenu& menu) {
    const QString keys = "1234567890-=][;'";
    for (qsizetype count = 0; const Page& page : pages_) {
        menu.addAction(page.title, QKeySequence(QString("Alt+") + keys[count++]), this,
                       [this, name = page.name] { raise(name); })
            ->setObjectName(page.name + "Action");
    }
}

void Console::turnTo(Task task) {
    task_ = task;
    tasks_->button(task)->setChecked(true);
    for (const Spot spot : {Forms, Side, Below}) {
        QList<QWidget*> offered;
        for (const Page& page : pages_) {
            if (page.spot == spot && (page.tasks & task) != 0) {
                offered << page.widget;
            }
        }
        spots_[spot]->offer(offered);
    }
    bannerHolder_->setVisible(task != Check);
    for (const auto& [own, button] : nextSteps_) {
        button->setVisible(own == task);
    }
    shareHeight();
    emit changed();
}

void Console::raise(const QString& name) {
    const Page& page = *std::ranges::find(pages_, name, &Page::name);
    if ((page.tasks & task_) == 0) {
        turnTo((page.tasks & Plan) != 0 ? Plan : ((page.tasks & Check) != 0 ? Check : AtSea));
    }
    spots_[page.spot]->bringToFront(page.widget);
    QList<QWidget*> parts = page.widget->findChildren<QWidget*>();
    parts.prepend(page.widget);
    const auto first = std::ranges::find_if(parts, [this](const QWidget* part) {
        return (part->focusPolicy() & Qt::TabFocus) != 0 && part->isEnabled() && part->isVisibleTo(this);
    });
    if (first != parts.end()) {
        (*first)->setFocus(Qt::ShortcutFocusReason);
    }
}

void Console::makeRoomForVerdict(bool isLong) {
    isVerdictLong_ = isLong;
    shareHeight();
}

void Console::showEvent(QShowEvent* /*event*/) {
    shareHeight();
}

void Console::shareHeight() {
    // A splitter takes these as shares.
    const int upper = task_ == Check && !isVerdictLong_ ? 3000 : (task_ == AtSea ? 7000 : 6500);
    rows_->setSizes({upper, 10000 - upper});
    const int verdict = isVerdictLong_ ? 6200 : 4400;
    left_->setSizes({verdict, 10000 - verdict});
}

} // namespace polynya
