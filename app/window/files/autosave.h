#pragma once

#include "planner/io/missions/mission_file.h"
#include "widgets/common/latest_job.h"

#include <QLockFile>
#include <QTimer>

namespace polynya {

/// Keeps a recovery copy of unsaved work in the user's data folder. A lock beside it tells a living window's copy
/// from one that a kill left behind.
class Autosave : public QObject {
    Q_OBJECT

public:
    /// `snapshot` gives the work, or nothing if it is all saved.
    explicit Autosave(std::function<std::optional<SavedMission>()> snapshot);
    /// Leaves the copy, so that only `discard` can lose it.
    ~Autosave() override;

    /// Brings the copy up to date within a moment.
    void touch();
    void discard();
    bool isBusy() const { return timer_.isActive() || job_.isBusy(); }

    /// Copies that no window holds, newest first.
    static std::vector<Path> abandonedCopies();
    /// Takes an abandoned copy for its own.
    void adopt(const Path& copy);

signals:
    void failed(const polynya::Problem& problem);

private:
    void write();

    std::function<std::optional<SavedMission>()> snapshot_;
    Path path_;
    std::unique_ptr<QLockFile> lock_;
    QTimer timer_;
    LatestJob job_;
};

} // namespace polynya
