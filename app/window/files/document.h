#pragma once

#include "app/window/files/autosave.h"

#include <QWidget>

namespace polynya {

class LogSource;
class Mission;
class PlannedJourney;
class Reports;

/// The mission as a file: its name, opening and saving, the recent list, and recovery after a kill.
/// Failures are reported, and leave the mission as it was.
class Document : public QObject {
    Q_OBJECT

public:
    /// Dialogs belong to `window`, whose title it keeps.
    Document(Mission& mission, const PlannedJourney& planned, const LogSource& logs, Reports& reports,
             QWidget& window, Path path);

    const Path& path() const { return path_; }
    bool isBusy() const { return autosave_.isBusy(); }
    static QStringList recentFiles();

    // These ask first if there are unsaved changes.
    /// It keeps the data, the waypoints and the vehicle.
    void startNew();
    void openExample(MissionState example);
    void open(const Path& path);
    void askAndOpen();
    void recover(const Path& copy);
    /// False if the pilot would rather go on working.
    bool close();

    bool save();
    bool saveAs();

signals:
    void saved(const polynya::Path& path);

private:
    bool mayLeave();
    bool saveTo(const Path& path);
    void setPath(Path path);

    Mission& mission_;
    const PlannedJourney& planned_;
    const LogSource& logs_;
    Reports& reports_;
    QWidget& window_;
    Path path_;
    Autosave autosave_;
};

} // namespace polynya
