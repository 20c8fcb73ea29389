#pragma once

#include "planner/base/concern.h"
#include "planner/base/message.h"
#include "planner/geo/geo_point.h"
#include "planner/geo/utc.h"

#include <algorithm>
#include <optional>
#include <vector>

namespace polynya {

enum class Severity {
    /// The journey can be flown, but the pilot should know this first.
    Caution,
    /// It breaks a limit, and must not be flown as it stands.
    Danger,
};

struct Finding {
    Concern kind = Concern::Other;
    Severity severity = Severity::Caution;
    Message message;
    /// Where and when it first applies, if that is one place or time.
    std::optional<GeoPoint> place;
    std::optional<UtcTime> time;

    bool operator==(const Finding&) const = default;
    bool isDanger() const { return severity == Severity::Danger; }
};

/// All that can be said against a journey.
struct Verdict {
    /// Dangers come first.
    std::vector<Finding> findings;

    bool operator==(const Verdict&) const = default;
    bool isSafe() const { return findings.empty() || !findings.front().isDanger(); }
    /// Nothing at all stands against it.
    bool isClean() const { return findings.empty(); }
    /// The first danger other than a late arrival, which does not endanger the vehicle; null if there is none.
    const Finding* findVehicleDanger() const {
        const auto found = std::ranges::find_if(
            findings, [](const Finding& each) { return each.isDanger() && each.kind != Concern::Late; });
        return found == findings.end() ? nullptr : &*found;
    }
    /// The gravest of that kind; null if there is none.
    const Finding* find(Concern kind) const {
        const auto found = std::ranges::find(findings, kind, &Finding::kind);
        return found == findings.end() ? nullptr : &*found;
    }
    void add(Finding finding) {
        const auto place =
            finding.isDanger() ? std::ranges::find_if_not(findings, &Finding::isDanger) : findings.end();
        findings.insert(place, std::move(finding));
    }
};

} // namespace polynya
