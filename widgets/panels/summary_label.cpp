#include "widgets/panels/summary_label.h"

#include "widgets/common/display_text.h"

#include <QVBoxLayout>
#include <QWidget>

namespace polynya {

SummaryLabel::SummaryLabel(const char* objectName) {
    setObjectName(objectName);
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    makeRoom();
}

void SummaryLabel::say(const QString& text) {
    setText(text);
    // What does not fit is cut off at the end, and the tool tip has it all.
    setAlignment(Qt::AlignLeft | (heightForWidth(width()) > height() ? Qt::AlignTop : Qt::AlignVCenter));
    setToolTip(asRichText(text));
}

void SummaryLabel::sayInFull(const QString& text) {
    inFull_ = text;
    makeRoom();
    say(text);
}

void SummaryLabel::resizeEvent(QResizeEvent* event) {
    QLabel::resizeEvent(event);
    makeRoom();
}

void SummaryLabel::makeRoom() {
    const int line = fontMetrics().lineSpacing();
    const int needed = fontMetrics().boundingRect(contentsRect(), Qt::TextWordWrap, inFull_).height();
    setFixedHeight(std::clamp(needed, 2 * line, 4 * line) + 2);
}

QVBoxLayout* compactColumnIn(QWidget* panel) {
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins(4, 2, 4, 0);
    layout->setSpacing(2);
    return layout;
}

} // namespace polynya
