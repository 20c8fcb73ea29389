#pragma once

#include "planner/model/journey.h"
#include "planner/model/line.h"
#include "planner/model/mesh_settings.h"
#include "planner/rules/limits.h"

namespace polynya {

constexpr int longestJourneyMonths = 24;
constexpr std::size_t mostStops = 100;
constexpr std::size_t mostOrderedStops = 10;
constexpr std::size_t mostWaypoints = 2000;
constexpr double minSpeedKmh = 0.01;
constexpr double usualCaution = 8;
constexpr double mostCaution = 100;
/// How long the end of a journey, or of a vehicle's list, must stay safe while the vehicle waits there.
constexpr std::chrono::days safeHoldDuration(3);
/// A leg is timed at one speed over ground, and may need at most this multiple of the vehicle's speed.
constexpr double maxSpeedRatio = 1.05;

/// Everything that decides a journey, other than the ocean. The window and the command line both build one.
struct JourneyRequest {
    /// The start, any stops on the way, and the goal.
    /// The start's terms are ignored.
    std::vector<Stop> stops;
    /// For the given method: a line to fly as it stands, whose ends are the stops. Null flies from stop to stop.
    std::shared_ptr<const Line> line;
    /// Visit the stops between the start and the goal in the quickest order.
    bool findsBestOrder = false;
    UtcTime depart;
    /// If set, `depart` is ignored and the journey is the shortest that leaves in this year.
    std::optional<int> bestOfYear;
    Method method = Method::Timed;
    std::string vehicleName;
    double speedKmh = 1;
    Power power;
    /// Choose the speed that uses least energy, in place of `speedKmh`. Needs a powered vehicle.
    bool savesEnergy = false;
    Limits limits;
    /// Where the validation relaxes the stand-off, the ice margin and the minimum depth. Empty means the stops.
    std::vector<Place> relaxationPlaces;
    /// How long the goal must stay safe after the journey ends. It is 0 for a part of a journey that continues.
    double goalHoldDays = safeHoldDuration.count();
    /// On a forecast: the days of travel that are worth spending to avoid one day in ice.
    double caution = usualCaution;
    /// On a forecast it costs two more searches.
    bool wantsArrivalRange = true;
    /// Set for a vehicle at sea: the journey that it is on. Ice then never brings a refusal, and on a forecast the
    /// route is kept unless another is clearly better.
    std::shared_ptr<const Journey> followed;

    /// The cells of the paper's method.
    MeshSettings mesh;
    /// Where the paper's method may end a stage, besides the stops.
    std::vector<Place> waypoints;

    bool operator==(const JourneyRequest&) const = default;
    const Place& start() const { return stops.front().place; }
    const Place& goal() const { return stops.back().place; }
    bool hasSections() const {
        return stops.size() > 1 &&
               std::any_of(stops.begin() + 1, stops.end(), [](const Stop& stop) { return stop.terms.section; });
    }
    std::vector<Place> getRelaxationPlaces() const {
        return relaxationPlaces.empty() ? placesOf(stops) : relaxationPlaces;
    }
    /// The same request, flying this line of two or more points.
    JourneyRequest along(std::shared_ptr<const Line> given) const;
    /// The same vehicle and limits, for the earliest safe way between two other places.
    JourneyRequest between(const Place& from, const Place& to) const;
    /// The same request through these of its stops.
    JourneyRequest through(std::span<const std::size_t> indices) const;
    /// The same request with the stops, dates, method and speed of a journey, for validating that journey again.
    JourneyRequest describing(const Journey& journey) const;
    /// On the great circles between the stops, in still water and with no stays.
    double directHours() const;
    /// `depart`, or the first of each month of `bestOfYear`.
    std::vector<UtcTime> departures() const;
};

/// The end of the longest journey that leaves at `depart`.
UtcTime latestArrival(UtcTime depart);
/// Throws a Problem if the journey is longer than that.
void requireWithinLongest(const Journey& journey);

/// Throws a Problem that names the first value that is out of range. The request may still lack its stops.
void validateSettings(const JourneyRequest& request);
/// Also requires a start and a goal.
void validate(const JourneyRequest& request);

} // namespace polynya
