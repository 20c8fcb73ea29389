#pragma once

#include "planner/base/message.h"
#include "planner/model/track.h"

#include <optional>
#include <span>

namespace polynya {

/// What a vehicle reported at the surface. What it did not report is empty.
struct Fix {
    UtcTime time;
    GeoPoint position;
    /// Where the vehicle came up, if this is the last of a burst of fixes.
    std::optional<TrackPoint> surfaced;
    /// The mean over the dive that ended here.
    std::optional<EastNorth> currentKmh;
    /// Its north is the compass's, and the log does not say how far that is from true north.
    bool isCurrentMagnetic = false;
    std::optional<double> usedAh;
    std::optional<double> leftPercent;
    std::optional<double> volts;

    bool operator==(const Fix&) const = default;
    TrackPoint arrival() const { return surfaced.value_or(TrackPoint{position, time}); }
    /// Where `other` has a reading, it takes that.
    void takeReadingsOf(const Fix& other);
};

struct SetAside {
    Fix fix;
    Message reason;
};

/// All that one vehicle has reported.
struct Logbook {
    /// Empty if no log names it.
    std::string vehicle;
    /// Oldest first.
    std::vector<Fix> fixes;
    std::vector<SetAside> setAside;
    std::vector<Message> warnings;

    Track track() const;
    /// Without what was reported from then on.
    Logbook before(UtcTime time) const;
};

/// From reports in any order. Repeats and bursts count once, and what cannot be true is set aside.
Logbook logbookOf(std::vector<Fix> reports);

/// The same with more reports. The vehicle, the warnings and what was set aside stay.
Logbook withReports(const Logbook& logbook, std::span<const Fix> reports);

/// A position in a glider's own degrees and minutes, like -6442.92,-6534.39. Empty unless the text is two numbers
/// that cannot be degrees. Throws a Problem if they cannot be packed ones either.
std::optional<GeoPoint> parsePackedPosition(std::string_view text);

} // namespace polynya
