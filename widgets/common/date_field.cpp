#include "widgets/common/date_field.h"

#include "planner/base/problem.h"
#include "widgets/common/display_text.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTimeZone>
#include <QToolTip>

namespace polynya {
namespace {

/// Reads as dates do everywhere, and turns to digits while its parts are edited. A whole date, typed or pasted over
/// the old one, is read as in a file: Qt would deal its digits out to the year, the month and the day.
template <class Edit>
class DateField : public Edit {
public:
    DateField(const char* objectName, QString clock) : clock_(std::move(clock)) {
        this->setObjectName(objectName);
#if QT_VERSION >= QT_VERSION_CHECK(6, 7, 0)
        this->setTimeZone(QTimeZone::UTC);
#else
        this->setTimeSpec(Qt::UTC);
#endif
        this->setCalendarPopup(true);
        showDigits(false);
        this->setDateRange({1900, 1, 1}, {2200, 12, 31});
        this->setKeyboardTracking(false);
        whole_->setFocusProxy(this);
        whole_->setFrame(false);
        whole_->hide();
    }

protected:
    void focusInEvent(QFocusEvent* event) override {
        showDigits(true);
        Edit::focusInEvent(event);
    }

    void focusOutEvent(QFocusEvent* event) override {
        endTyping();
        Edit::focusOutEvent(event);
        showDigits(false);
        this->lineEdit()->deselect();
    }

    void mousePressEvent(QMouseEvent* event) override {
        endTyping();
        Edit::mousePressEvent(event);
    }

    bool focusNextPrevChild(bool isNext) override {
        // Tab goes from part to part, but a whole date has none.
        // NOLINTNEXTLINE(bugprone-parent-virtual-call)
        return whole_->isHidden() ? Edit::focusNextPrevChild(isNext) : QWidget::focusNextPrevChild(isNext);
    }

    void keyPressEvent(QKeyEvent* event) override {
        showDigits(true);
        const QString key = event->text();
        const bool isText = key.size() == 1 && key.front().isPrint() && !(event->modifiers() & Qt::ControlModifier);
        const bool isIso = isText && (key.front().isDigit() || QStringView(u"- :T").contains(key));
        const bool replacesAll = this->lineEdit()->selectedText().contains('-');
        if (whole_->isHidden() && (event->matches(QKeySequence::Paste) || (isText && (!isIso || replacesAll)))) {
            beginWhole(replacesAll ? QString() : typed_);
        }
        if (!whole_->isHidden()) {
            typeInWhole(event);
            return;
        }
        before_ = typed_.isEmpty() ? this->dateTime() : before_;
        typed_ = isText ? typed_ + key : (event->key() == Qt::Key_Shift ? typed_ : QString());
        // A full section has moved the selection on already.
        if (!isIso || key.front().isDigit() || !this->lineEdit()->hasSelectedText()) {
            Edit::keyPressEvent(event);
        }
    }

private:
    void beginWhole(const QString& start) {
        if (!typed_.isEmpty()) {
            this->setDateTime(before_);
        }
        whole_->setText(start);
        typed_.clear();
        whole_->setGeometry(this->lineEdit()->geometry());
        whole_->show();
        // It shows its cursor only if it thinks that it has the keyboard.
        QFocusEvent focus(QEvent::FocusIn, Qt::OtherFocusReason);
        QCoreApplication::sendEvent(whole_, &focus);
    }

    void typeInWhole(QKeyEvent* event) {
        if (event->key() == Qt::Key_Escape) {
            whole_->hide();
        } else if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
            // Not sent, since a key that it ignores would come back here.
            whole_->event(event);
        } else if (takeWhole()) {
            Edit::keyPressEvent(event);
        }
    }

    void endTyping() {
        takeWhole();
        whole_->hide();
        typed_.clear();
    }

    /// False, with the reason shown, if it is no date.
    bool takeWhole() {
        try {
            if (!whole_->isHidden()) {
                const UtcTime time = parseTime(whole_->text().toStdString());
                this->setDateTime(QDateTime::fromSecsSinceEpoch(time.time_since_epoch().count(), QTimeZone::utc()));
                whole_->hide();
            }
            return true;
        } catch (const Problem& problem) {
            QToolTip::showText(this->mapToGlobal(this->rect().bottomLeft()),
                               asRichText(translated(problem.message())));
            return false;
        }
    }

    void showDigits(bool isOn) {
        if (const QString format = (isOn ? "yyyy-MM-dd" : "d MMM yyyy") + clock_; format != this->displayFormat()) {
            this->setDisplayFormat(format);
        }
    }

    QString clock_;
    /// Lies over the field while a whole date is typed.
    QLineEdit* whole_ = new QLineEdit(this);
    /// The keys that have gone to the parts, which may prove to begin a whole date, and the date before them.
    QString typed_;
    QDateTime before_;
};

} // namespace

QDateEdit* makeDateField(const char* objectName) {
    return new DateField<QDateEdit>(objectName, "");
}

QDateTimeEdit* makeTimeField(const char* objectName) {
    return new DateField<QDateTimeEdit>(objectName, " HH:mm");
}

} // namespace polynya
