#include "planner/model/journey.h"

#include "planner/geo/sphere.h"
#include "planner/ocean/ice_record.h"

#include <algorithm>

namespace polynya {

double Stage::lineKm() const {
    return passes * RhumbLine(from.position, farEnd.position).lengthKm();
}

double Journey::waitDays() const {
    double sum = 0;
    for (const Stage& stage : stages) {
        sum += stage.isWait() ? stage.days() : 0;
    }
    return sum;
}

double Journey::distanceKm() const {
    return lengthKm(track);
}

bool Journey::isLikelyToWork() const {
    return reachesGoal() && !wayOutEnd && !(odds && std::ranges::any_of(odds->daily, [](const DayChance& each) {
                                                return each.isForecast && each.chance > likelyIceChance;
                                            }));
}

bool Journey::isOnForecast() const {
    return odds && std::ranges::any_of(odds->daily, &DayChance::isForecast);
}

std::vector<TimeSpan> Journey::visits() const {
    std::vector<TimeSpan> spans{{depart(), depart()}};
    auto point = track.begin();

    for (const Stop& stop : std::span(stops).subspan(1, stopsReached() - 1)) {
        const UtcTime leftLast = spans.back().end;
        point = std::find_if(point, std::prev(track.end()), [&](const TrackPoint& each) {
            return each.time >= leftLast && each.position == stop.place.position;
        });
        const bool wasThere = point != track.begin() && std::prev(point)->position == stop.place.position;
        const UtcTime reached = wasThere ? leftLast : point->time;
        const double stayHours = stop.terms.stayDays * hoursPerDay;
        // The track may pass the goal before it ends there.
        const UtcTime begin = &stop == &stops.back()
                                  ? std::max(plusHours(arrive(), -stayHours), leftLast)
                                  : std::max<UtcTime>(reached, stop.terms.earliest.value_or(dayOf(reached)));
        const auto loiter = std::ranges::find_if(stages, [&](const Stage& stage) {
            return stage.isOnStation && stage.driftKm > 0 && stage.begin >= leftLast && stage.to == stop.place;
        });
        const bool isLoiter = stayHours > 0 && loiter != stages.end() && loiter->begin <= begin;
        spans.push_back(isLoiter ? TimeSpan{loiter->begin, loiter->end}
                                 : TimeSpan{begin, plusHours(begin, stayHours)});
    }
    spans.resize(stops.size(), {arrive(), arrive()});
    return spans;
}

std::vector<Message> Journey::notices() const {
    std::vector<Message> all;
    if (practiceNotice) {
        all.push_back(*practiceNotice);
    }
    std::ranges::transform(verdict.findings, std::back_inserter(all), &Finding::message);
    all.insert(all.end(), notes.begin(), notes.end());
    return all;
}

Journey withNotes(Journey journey, std::span<const Message> notes) {
    journey.notes.insert(journey.notes.end(), notes.begin(), notes.end());
    return journey;
}

void append(Journey& journey, const Journey& rest) {
    // Each part's doubt about its arrival adds to that of those before.
    if (auto& range = journey.arrivalRange; range && rest.arrivalRange) {
        const auto& [soonest, latest] = *rest.arrivalRange;
        range = {range->soonest + (soonest - rest.depart()),
                 range->latest && latest ? std::optional(*range->latest + (*latest - rest.depart()))
                                         : std::nullopt};
    } else if (range) {
        const auto length = rest.arrive() - rest.depart();
        range = {range->soonest + length, range->latest ? std::optional(*range->latest + length) : std::nullopt};
    }
    journey.track.insert(journey.track.end(), rest.track.begin() + 1, rest.track.end());
    journey.stages.insert(journey.stages.end(), rest.stages.begin(), rest.stages.end());
    journey.notes.insert(journey.notes.end(), rest.notes.begin(), rest.notes.end());
    journey.wayOutEnd = std::max(journey.wayOutEnd, rest.wayOutEnd);
    journey.computeMs += rest.computeMs;
}

UtcTime inRepeatedYear(UtcTime time, std::optional<int> repeatedYear) {
    if (!repeatedYear) {
        return time;
    }
    const Month month = makeMonth(*repeatedYear, indexInYear(monthOf(time)) + 1);
    const UtcTime lastSecond = firstDayOf(nextMonth(month)) - std::chrono::seconds(1);
    return std::min<UtcTime>(firstDayOf(month) + (time - firstDayOf(monthOf(time))), lastSecond);
}

} // namespace polynya
