#pragma once

#include "app/options/options.h"

namespace polynya {

/// What the window starts with.
struct FirstMission {
    SavedMission saved;
    /// The file that it came from, if any.
    Path path;
    /// The places are ours, not the pilot's.
    bool isExample = false;
    /// The date is ours, and may move to suit the ice that is loaded.
    bool hasDefaultDate = false;
    /// Nothing was said of the dates beyond its charts, so they may take the forecast.
    bool hasDefaultOutlook = false;
    /// It was given logs, and has yet to be planned.
    bool followsFirstJourney = false;
};

/// The options' mission; on the practice ice with no places given, an example with a wait. Throws a Problem.
FirstMission firstMission(const Options& options, UtcTime now);

} // namespace polynya
