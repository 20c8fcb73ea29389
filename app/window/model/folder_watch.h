#pragma once

#include "planner/io/backends/files.h"
#include "widgets/common/latest_job.h"

#include <QTimer>

namespace polynya {

/// Tells when files arrive, grow or go. It looks every few seconds, since the system's own notices miss shared
/// drives, on which logs often lie.
class FolderWatch : public QObject {
    Q_OBJECT

public:
    FolderWatch();

    /// Files or folders.
    const std::vector<Path>& paths() const { return paths_; }
    /// Other paths than before bring `changed`, even if there are none.
    void watch(std::vector<Path> paths);

signals:
    void changed();

private:
    void look();

    std::vector<Path> paths_;
    std::optional<std::size_t> fingerprint_;
    QTimer timer_;
    LatestJob job_;
};

} // namespace polynya
