#pragma once

#include "planner/mission/progress.h"
#include "planner/mission/watch.h"
#include "planner/model/path_ends.h"
#include "planner/ocean/ocean.h"
#include "planner/ocean/sources.h"
#include "planner/rules/request.h"

namespace polynya {

/// A keep-out area that the pilot drew. Its edges are straight on the polar map.
struct DrawnArea {
    std::vector<GeoPoint> corners;
    /// The last day on which it is closed; empty if it never expires.
    std::optional<UtcDay> lastDay;

    bool operator==(const DrawnArea&) const = default;
    Ring ring() const;
};

/// A journey kept to compare with others.
struct Alternative {
    std::string name;
    std::shared_ptr<const Journey> journey;
    /// It is the plan that the mission followed before its last fix.
    bool isBeforeFix = false;

    bool operator==(const Alternative&) const = default;
};

/// All that the pilot has asked for. The window edits one, and the command line builds one from its options.
struct MissionState {
    OceanSources sources;
    /// Its φ is not used: `iceOutlook` gives it the request's.
    std::optional<IceOutlook> outlook;
    /// Only what was known on this day is used.
    std::optional<UtcDay> asOf;
    std::vector<DrawnArea> areas;
    std::optional<Place> start;
    std::vector<Stop> via;
    std::optional<Stop> goal;
    std::vector<Place> refuges;
    /// `request` fills in its stops, its line and the mesh's conditions.
    JourneyRequest settings;
    Homogeneity homogeneity = Homogeneity::Strong;
    /// Per cents that override the homogeneity's.
    std::optional<std::pair<double, double>> splitBetween;
    /// Lay the paper's route beside the timed one.
    bool comparesWithPaper = false;

    /// A line from a file. It is flown as it stands for as long as the stops are its ends.
    std::shared_ptr<const Line> givenRoute;
    std::vector<Alternative> alternatives;
    /// Other missions, and ships' timed tracks, that are shown beside it.
    std::vector<Path> company;
    Progress progress;
    Lessons lessons;
    Watch watch;
    /// Among the waypoints.
    PathEnds pathEnds;

    bool operator==(const MissionState&) const = default;
    /// Whether the two differ only in what cannot change the journey.
    bool plansLike(const MissionState& other) const;
    bool hasEnds() const { return start && goal; }
    bool hasStopsToOrder() const {
        return hasEnds() && via.size() > 1 && !watch.isAtSea() && !request().hasSections();
    }
    bool fliesGivenRoute() const;
    bool usesForecast() const { return outlook && outlook->isForecast(); }
    /// The present, or the start of the day that is replayed.
    UtcTime now() const { return asOf ? *asOf : utcNow(); }
    /// It has only the stops that are set.
    JourneyRequest request() const;

    /// The sources, read no farther than the request's region.
    OceanSources sourcesToLoad() const;
    std::optional<IceOutlook> iceOutlook() const;
    /// The ocean of the sources as it was known, with the outlook, the drawn areas and the measured current. Throws
    /// a Problem if the outlook has no charts.
    Ocean shaped(Ocean loaded) const;

    /// As the pilot gave it, without the lessons.
    Vehicle vehicle() const;
    void setVehicle(const Vehicle& vehicle);

    /// Those that are set, in order. The indices below count as this does.
    std::vector<Stop> stops() const;
    std::vector<Place> places() const;
    /// The first is the start, and the last of two or more is the goal.
    void setStops(std::vector<Stop> stops);

    void changeStop(std::size_t index, const Stop& stop);
    void removeStop(std::size_t index);
    /// Takes its stops, date, speed, method and the battery that it set out with.
    void takeUp(const Journey& journey);
    /// Drops the progress and the lessons, and no alternative counts any longer as the plan before the last fix.
    void forgetFix();
    /// Puts this journey in force, with any fixes that were given before.
    void goToSea(std::shared_ptr<const Journey> journey);
    /// Its ends become the stops. One that Polynya timed brings its speed and date.
    void setGivenRoute(const Line& line);
    /// One with no name gets the first free "WP1", "WP2" and so on.
    void addWaypoints(std::vector<Place> places);
    /// Stops and refuges at the waypoint go with it.
    void changeWaypoint(std::size_t index, const Place& place);
};

/// The checks that the options make, for a mission that came from a file. Throws a Problem that names the first
/// value that is out of range. The vehicle and the stops' dates, which a pilot may have left half edited, are
/// checked when it is planned.
void validate(const MissionState& state);

} // namespace polynya
