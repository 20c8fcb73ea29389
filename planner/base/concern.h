#pragma once

#include <string_view>

namespace polynya {

/// What a finding or a refusal is about.
enum class Concern {
    Land,
    StandOff,
    KeepOut,
    Shallows,
    Region,
    Ice,
    IceMargin,
    NoIceData,
    Iceberg,
    Current,
    Battery,
    /// A stop's latest date.
    Late,
    /// Days at risk, by the paper's measure.
    Risk,
    /// Past years' ice, or a forecast, stands in for a chart.
    Outlook,
    /// The journey ends in shelter, short of a stop.
    Unreached,
    /// The journey starts from a fix that is questioned.
    Fix,
    Other,
};

/// The stable name, as in JSON.
std::string_view nameOf(Concern concern);
/// Any other name is `Other`.
Concern concernNamed(std::string_view name);

} // namespace polynya
