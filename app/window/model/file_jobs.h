#pragma once

#include "widgets/common/latest_job.h"

#include <list>

namespace polynya {

class Mission;
class Reports;

/// Jobs that read and write files, and whose failures are reported. Opening a mission stops the reading, but lets
/// the writing finish.
class FileJobs : public QObject {
    Q_OBJECT

public:
    FileJobs(const Mission& mission, Reports& reports);

    LatestJob& readingJob() { return reading_; }
    /// An idle one, so that no export stops another.
    LatestJob& writingJob();
    bool isBusy() const;
    void cancel();

signals:
    void busyChanged();

private:
    void watch(const LatestJob& job);

    Reports& reports_;
    LatestJob reading_;
    std::list<LatestJob> writing_;
};

} // namespace polynya
