#pragma once

#include "planner/methods/chances/cheapest_course.h"
#include "planner/methods/chances/priced_course.h"

namespace polynya::chances {

constexpr std::chrono::days shelteredFor(60);

/// A journey as far as the next stop or to shelter, with only its track, its stages and its way out filled in.
struct PlannedHop {
    Journey journey;
    /// In hours, from the end of any way out.
    double cost = 0;
};

enum class Hope : bool { None, ForLessIce };

/// Plans from one stop to the next within one season. One thread.
class HopPlanner {
public:
    /// The request has two stops, and there is ice data on its first day. `guide` is a track between them that is
    /// clear of barriers. All must outlive it.
    HopPlanner(const Ocean& ocean, const JourneyRequest& request, const Track& guide, UtcDay seasonEnd, Grain grain,
               const std::stop_token& stop);

    /// It ends as the time on station begins. Empty if none costs less than `bound`. With hope, ice that is only
    /// forecast is no limit to the search. If the best way then meets any, the hop follows it as far as it can
    /// still turn back, and goes on from there without hope, or to shelter.
    std::optional<PlannedHop> toGoal(double bound, Hope hope);
    /// To the safest water in which to be `shelteredFor` later. Empty if the season is too short to get out of the
    /// ice.
    std::optional<Journey> toShelter();
    /// For the hop that `toGoal` last gave.
    ArrivalRange arrivalRange();

private:
    std::optional<PlannedHop> onFrom(const Course& wayOut, double bound, Hope hope);
    std::optional<PricedCourse> bestCourse(Costing& costing, const Turn& from, double bound);
    /// Follows the hopeful course while that is safe. If nothing is, it keeps to that course unless shelter is less
    /// icy.
    std::optional<Course> standingBy(const Course& hopeful, double meetsIce);
    std::vector<double> chancesOn(const Course& course, ChanceField& field) const;
    double exposureOn(const Course& course);
    bool isHopeless(const Course& course) const;
    /// When the first part of it that is not open begins.
    std::optional<double> firstClosedHourOf(const Course& course);
    bool isOpenFrom(const Turn& turn, const Turn& next);
    /// Up to that hour.
    Course headOf(const Course& course, double hour) const;
    std::optional<Course> followedCourse(const Turn& from) const;
    std::optional<Course> shelterCourse(const Turn& from, double untilHour);
    /// As far as it is last in closed water; only its first turn if it never is.
    Course wayOutIn(const Course& course);
    Journey journeyAlong(const Course& course, const Course& wayOut) const;

    const IceRecord& ice_;
    const JourneyRequest& request_;
    const Track& guide_;
    Grain grain_;
    const std::stop_token& stop_;
    timed::IceSeason season_;
    timed::SearchSpace space_;
    ChanceField chances_;
    Turn start_;
    /// The end of the charts and of the days for which the newest holds.
    double chartedUntil_;
    /// The part of the last hop that follows its way out.
    Course planned_;
};

} // namespace polynya::chances
