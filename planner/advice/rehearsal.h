#pragma once

#include "planner/base/on_progress.h"
#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

#include <stop_token>

namespace polynya {

/// The mission as it would have been piloted in one year. Its times are that year's.
struct RehearsedRun {
    enum class Ending { Arrived, ChartsEnd, OutOfTime, NoWay };

    /// Of the departure.
    int year = 0;
    Ending ending = Ending::Arrived;
    /// Set if there was no way on.
    std::optional<Message> obstacle;
    /// What was flown, with its track, stages and battery. It has no verdict.
    Journey flown;
    /// In order, each from the fix at which it was made. They have their stops, tracks, stages and odds, and the
    /// findings on those.
    std::vector<Journey> plans;
    /// With ice above φ at the vehicle, on the year's own charts.
    double riskDays = 0;
    /// Judged on a monthly chart, for want of a daily one.
    double monthlyDays = 0;

    bool hasArrived() const { return ending == Ending::Arrived; }
    /// The plan in force then; null if there never was one.
    const Journey* planAt(UtcTime time) const;
    Message description() const;
};

struct Rehearsal {
    /// By year.
    std::vector<RehearsedRun> runs;
    /// What the runs cannot show.
    std::vector<Message> cautions;
    /// The charts that they were flown through, on the runs' own dates.
    std::shared_ptr<const IceRecord> ice;

    /// How many arrive, when, and with what days in ice and what battery.
    Message summary() const;
};

/// Flies the request on the same calendar dates in each of `years`, or in every year that has a chart for its
/// departure. Every second day on which there is a new chart, it plans again on a forecast from the charts up to
/// the day before. The past years are those of the ocean's outlook, or else all, less those that are flown. Throws
/// a Problem if the request is bad, there is no such year, or `stop` is requested. Any thread.
Rehearsal rehearse(const Ocean& ocean, const JourneyRequest& request, std::span<const int> years = {},
                   const std::stop_token& stop = {}, const OnProgress& progress = {});

} // namespace polynya
