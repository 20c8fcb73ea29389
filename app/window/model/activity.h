#pragma once

#include <QObject>

namespace polynya {

class FileJobs;
class OceanSource;
class PaperComparison;
class PlannedJourney;

/// The work that shares one progress bar and one Cancel.
class Activity : public QObject {
    Q_OBJECT

public:
    Activity(OceanSource& source, FileJobs& files, PlannedJourney& planned, PaperComparison& comparison);

    bool isWorkingOnFiles() const;
    bool isBusy() const;
    void cancel();

signals:
    void changed();

private:
    OceanSource& source_;
    FileJobs& files_;
    PlannedJourney& planned_;
    PaperComparison& comparison_;
};

} // namespace polynya
