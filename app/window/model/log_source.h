#pragma once

#include "app/window/model/folder_watch.h"
#include "planner/model/logbook.h"

namespace polynya {

class Mission;
struct SavedMission;

/// Keeps the logbook in step with the mission's logs and typed fixes, reading files as they arrive.
class LogSource : public QObject {
    Q_OBJECT

public:
    explicit LogSource(const Mission& mission);

    /// Never null. It ends with the day that is replayed, if one is.
    const std::shared_ptr<const Logbook>& logbook() const { return logbook_; }
    /// What the files have held, for the mission to keep.
    const std::vector<Fix>& logged() const { return logged_.fixes; }

signals:
    void changed();

private:
    void takeStored(const SavedMission& saved);
    void followMission();
    void read();
    void merge();

    const Mission& mission_;
    Logbook logged_;
    std::vector<Fix> typed_;
    std::optional<UtcDay> asOf_;
    std::shared_ptr<const Logbook> logbook_ = std::make_shared<const Logbook>();
    FolderWatch files_;
    LatestJob job_;
};

} // namespace polynya
