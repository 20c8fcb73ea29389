#include "widgets/panels/notice_list.h"

#include "widgets/common/colours.h"
#include "widgets/common/display_text.h"

#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QToolButton>
#include <QVBoxLayout>

namespace polynya {
namespace {

QColor colourOf(Notice::Kind kind) {
    switch (kind) {
    case Notice::Kind::Result: return colours::start;
    case Notice::Kind::Warning: return colours::caution;
    case Notice::Kind::Failure: return colours::failure;
    case Notice::Kind::Hint: break;
    }
    return colours::current;
}

} // namespace

NoticeList::NoticeList(QWidget* parent) : QWidget(parent) {
    (new QVBoxLayout(this))->setContentsMargins(0, 0, 0, 0);
    layout()->setSpacing(3);
}

QWidget* NoticeList::inScroller(QWidget* above) {
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(0, 0, 0, 0);
    if (above != nullptr) {
        column->addWidget(above);
    }
    column->addWidget(this);
    column->addStretch();
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

void NoticeList::setNotices(std::vector<Notice> notices) {
    if (notices == notices_) {
        return;
    }
    notices_ = std::move(notices);
    display();
}

void NoticeList::display() {
    // Later, since the offer's button may be the sender.
    for (QWidget* old : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        old->setObjectName({});
        old->hide();
        old->deleteLater();
    }
    const auto firstWarning = std::find_if(notices_.begin() + (notices_.empty() ? 0 : 1), notices_.end(),
                                           [](const Notice& each) { return each.kind == Notice::Kind::Warning; });
    std::vector<Notice> details;
    for (auto notice = notices_.begin(); notice != notices_.end(); ++notice) {
        if (!folds_ || notice == notices_.begin() || notice == firstWarning ||
            notice->kind == Notice::Kind::Failure || !notice->offer.isEmpty()) {
            addLabel(*notice, folds_ && notice == notices_.begin());
        } else {
            details.push_back(*notice);
        }
    }
    if (details.empty()) {
        return;
    }
    const auto cautions = std::ranges::count(details, Notice::Kind::Warning, &Notice::kind);
    auto* fold = new QToolButton;
    fold->setObjectName("details");
    fold->setText(cautions > 0
                      ? tr("More cautions: %1. Notes: %2").arg(cautions).arg(std::ssize(details) - cautions)
                      : tr("Notes: %1").arg(details.size()));
    fold->setArrowType(isOpen_ ? Qt::DownArrow : Qt::RightArrow);
    fold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    fold->setAutoRaise(true);
    connect(fold, &QToolButton::clicked, this, [this] {
        isOpen_ = !isOpen_;
        display();
        findChild<QToolButton*>("details")->setFocus();
        emit unfolded(isOpen_);
    });
    layout()->addWidget(fold);
    for (std::size_t i = 0; isOpen_ && i < details.size(); ++i) {
        addLabel(details[i], false);
    }
}

void NoticeList::addLabel(const Notice& notice, bool hasHeadline) {
    auto* label = new QLabel;
    const QString text = notice.text.count('/') > 1 ? breakable(notice.text) : notice.text;
    if (hasHeadline && text.contains('\n')) {
        label->setTextFormat(Qt::RichText);
        label->setText(
            "<b>" +
            text.toHtmlEscaped().replace(text.toHtmlEscaped().indexOf('\n'), 0, "</b>").replace('\n', "<br>"));
    } else {
        label->setTextFormat(Qt::PlainText);
        label->setText(text);
    }
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    const QColor tint = colours::faded(colourOf(notice.kind), 36);
    label->setStyleSheet(
        QString("QLabel { border-left: 3px solid %1; background: %2; color: palette(window-text); padding: 4px; }")
            .arg(colourOf(notice.kind).name(), tint.name(QColor::HexArgb)));
    layout()->addWidget(label);
    if (!notice.offer.isEmpty()) {
        auto* button = new QPushButton(notice.offer);
        button->setObjectName("offer");
        connect(button, &QPushButton::clicked, this, &NoticeList::offerTaken);
        layout()->addWidget(button);
    }
}

} // namespace polynya
