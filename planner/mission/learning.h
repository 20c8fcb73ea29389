#pragma once

#include "planner/model/logbook.h"
#include "planner/ocean/ocean.h"

#include <span>

namespace polynya {

/// A vehicle under this fraction of the speed expected of it is slow.
constexpr double slowSpeedRatio = 0.6;

struct LearnedSpeed {
    /// What was taken from the speed over ground, in most of the dives.
    enum class Basis { MeasuredCurrents, ModelCurrents, OverGround };

    double kmh = 0;
    std::size_t dives = 0;
    Basis basis = Basis::OverGround;
};

/// What a logbook shows of the vehicle itself. Each is empty until there is enough to tell.
struct Learned {
    /// Through the water.
    std::optional<LearnedSpeed> speed;
    std::optional<double> percentPerDay;
    std::optional<double> ahPerDay;
    /// When the battery will be empty, if it is used as it has been.
    std::optional<UtcTime> emptyOn;
    std::optional<CurrentAnomaly> current;
    /// What the model has at that place and time.
    EastNorth modelCurrentKmh;
    /// Over the last three days alone.
    std::optional<LearnedSpeed> recentSpeed;

    /// The recent speed if the vehicle has become slow, which the long median would hide; otherwise `speed`.
    std::optional<LearnedSpeed> getPresentSpeed() const {
        return speed && recentSpeed && recentSpeed->kmh < slowSpeedRatio * speed->kmh ? recentSpeed : speed;
    }
};

/// The `model`, which may be null, stands in where the vehicle measured no current. Dives beside one of the `holds`
/// say nothing of the speed, and are left out. It may throw a Problem.
Learned learnFromFixes(std::span<const Fix> fixes, const CurrentRecord* model = nullptr,
                       std::span<const GeoPoint> holds = {});

/// Likewise in this ocean, and with the current.
Learned learnFromFixes(std::span<const Fix> fixes, const Ocean& ocean, std::span<const GeoPoint> holds = {});

/// Of the last dives against the model, which has no correction. Empty if the last days measured no current. It may
/// throw a Problem.
std::optional<CurrentAnomaly> anomalyIn(std::span<const Fix> fixes, const CurrentRecord& model);

/// The root mean square, east or north, of the same differences over the last month. Empty if there are too few.
std::optional<double> currentErrorKmhIn(std::span<const Fix> fixes, const CurrentRecord& model);

} // namespace polynya
