#pragma once

#include <QWidget>

namespace polynya {

/// The manual, which is built in. It deletes itself when it closes.
class ManualWindow : public QWidget {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent);
};

} // namespace polynya
