#include "app/window/model/file_jobs.h"

#include "app/window/model/mission.h"
#include "app/window/model/reports.h"

#include <algorithm>

namespace polynya {

FileJobs::FileJobs(const Mission& mission, Reports& reports) : reports_(reports) {
    watch(reading_);
    connect(&mission, &Mission::aboutToOpen, &reading_, &LatestJob::cancel);
}

LatestJob& FileJobs::writingJob() {
    if (const auto idle = std::ranges::find(writing_, false, &LatestJob::isBusy); idle != writing_.end()) {
        return *idle;
    }
    watch(writing_.emplace_back());
    return writing_.back();
}

bool FileJobs::isBusy() const {
    return reading_.isBusy() || std::ranges::any_of(writing_, &LatestJob::isBusy);
}

void FileJobs::cancel() {
    std::ranges::for_each(writing_, &LatestJob::cancel);
    reading_.cancel();
}

void FileJobs::watch(const LatestJob& job) {
    connect(&job, &LatestJob::busyChanged, this, &FileJobs::busyChanged);
    connect(&job, &LatestJob::failed, &reports_, &Reports::report);
}

} // namespace polynya
