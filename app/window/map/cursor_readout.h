#pragma once

#include "planner/model/cell_outline.h"
#include "planner/ocean/ocean.h"
#include "widgets/common/latest_job.h"

#include <QLabel>

namespace polynya {

class Clock;
class MapView;

/// The position, ice, current and other layers under the cursor, for the status bar.
class CursorReadout : public QLabel {
    Q_OBJECT

public:
    CursorReadout(const Clock& clock, MapView& map);

private:
    struct Reading {
        GeoPoint position;
        Probe probe;
        std::optional<double> depthM;
        std::optional<double> iceChance;
        /// Which chart holds there, and how old it is.
        std::optional<Message> iceOrigin;
        std::optional<double> openPercent;
        std::optional<double> reachDays;
        /// With its state on that day.
        std::optional<CellOutline> cell;
    };

    void pointAt(std::optional<GeoPoint> position);
    static QString describe(const CellOutline& cell);
    static QString describe(const Reading& reading);

    const Clock& clock_;
    MapView& map_;
    std::optional<GeoPoint> position_;
    /// Probing may have to read a chart.
    LatestJob probing_;
};

} // namespace polynya
