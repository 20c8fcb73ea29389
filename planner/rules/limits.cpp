#include "planner/rules/limits.h"

#include "planner/base/problem.h"
#include "planner/model/vehicle.h"

namespace polynya {

std::span<const LimitRow> limitTable() {
    using enum LimitRow::Unit;
    using Topic = LimitRow::Topic;
    static const std::vector<LimitRow> rows{
        {&Limits::phiPercent, "phi", "phi_percent", Percent, 0, 100, Topic::Route, say("Ice limit (φ)"),
         say("The most ice that the vehicle may meet")},
        {&Limits::iceMarginKm, "ice-margin", "ice_margin_km", Km, 0, 500, Topic::Route, say("Ice margin"),
         say("The least distance from ice above the limit, except close to a stop that lies inside it"), 2},
        {&Limits::standOffKm, "stand-off", "stand_off_km", Km, 0, 100, Topic::Route, say("Stand-off"),
         say("The least distance from land, except close to a stop")},
        {&Limits::minDepthM, "min-depth", "min_depth_m", Metres, 0, deepestSeaM, Topic::Vehicle, say("Least water"),
         say("The least depth of water, except close to a stop that is itself shallower; 0 ignores the seabed")},
        {&Limits::icebergDays, "iceberg-days", "iceberg_days", Days, 0, 365, Topic::Icebergs, say("Icebergs for"),
         say("How long the zone round an iceberg grows after its report")},
        {&Limits::psiPercent, "psi", "psi_percent", Percent, 0, 100, Topic::Risk, say("Risk level (ψ)"),
         say("Time in more ice than this counts as risk")},
    };
    return rows;
}

Message LimitRow::textOf(double number) const {
    switch (unit) {
    case Unit::Percent: return say("%1%", number);
    case Unit::Km: return say("%1 km", number);
    case Unit::Metres: return say("%1 m", number);
    case Unit::Days: break;
    }
    return say("%1 days", number);
}

void validate(const Limits& limits) {
    for (const LimitRow& row : limitTable()) {
        if (const double value = limits.*row.value; !(value >= row.least && value <= row.most)) {
            throw Problem(ProblemCode::BadUsage,
                          say("\"%1\" (%2) is %3, and must lie between %4 and %5.", row.label, row.key,
                              row.textOf(value), row.least, row.textOf(row.most)));
        }
    }
}

} // namespace polynya
