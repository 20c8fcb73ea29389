#include "planner/base/concern.h"

namespace polynya {

std::string_view nameOf(Concern concern) {
    switch (concern) {
    case Concern::Land: return "land";
    case Concern::StandOff: return "stand_off";
    case Concern::KeepOut: return "keep_out";
    case Concern::Shallows: return "shallows";
    case Concern::Region: return "region";
    case Concern::Ice: return "ice";
    case Concern::IceMargin: return "ice_margin";
    case Concern::NoIceData: return "no_ice_data";
    case Concern::Iceberg: return "iceberg";
    case Concern::Current: return "current";
    case Concern::Battery: return "battery";
    case Concern::Late: return "late";
    case Concern::Risk: return "risk";
    case Concern::Outlook: return "outlook";
    case Concern::Unreached: return "unreached";
    case Concern::Fix: return "fix";
    case Concern::Other: break;
    }
    return "other";
}

Concern concernNamed(std::string_view name) {
    for (int i = 0; i < static_cast<int>(Concern::Other); ++i) {
        if (const auto concern = static_cast<Concern>(i); nameOf(concern) == name) {
            return concern;
        }
    }
    return Concern::Other;
}

} // namespace polynya
