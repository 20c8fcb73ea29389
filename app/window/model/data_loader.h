#pragma once

#include "app/window/model/folder_watch.h"
#include "planner/geo/utc.h"
#include "planner/ocean/map_image.h"
#include "planner/ocean/sources.h"

#include <QObject>

namespace polynya {

class Clock;
class IceRecord;
class Mission;
class OceanSource;
struct MissionState;

/// Changes the mission's data, but only to files that load. New ice brings the clock to a date that it covers, and
/// the first brings the forecast if it has past years. At sea, files are read again as they arrive.
class DataLoader : public QObject {
    Q_OBJECT

public:
    DataLoader(Mission& mission, OceanSource& source, Clock& clock);

    /// The mission's, or those that are being loaded for it. A further change starts from these.
    const OceanSources& wantedSources() const;
    /// Loading the same again picks up newer charts.
    void load(const OceanSources& sources);
    /// For the first mission. A departure that the pilot did not choose moves to suit the ice until they do.
    void suitDefaultsToIce(bool hasDefaultDate, bool hasDefaultOutlook);

signals:
    void imageAdded(const polynya::MapImage& image);

private:
    void suitTo(const IceRecord& ice, bool choosesOutlook, MissionState& state);

    Mission& mission_;
    OceanSource& source_;
    Clock& clock_;
    std::optional<OceanSources> asked_;
    std::optional<UtcTime> defaultDeparture_;
    FolderWatch files_;
};

} // namespace polynya
