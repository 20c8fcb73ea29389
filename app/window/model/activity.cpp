#include "app/window/model/activity.h"

#include "app/window/model/file_jobs.h"
#include "app/window/model/ocean_source.h"
#include "app/window/model/paper_comparison.h"
#include "app/window/model/planned_journey.h"

namespace polynya {

Activity::Activity(OceanSource& source, FileJobs& files, PlannedJourney& planned, PaperComparison& comparison)
    : source_(source), files_(files), planned_(planned), comparison_(comparison) {
    connect(&source_, &OceanSource::busyChanged, this, &Activity::changed);
    connect(&files_, &FileJobs::busyChanged, this, &Activity::changed);
    connect(&planned_, &PlannedJourney::busyChanged, this, &Activity::changed);
    connect(&comparison_, &PaperComparison::busyChanged, this, &Activity::changed);
}

bool Activity::isWorkingOnFiles() const {
    return source_.isBusy() || files_.isBusy();
}

bool Activity::isBusy() const {
    return isWorkingOnFiles() || planned_.isBusy() || comparison_.isBusy();
}

void Activity::cancel() {
    files_.cancel();
    source_.cancel();
    comparison_.cancel();
    planned_.cancel();
}

} // namespace polynya
