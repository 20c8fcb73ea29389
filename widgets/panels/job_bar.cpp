#include "widgets/panels/job_bar.h"

#include <QHBoxLayout>
#include <QProgressBar>
#include <QPushButton>

namespace polynya {

JobBar::JobBar(LatestJob& job, const QString& label, const char* objectName) : button_(new QPushButton(label)) {
    button_->setObjectName(objectName);
    auto* progress = new QProgressBar;
    progress->setAccessibleName(tr("Progress"));
    progress->hide();
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(button_);
    layout->addWidget(progress, 1);
    layout->addStretch();
    connect(button_, &QPushButton::clicked, this, [this, &job] { job.isBusy() ? job.cancel() : emit runAsked(); });
    connect(&job, &LatestJob::progressed, progress, [progress](int percent) {
        progress->setMaximum(100);
        progress->setValue(percent);
    });
    connect(&job, &LatestJob::busyChanged, this, [=, this, &job] {
        button_->setText(job.isBusy() ? tr("Cancel") : label);
        progress->setMaximum(0);
        progress->setVisible(job.isBusy());
    });
}

} // namespace polynya
