#include "widgets/panels/banner.h"

#include "widgets/common/icons.h"

#include <QFrame>
#include <QGridLayout>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>
#include <QWidget>

namespace polynya {

Banner::Banner(const char* objectName) : text_(new QLabel), buttons_(new QVBoxLayout) {
    setObjectName(objectName);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    setFrameShape(QFrame::StyledPanel);
    text_->setTextFormat(Qt::PlainText);
    text_->setWordWrap(true);
    text_->setMinimumWidth(1);
    QToolButton* close = iconButton("close", tr("Dismiss"));
    close->setAutoRaise(true);
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    connect(close, &QToolButton::clicked, this, &Banner::dismissed);
    buttons_->setSpacing(2);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(8, 6, 4, 6);
    layout->addWidget(text_, 0, 0);
    layout->addWidget(close, 0, 1, Qt::AlignTop);
    layout->addLayout(buttons_, 1, 0, 1, 2);
    hide();
}

void Banner::say(const QString& text, const std::vector<Choice>& choices) {
    text_->setText(text);
    for (QPushButton* old : findChildren<QPushButton*>()) {
        old->setObjectName({});
        old->hide();
        old->deleteLater();
    }
    for (const Choice& choice : choices) {
        auto* button = new QPushButton(choice.label);
        button->setObjectName(choice.objectName);
        buttons_->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, act = choice.act] {
            hide();
            act();
        });
    }
    show();
}

} // namespace polynya
