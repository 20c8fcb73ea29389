#pragma once

#include "widgets/common/latest_job.h"

#include <QWidget>

class QPushButton;

namespace polynya {

/// A button that starts a job, and that shows its progress and cancels it while it runs.
class JobBar : public QWidget {
    Q_OBJECT

public:
    JobBar(LatestJob& job, const QString& label, const char* objectName);

    QPushButton& button() { return *button_; }

signals:
    void runAsked();

private:
    QPushButton* button_;
};

} // namespace polynya
