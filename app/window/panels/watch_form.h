#pragma once

#include "app/window/panels/mission_form.h"

class QLabel;

namespace polynya {

class LogSource;
class SeaStatus;

/// What the pilot says of a mission at sea: its logs, its next stop, what may be learned, and whether it is
/// disabled.
class WatchForm : public MissionForm {
    Q_OBJECT

public:
    WatchForm(Mission& mission, const LogSource& logs, const SeaStatus& status);

signals:
    void logsAsked(bool isFolder);
    void fixAsked();

private:
    void addLogs();
    void addNextStop();
    void addLessons();
    void addReplay();

    const LogSource& logs_;
    const SeaStatus& status_;
};

} // namespace polynya
