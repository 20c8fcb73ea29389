#include "planner/ocean/current_record.h"

#include <algorithm>

namespace polynya {
namespace {

constexpr std::size_t cacheBytes = 200'000'000;

std::vector<std::size_t> notSuperseded(std::span<const CurrentSource> sources) {
    const auto standingOf = [](const CurrentSource& source) { return source.issued.value_or(UtcTime::max()); };
    std::map<std::pair<UtcDay, UtcDay>, UtcTime> best;
    for (const CurrentSource& source : sources) {
        UtcTime& standing = best.try_emplace({source.begin, source.end}, standingOf(source)).first->second;
        standing = std::max(standing, standingOf(source));
    }
    // A forecast that begins in the middle of a day leaves the hours before it to the last one.
    std::map<std::pair<UtcDay, UtcDay>, UtcTime> takesOver;
    for (const CurrentSource& source : sources) {
        if (standingOf(source) == best.at({source.begin, source.end})) {
            UtcTime& first = takesOver.try_emplace({source.begin, source.end}, source.moment).first->second;
            first = std::min(first, source.moment);
        }
    }
    std::vector<std::size_t> kept;
    for (std::size_t i = 0; i < sources.size(); ++i) {
        const std::pair days(sources[i].begin, sources[i].end);
        const UtcTime standing = best.at(days);
        if (standingOf(sources[i]) == standing ||
            (standing < UtcTime::max() && sources[i].moment < std::min(standing, takesOver.at(days)))) {
            kept.push_back(i);
        }
    }
    return kept;
}

} // namespace

CurrentRecord::CurrentRecord(std::vector<CurrentSource> sources)
    : sources_(std::move(sources)), inForce_(notSuperseded(sources_)), cache_(cacheBytes) {
    std::map<UtcDay, std::map<UtcTime, std::size_t>> byDay;
    for (const std::size_t i : inForce_) {
        const CurrentSource& source = sources_[i];
        if (source.end - source.begin == std::chrono::days(1) && dayOf(source.moment) == source.begin) {
            std::size_t& step = byDay[source.begin].try_emplace(source.moment, i).first->second;
            step = sources_[step].issued <= source.issued ? i : step;
        }
        if (source.begin < source.end) {
            byCalendarMonth_[indexInYear(monthOf(source.begin + (source.end - source.begin) / 2))].push_back(i);
        }
    }
    for (const auto& [day, steps] : byDay) {
        if (steps.size() > 1) {
            withinDays_.insert(steps.begin(), steps.end());
        }
    }
}

std::shared_ptr<const CurrentRecord> CurrentRecord::knownOn(UtcDay day) const {
    const auto isKnown = [day](const CurrentSource& source) {
        return source.issued ? dayOf(*source.issued) <= day
                             : source.begin >= source.end || source.end <= day + std::chrono::days(1);
    };
    if (std::ranges::all_of(sources_, isKnown)) {
        return shared_from_this();
    }
    std::vector<CurrentSource> known;
    for (std::size_t i = 0; i < sources_.size(); ++i) {
        if (isKnown(sources_[i])) {
            // Copies of a field share what has been read of it.
            known.emplace_back(sources_[i]).load = [all = shared_from_this(), i] { return *all->load({i}); };
        }
    }
    return known.empty() ? nullptr : std::make_shared<const CurrentRecord>(std::move(known));
}

bool CurrentRecord::hasOnlyForecasts() const {
    return !sources_.empty() &&
           std::ranges::all_of(sources_, [](const CurrentSource& source) { return source.issued.has_value(); });
}

std::shared_ptr<const CurrentRecord>
CurrentRecord::correctedBy(const std::optional<CurrentAnomaly>& anomaly) const {
    std::shared_ptr<const CurrentRecord> model = model_ ? model_ : shared_from_this();
    if (!anomaly) {
        return model;
    }
    auto corrected = std::make_shared<CurrentRecord>(sources_);
    corrected->model_ = std::move(model);
    corrected->anomaly_ = *anomaly;
    return corrected;
}

std::vector<std::size_t> CurrentRecord::withCorrection(std::vector<std::size_t> sources, UtcDay day) const {
    if (const auto age = day - dayOf(anomaly_.time); model_ && age.count() >= 0 && age < CurrentAnomaly::lifetime) {
        sources.push_back(sources_.size() + age.count());
    }
    return sources;
}

std::optional<std::pair<UtcDay, UtcDay>> CurrentRecord::span() const {
    std::pair days(UtcDay::max(), UtcDay::min());
    for (const CurrentSource& source : sources_) {
        days = source.begin < source.end
                   ? std::pair(std::min(days.first, source.begin), std::max(days.second, source.end))
                   : days;
    }
    return days.first < days.second ? std::optional(days) : std::nullopt;
}

std::shared_ptr<const CurrentField> CurrentRecord::on(UtcDay day) const {
    return load(withCorrection(choose(day, day + std::chrono::days(1)), day));
}

std::shared_ptr<const CurrentField> CurrentRecord::at(UtcTime time) const {
    return load(periodAt(time).sources);
}

CurrentPeriod CurrentRecord::periodAt(UtcTime time) const {
    CurrentPeriod period = modelPeriodAt(time);
    period.sources = withCorrection(std::move(period.sources), dayOf(time));
    return period;
}

CurrentPeriod CurrentRecord::modelPeriodAt(UtcTime time) const {
    const UtcDay day = dayOf(time);
    CurrentPeriod period{day, day + std::chrono::days(1)};
    if (const auto first = withinDays_.lower_bound(period.begin);
        first == withinDays_.end() || first->first >= period.end) {
        period.sources = choose(day, day + std::chrono::days(1));
        const auto isElsewhen = [&](std::size_t index) {
            return sources_[index].begin < sources_[index].end &&
                   (day < sources_[index].begin || day >= sources_[index].end);
        };
        period.isFromOtherDates = !period.sources.empty() && isElsewhen(period.sources.front());
        return period;
    }
    // Each step holds until half-way to the next, which may be the next day's first.
    const auto halfWayAfter = [](auto step) { return step->first + (std::next(step)->first - step->first) / 2; };
    const auto isRunOn = [&](auto step) {
        return std::next(step) != withinDays_.end() &&
               dayOf(std::next(step)->first) <= dayOf(step->first) + std::chrono::days(1);
    };
    auto step = withinDays_.upper_bound(time);
    if (step != withinDays_.begin() && (isRunOn(std::prev(step)) ? time < halfWayAfter(std::prev(step))
                                                                 : std::prev(step)->first >= period.begin)) {
        --step;
    }
    period.begin = step != withinDays_.begin() && isRunOn(std::prev(step))
                       ? std::max(period.begin, halfWayAfter(std::prev(step)))
                       : period.begin;
    period.end = isRunOn(step) ? std::min(period.end, halfWayAfter(step)) : period.end;
    period.sources = {step->second};
    return period;
}

std::shared_ptr<const CurrentField> CurrentRecord::during(Month month) const {
    return load(choose(firstDayOf(month), firstDayOf(nextMonth(month))));
}

std::vector<CurrentPeriod> CurrentRecord::periods(UtcTime begin, UtcTime end) const {
    std::vector<CurrentPeriod> result;
    for (UtcTime time = begin; time < end; time = result.back().end) {
        CurrentPeriod period = periodAt(time);
        period.end = std::min(period.end, end);
        if (!result.empty() && result.back().sources == period.sources) {
            result.back().end = period.end;
            result.back().isFromOtherDates = result.back().isFromOtherDates || period.isFromOtherDates;
        } else {
            period.begin = time;
            result.push_back(std::move(period));
        }
    }
    return result;
}

std::shared_ptr<const CurrentField> CurrentRecord::load(const std::vector<std::size_t>& sources) const {
    if (model_ && (sources.empty() || sources.back() < sources_.size())) {
        return model_->load(sources);
    }
    return cache_.get(sources, [&] {
        if (model_) {
            const UtcDay day = dayOf(anomaly_.time) + std::chrono::days(sources.back() - sources_.size());
            return std::make_shared<const CurrentField>(
                model_->load({sources.begin(), sources.end() - 1})
                    ->correctedBy(anomaly_.at(std::max(plusHours(day, hoursPerDay / 2), anomaly_.time))));
        }
        if (sources.size() > 1) {
            std::vector<std::shared_ptr<const CurrentField>> fields(sources.size());
            std::ranges::transform(sources, fields.begin(), [this](std::size_t source) { return load({source}); });
            return std::make_shared<const CurrentField>(CurrentField::mean(std::move(fields)));
        }
        return std::make_shared<const CurrentField>(sources.empty() ? CurrentField() : sources_[sources[0]].load());
    });
}

std::vector<std::size_t> CurrentRecord::choose(UtcDay begin, UtcDay end) const {
    std::vector<std::size_t> chosen;
    for (const std::size_t i : inForce_) {
        if (std::max(sources_[i].begin, begin) < std::min(sources_[i].end, end)) {
            chosen.push_back(i);
        }
    }
    if (chosen.empty()) {
        chosen = byCalendarMonth_[indexInYear(monthOf(begin))];
    }
    return chosen.empty() ? inForce_ : chosen;
}

} // namespace polynya
