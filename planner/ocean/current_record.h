#pragma once

#include "planner/base/recent_cache.h"
#include "planner/geo/utc.h"
#include "planner/ocean/current_field.h"

namespace polynya {

/// A field that is read when first needed. `load` may throw a Problem. A field with no date covers no days.
struct CurrentSource {
    UtcDay begin;
    UtcDay end;
    std::function<CurrentField()> load;
    /// Tells apart several fields of one day.
    UtcTime moment;
    /// Set for a forecast: when it began.
    std::optional<UtcTime> issued;
};

/// A span over which one field holds: the mean of these sources.
struct CurrentPeriod {
    UtcTime begin;
    UtcTime end;
    std::vector<std::size_t> sources;
    /// No field covers it, so those of other dates stand in.
    bool isFromOtherDates = false;
};

/// Every current field that was loaded, all on one grid, and the rule for which holds on a date. Any thread.
class CurrentRecord : public std::enable_shared_from_this<CurrentRecord> {
public:
    /// No sources is still water. On any day a forecast gives way to a newer one, and to a field that is no
    /// forecast.
    explicit CurrentRecord(std::vector<CurrentSource> sources = {});

    /// The forecasts that had been issued by that day, and the other fields that had ended. Null if that hides them
    /// all. The record must be held by a shared pointer.
    std::shared_ptr<const CurrentRecord> knownOn(UtcDay day) const;
    bool hasOnlyForecasts() const;
    /// The model with this correction in place of any that it has. Months take none. The record must be held by a
    /// shared pointer.
    std::shared_ptr<const CurrentRecord> correctedBy(const std::optional<CurrentAnomaly>& anomaly) const;
    bool isCorrected() const { return model_ != nullptr; }

    /// The steps that cover the day, else that calendar month's mean, else the mean of all.
    std::shared_ptr<const CurrentField> on(UtcDay day) const;
    /// Likewise, but of several steps in the day it is the nearest, not their mean. Journeys are planned on this.
    std::shared_ptr<const CurrentField> at(UtcTime time) const;
    /// As `on`, for a whole month.
    std::shared_ptr<const CurrentField> during(Month month) const;
    /// Covers [begin, end) with no gaps, as `at` has it.
    std::vector<CurrentPeriod> periods(UtcTime begin, UtcTime end) const;
    /// The one that holds then, within that day.
    CurrentPeriod periodAt(UtcTime time) const;
    std::shared_ptr<const CurrentField> load(const std::vector<std::size_t>& sources) const;

    /// The days that the dated fields run over; empty if none has a date.
    std::optional<std::pair<UtcDay, UtcDay>> span() const;
    std::size_t fieldCount() const { return sources_.size(); }

private:
    std::vector<std::size_t> choose(UtcDay begin, UtcDay end) const;
    CurrentPeriod modelPeriodAt(UtcTime time) const;
    /// Each day of the correction counts as one more source, after the model's.
    std::vector<std::size_t> withCorrection(std::vector<std::size_t> sources, UtcDay day) const;

    std::vector<CurrentSource> sources_;
    /// Those that no other supersedes.
    std::vector<std::size_t> inForce_;
    /// The steps of the days that have several, by their moments.
    std::map<UtcTime, std::size_t> withinDays_;
    std::array<std::vector<std::size_t>, 12> byCalendarMonth_;
    /// Null unless it is corrected.
    std::shared_ptr<const CurrentRecord> model_;
    CurrentAnomaly anomaly_;
    mutable RecentCache<std::vector<std::size_t>, CurrentField> cache_;
};

} // namespace polynya
