#pragma once

#include "planner/io/backends/files.h"
#include "widgets/map/map_view.h"

namespace polynya {

class Clock;
class FileJobs;
class Mission;
class OceanSource;
class PdfPages;
class PlannedJourney;
class SeaStatus;
struct MissionStatus;

/// Asks where a journey, a briefing, the map or the paper's cells should go, and writes them off the GUI thread.
/// Failures are reported.
class Exporter : public QObject {
    Q_OBJECT

public:
    Exporter(const Mission& mission, const OceanSource& source, const PlannedJourney& planned,
             const SeaStatus& status, const Clock& clock, FileJobs& files, const MapView& map, QWidget& window)
        : mission_(mission), source_(source), planned_(planned), status_(status), clock_(clock), files_(files),
          map_(map), window_(window) {}

    // These need a current journey.
    void exportJourney();
    void exportForVehicle();
    void writeBriefing();
    void writeSituationReport(const std::shared_ptr<const Logbook>& logbook, const MissionStatus& status);
    // These take the month or the year on show.
    void exportCells();
    void exportPathBook();
    void saveMap();

signals:
    void wrote(const polynya::Path& path);
    /// With `wrote`, for a file that holds the route.
    void routeExported(const polynya::Path& path);

private:
    void print(const PdfPages& pages, const Path& path);
    /// `make` runs on another thread.
    void write(std::function<OutputFile(const std::stop_token&)> make, bool isRoute = false);

    const Mission& mission_;
    const OceanSource& source_;
    const PlannedJourney& planned_;
    const SeaStatus& status_;
    const Clock& clock_;
    FileJobs& files_;
    const MapView& map_;
    QWidget& window_;
};

} // namespace polynya
