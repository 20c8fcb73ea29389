#pragma once

#include "planner/base/message.h"
#include "planner/geo/geo_point.h"
#include "planner/geo/utc.h"
#include "planner/model/battery.h"
#include "planner/model/stop.h"
#include "planner/model/track.h"
#include "planner/model/verdict.h"

namespace polynya {

/// `Given` is a line that the pilot drew or brought, flown as it stands.
enum class Method { Timed, Composed, OneMonth, Given };

constexpr bool isPaperMethod(Method method) {
    return method == Method::Composed || method == Method::OneMonth;
}

struct Stage {
    enum class Kind { Travel, Wait };
    Kind kind = Kind::Travel;
    Place from;
    Place to;
    UtcTime begin;
    UtcTime end;

    /// For a wait: it is a stop's time on station.
    bool isOnStation = false;
    /// For a wait in which the vehicle cannot hold still: how far its track drifts from the place.
    double driftKm = 0;
    /// For a section, which is one stage: how often it is flown between `from` and `farEnd`.
    int passes = 0;
    Place farEnd;

    bool isWait() const { return kind == Kind::Wait; }
    double days() const { return daysBetween(begin, end); }
    /// In all its passes.
    double lineKm() const;
};

/// The same date and time in that year, if there is one.
UtcTime inRepeatedYear(UtcTime time, std::optional<int> repeatedYear);

struct DayChance {
    UtcDay day;
    /// The highest along the day's part of the track, from 0 to 1.
    double chance = 0;
    /// Otherwise a chart holds, and the chance is 0 or 1.
    bool isForecast = false;
};

/// How likely a track is to meet ice above φ, if it is flown with no newer chart.
struct IceOdds {
    double expectedRiskDays = 0;
    std::vector<DayChance> daily;
};

/// The arrival if the ice is as light, and as heavy, as in one year out of ten.
struct ArrivalRange {
    UtcTime soonest;
    /// Empty if heavy ice would keep the vehicle out for the season.
    std::optional<UtcTime> latest;
};

struct Journey {
    Method method = Method::Timed;
    /// The start, the stops on the way and the goal, with one for each pass of a section.
    std::vector<Stop> stops;
    std::string vehicleName;
    double speedKmh = 0;
    BatteryUse battery;
    /// Never empty. It starts and ends exactly at the places asked for, unless it ends in shelter.
    Track track;
    std::vector<Stage> stages;
    /// Set if the months after this year's December repeat its own ice, as the paper's method has it.
    std::optional<int> repeatedYear;
    /// Set if practice data shaped the answer. Every view and export shows it.
    std::optional<Message> practiceNotice;
    Verdict verdict;
    /// Advice that says nothing against it.
    std::vector<Message> notes;
    /// Always 0 for the timed method.
    double landKm = 0;
    /// The closest approach to ice. Empty if the charts show none.
    std::optional<double> closestIceKm;
    /// The shallowest water on the track. Empty if the seabed is unknown on any part of it.
    std::optional<double> minSeabedDepthM;
    /// Set if the ocean had a forecast.
    std::optional<IceOdds> odds;
    /// Set if it was planned on a forecast, and reaches its goal.
    std::optional<ArrivalRange> arrivalRange;
    /// Until then the vehicle cannot keep clear of a hazard, and takes the quickest way out.
    std::optional<UtcTime> wayOutEnd;
    /// Set if this stop is unlikely to open, so that the journey ends in shelter.
    std::optional<std::size_t> missedStop;
    /// Why that stop is missed, if the cause is not the chance of ice.
    std::optional<Message> missedStopReason;
    /// For a journey that ice makes unsafe before launch: a later departure that is safe, if one was found.
    std::optional<UtcDay> safeDeparture;
    double computeMs = 0;

    UtcTime depart() const { return track.front().time; }
    UtcTime arrive() const { return track.back().time; }
    double days() const { return daysBetween(depart(), arrive()); }
    double waitDays() const;
    double distanceKm() const;
    /// The start counts.
    std::size_t stopsReached() const { return missedStop.value_or(stops.size()); }
    bool reachesGoal() const { return !missedStop; }
    /// It reaches its goal, with no way out to make and no day on which ice is likely.
    bool isLikelyToWork() const;
    /// Whether any of its days rests on the forecast.
    bool isOnForecast() const;
    /// For each stop, its time on station, which for most is an instant. For one that is not reached, it is the
    /// end.
    std::vector<TimeSpan> visits() const;
    /// All that goes with it wherever it is shown: the practice notice, the findings and the notes.
    std::vector<Message> notices() const;
    /// The time whose ice the journey was planned on for `time`.
    UtcTime iceTimeFor(UtcTime time) const { return inRepeatedYear(time, repeatedYear); }
};

/// For a file, which must carry what was said of the data as well.
Journey withNotes(Journey journey, std::span<const Message> notes);

/// Continues a journey that is not yet finished with one that starts where and when it ends.
void append(Journey& journey, const Journey& rest);

} // namespace polynya
