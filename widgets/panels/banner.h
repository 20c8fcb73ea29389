#pragma once

#include <QFrame>

#include <functional>
#include <vector>

class QVBoxLayout;
class QLabel;

namespace polynya {

/// A card that says something and offers what to do about it, without stopping the pilot's work.
class Banner : public QFrame {
    Q_OBJECT

public:
    struct Choice {
        QString label;
        const char* objectName;
        std::function<void()> act;
    };

    explicit Banner(const char* objectName);

    /// Replaces what it showed before. Any choice closes it.
    void say(const QString& text, const std::vector<Choice>& choices);

signals:
    void dismissed();

private:
    QLabel* text_;
    QVBoxLayout* buttons_;
};

} // namespace polynya
