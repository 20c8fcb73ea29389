#include "planner/rules/iceberg_hazards.h"

#include "planner/geo/sphere.h"

namespace polynya {
namespace {

/// Later than any journey ends.
constexpr UtcTime distantFuture = UtcDay(std::chrono::year(3000) / 1 / 1);

bool isLastKnownZone(const IcebergZone& zone) {
    return zone.staleRadiusKm && zone.end == zone.begin + IcebergZone::staleLifetime;
}

/// Each stop with a lower bound on its arrival time, in still water.
Track estimateEarliestArrivals(const JourneyRequest& request) {
    Track arrivals;
    UtcTime time = request.depart;
    for (const auto& [place, terms] : request.stops) {
        if (!arrivals.empty()) {
            time = plusHours(time, greatCircleKm(arrivals.back().position, place.position) / request.speedKmh);
            time = std::max<UtcTime>(time, terms.earliest.value_or(dayOf(time)));
        }
        arrivals.push_back({place.position, time});
        time = plusHours(time, terms.stayDays * hoursPerDay);
    }
    return arrivals;
}

/// Finds the zone over each point of a track. It is fastest when the times rise.
class IcebergZoneIndex {
public:
    explicit IcebergZoneIndex(std::vector<IcebergZone> zones) : zones_(std::move(zones)) {}

    /// Null if there is none. The pointer is valid until the next call.
    const IcebergZone* findZone(const TrackPoint& at) {
        if (const UtcDay day = dayOf(at.time); day != day_) {
            day_ = day;
            activeZones_.clear();
            std::ranges::copy_if(zones_, std::back_inserter(activeZones_), [&](const IcebergZone& zone) {
                return zone.begin < day + std::chrono::days(1) && zone.end > day;
            });
        }
        const auto found = std::ranges::find_if(
            activeZones_, [&](const IcebergZone& zone) { return zone.closes(at.position, at.time); });
        return found == activeZones_.end() ? nullptr : &*found;
    }

private:
    std::vector<IcebergZone> zones_;
    std::optional<UtcDay> day_;
    std::vector<IcebergZone> activeZones_;
};

class Icebergs : public Hazard {
public:
    /// Points in `excludedZones` are left to another hazard.
    Icebergs(std::vector<IcebergZone> zones, std::vector<IcebergZone> excludedZones, Severity severity)
        : zones_(std::move(zones)), excludedZones_(std::move(excludedZones)), severity_(severity) {}

    Concern kind() const override { return Concern::Iceberg; }
    Severity severity() const override { return severity_; }
    bool changesWithTime() const override { return true; }
    bool closes(const TrackPoint& at) override {
        const IcebergZone* zone = zones_.findZone(at);
        if (zone == nullptr || excludedZones_.findZone(at) != nullptr) {
            return false;
        }
        reportTimes_[zone->report.name] = zone->report.time;
        return true;
    }
    Message name() const override { return say("icebergs"); }
    Message describeViolation(const Extent& extent) const override {
        std::vector<Message> bergs;
        bergs.reserve(reportTimes_.size());
        for (const auto& [bergName, time] : reportTimes_) {
            bergs.push_back(say("%1 (reported on %2)", bergName, dateOf(time)));
        }
        return severity_ == Severity::Danger
                   ? say("spends %1 days in the zone of iceberg %2", extent.days(), joined(bergs, ", "))
                   : say("spends %1 days in the last known zone of iceberg %2, which has no newer report",
                         extent.days(), joined(bergs, ", "));
    }
    Problem refusal(const Place& place, UtcTime time) override {
        const IcebergZone& zone = *zones_.findZone({place.position, time});
        return {ProblemCode::StartInIce,
                say("%1 is within the %2 km kept clear round iceberg %3, reported on %4. Start elsewhere, or load "
                    "a newer report.",
                    labelOf(place), std::round(zone.radiusKmAt(time)), zone.report.name, dateOf(zone.report.time)),
                kind()};
    }

private:
    IcebergZoneIndex zones_;
    IcebergZoneIndex excludedZones_;
    Severity severity_;
    /// Of the bergs met so far, by name.
    std::map<std::string, UtcTime> reportTimes_;
};

} // namespace

std::vector<IcebergZone> findClosedIcebergZones(const Ocean& ocean, const JourneyRequest& request) {
    // Leaves room between a shrunken zone and the stop, for the search and for an arrival radius.
    constexpr double stopDistanceFraction = 0.95;
    constexpr double stopClearanceKm = 3;
    std::vector<IcebergZone> zones = icebergZones(ocean.icebergs, request.limits.icebergDays);
    const Track arrivals = estimateEarliestArrivals(request);
    for (IcebergZone& zone : zones) {
        if (!zone.staleRadiusKm || zone.end <= request.depart) {
            continue;
        }
        zone.end = isLastKnownZone(zone) ? distantFuture : zone.end;
        for (const TrackPoint& stop : arrivals) {
            if (const double km = greatCircleKm(stop.position, zone.report.position); stop.time >= zone.begin) {
                zone.staleRadiusKm = std::min(*zone.staleRadiusKm, stopDistanceFraction * km - stopClearanceKm);
            }
        }
    }
    std::erase_if(zones, [](const IcebergZone& zone) { return zone.staleRadiusKm.value_or(1) <= 0; });
    return zones;
}

void addIcebergHazards(const Ocean& ocean, const JourneyRequest& request, Hazards& hazards) {
    if (ocean.icebergs.empty()) {
        return;
    }
    const std::vector<IcebergZone> closed = findClosedIcebergZones(ocean, request);
    std::vector<IcebergZone> stale = icebergZones(ocean.icebergs, request.limits.icebergDays);
    std::erase_if(stale, [](const IcebergZone& zone) { return !zone.staleRadiusKm; });
    for (IcebergZone& zone : stale) {
        zone.end = isLastKnownZone(zone) ? distantFuture : zone.end;
    }
    hazards.push_back(std::make_unique<Icebergs>(closed, std::vector<IcebergZone>(), Severity::Danger));
    hazards.push_back(std::make_unique<Icebergs>(std::move(stale), closed, Severity::Caution));
}

} // namespace polynya
