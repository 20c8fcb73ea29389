#pragma once

#include <QWidget>

namespace polynya {

struct Notice {
    enum class Kind { Result, Hint, Warning, Failure };
    Kind kind;
    QString text;
    /// The label of a button under it, if it has one.
    QString offer;
    bool operator==(const Notice&) const = default;
};

/// Results, warnings and failures as plain text that can be selected, each with a bar that shows its kind.
class NoticeList : public QWidget {
    Q_OBJECT

public:
    explicit NoticeList(QWidget* parent = nullptr);

    void setNotices(std::vector<Notice> notices);
    const std::vector<Notice>& notices() const { return notices_; }

    /// From now on the first notice has a headline, and all but the first warning and the failures fold away.
    void foldDetails() { folds_ = true; }
    /// A new scrolling area that owns this list, and keeps it at the top, under `above` if there is one.
    QWidget* inScroller(QWidget* above = nullptr);

signals:
    void offerTaken();
    void unfolded(bool isOpen);

private:
    void display();
    void addLabel(const Notice& notice, bool hasHeadline);

    std::vector<Notice> notices_;
    bool folds_ = false;
    bool isOpen_ = false;
};

} // namespace polynya
