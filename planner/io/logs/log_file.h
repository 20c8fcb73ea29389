#pragma once

#include "planner/io/backends/files.h"
#include "planner/model/logbook.h"

namespace polynya {

/// What one file holds, in any order and with repeats.
struct LogFile {
    static constexpr std::size_t mostReports = 2'000'000;

    std::string vehicle;
    std::vector<Fix> fixes;
    std::vector<Message> warnings;

    /// For readings that were logged apart from any position, whose own `position` is not used. Each goes to a fix
    /// within `slack` before it, else to the next within a day.
    void attach(std::span<const Fix> readings, std::chrono::seconds slack);
    /// For positions that were not all taken at the surface. There is a depth for each fix, or NaN.
    void keepShallowest(std::span<const double> depthsM, const Path& name);
};

/// From a glider's degrees and minutes. Empty if either is not such a number, as 69696969 for no fix is not.
std::optional<GeoPoint> unpackedPosition(std::optional<double> lat, std::optional<double> lon);
/// Empty unless both are numbers.
std::optional<EastNorth> currentKmhOf(std::optional<double> eastMs, std::optional<double> northMs);
/// Gives the fix a Slocum's current, which is in the compass's axes. `variation` is its m_gps_mag_var, in radians.
void setSlocumCurrent(Fix& fix, std::optional<EastNorth> kmh, std::optional<double> variation);

} // namespace polynya
