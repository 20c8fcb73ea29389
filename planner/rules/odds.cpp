#include "planner/rules/odds.h"

#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"
#include "planner/ocean/ice_chances.h"

namespace polynya {
namespace {

double wholePercent(double chance) {
    return std::round(100 * chance);
}

/// `from` is the soonest that the vehicle could be there.
Message oddsOfOpening(const Place& place, UtcDay from, const IceRecord& ice, const Limits& limits) {
    constexpr std::chrono::days step(5);
    const auto chanceOn = [&](UtcDay day) {
        return IceChances(ice, day, hemisphereOf(place.position), limits.phiPercent).at(place.position);
    };
    std::optional<std::pair<double, UtcDay>> best;
    for (UtcDay day = from; day < from + std::chrono::years(1); day += step) {
        const auto chance = chanceOn(day);
        if (chance && (!best || *chance < best->first)) {
            best = {*chance, day};
        }
    }
    if (!best) {
        return say("There is no ice data at %1.", labelOf(place));
    }
    return best->first > likelyIceChance
               ? say("%1 is unlikely to open within a year: its best chance is %2%, about %3.", labelOf(place),
                     wholePercent(1 - best->first), dateOf(best->second))
               : say("Ice is likely to close %1, or the way to it. Its chance of open water is %2% on %3, the "
                     "soonest that it could be reached, and at best %4%, about %5.",
                     labelOf(place), wholePercent(1 - chanceOn(from).value_or(1)), dateOf(from),
                     wholePercent(1 - best->first), dateOf(best->second));
}

Finding shelterOf(const Journey& journey, const IceRecord& ice, const Limits& limits) {
    const Place& missed = journey.stops[journey.stopsReached()].place;
    const TrackPoint left{journey.stops[journey.stopsReached() - 1].place.position,
                          journey.visits()[journey.stopsReached() - 1].end};
    const TrackPoint& end = journey.track.back();
    const double chance = IceChances(ice, dayOf(end.time), hemisphereOf(end.position), limits.phiPercent)
                              .at(end.position)
                              .value_or(1);
    return {Concern::Unreached, Severity::Caution,
            say("%1 The route goes to shelter instead, in the safest water, at %2, %3 km short of it. The chance "
                "of ice there on %4 is %5%. Plan again before then, or make for a refuge.",
                oddsOfOpening(
                    missed,
                    dayOf(plusHours(left.time, greatCircleKm(left.position, missed.position) / journey.speedKmh)),
                    ice, limits),
                formatPosition(end.position), std::round(greatCircleKm(end.position, missed.position)),
                dateOf(end.time), wholePercent(chance)),
            end.position, end.time};
}

void addLikelyIce(const Journey& journey, std::vector<Finding>& findings) {
    const auto isLikely = [&](const DayChance& each) {
        return each.isForecast && each.chance > likelyIceChance && !(each.day <= journey.wayOutEnd);
    };
    const std::vector<DayChance>& daily = journey.odds->daily;
    if (const auto first = std::ranges::find_if(daily, isLikely); first != daily.end()) {
        const UtcTime time = std::max<UtcTime>(first->day, journey.depart());
        findings.push_back(
            {Concern::Ice, Severity::Danger,
             say("Not safe to fly: ice is more likely than not on %1 of the route's days, first on %2, at %3%.",
                 std::ranges::count_if(daily, isLikely), dateOf(time), wholePercent(first->chance)),
             positionAt(journey.track, time), time});
    }
}

void addForecastBasis(const Journey& journey, const IceRecord& ice, const Limits& limits,
                      std::vector<Finding>& findings) {
    const std::vector<DayChance>& daily = journey.odds->daily;
    const auto first = std::ranges::find_if(daily, &DayChance::isForecast);
    if (first == daily.end()) {
        return;
    }
    const UtcTime from = std::max<UtcTime>(first->day, journey.depart());
    const GeoPoint place = positionAt(journey.track, from);
    const DayChance& worst = *std::ranges::max_element(first, daily.end(), {}, &DayChance::chance);
    const auto chancesOn = [&](UtcDay day) { return IceChances(ice, day, hemisphereOf(place), limits.phiPercent); };
    const auto own = std::ranges::find_if(first, daily.end(), [&](const DayChance& each) {
        return each.isForecast && !chancesOn(each.day).isReceived();
    });
    std::vector<Message> sentences;
    if (own != daily.end()) {
        const auto issued = ice.forecastFor(own->day, hemisphereOf(place))->issuedAt(place);
        sentences.push_back(
            issued ? say("From %1 the ice is a forecast from the chart of %2.", dateOf(own->day), dateOf(*issued))
                   : say("From %1 the ice is a forecast from past years alone.", dateOf(own->day)));
    }
    sentences.push_back(say("Flown with no newer chart, the route can expect %1 days in ice.",
                            rounded(journey.odds->expectedRiskDays, 1)));
    if (wholePercent(worst.chance) > 0) {
        sentences.push_back(
            say("The chance is highest on %1, at %2%.", dateOf(worst.day), wholePercent(worst.chance)));
    }
    for (auto each = first; each != daily.end(); ++each) {
        if (const auto caution = chancesOn(each->day).cautionOnYears()) {
            sentences.push_back(*caution);
            break;
        }
    }
    findings.push_back({Concern::Outlook, Severity::Caution, joined(sentences, " "), place, from});
}

} // namespace

IceOdds oddsOf(const Track& track, const IceRecord& ice, const Limits& limits) {
    constexpr double sampleKm = 3;
    IceOdds odds;
    UtcTime begin = track.front().time;
    do {
        const UtcDay day = dayOf(begin);
        const UtcTime end = std::min<UtcTime>(day + std::chrono::days(1), track.back().time);
        const Track part = partOf(track, begin, end);
        const IceChances chances(ice, day, hemisphereOf(part.front().position), limits.phiPercent);
        const int samples = static_cast<int>(lengthKm(part) / sampleKm) + 1;
        DayChance& today = odds.daily.emplace_back(DayChance{day, 0, chances.isForecast()});
        for (int sample = 0; sample < samples; ++sample) {
            const double chance =
                chances.at(positionAt(part, begin + (end - begin) * (2 * sample + 1) / (2 * samples))).value_or(1);
            today.chance = std::max(today.chance, chance);
            odds.expectedRiskDays += chance * daysBetween(begin, end) / samples;
        }
        begin = end;
    } while (begin < track.back().time);
    return odds;
}

std::vector<Finding> findingsOnChances(const Journey& journey, const Ocean& ocean, const Limits& limits) {
    std::vector<Finding> findings;
    if (journey.missedStopReason) {
        findings.push_back({Concern::Unreached, Severity::Caution, *journey.missedStopReason,
                            journey.track.back().position, journey.arrive()});
    } else if (!journey.reachesGoal()) {
        findings.push_back(shelterOf(journey, *ocean.ice, limits));
    }
    if (journey.odds) {
        addLikelyIce(journey, findings);
        addForecastBasis(journey, *ocean.ice, limits, findings);
    }
    return findings;
}

} // namespace polynya
