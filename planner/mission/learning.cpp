#include "planner/mission/learning.h"

#include "planner/geo/sphere.h"

#include <algorithm>
#include <ranges>

namespace polynya {
namespace {

/// Long enough to smooth a storm or a sensor's schedule, and short enough to follow fouling and a change of plan.
constexpr std::chrono::days learningSpan(30);

double medianOf(std::vector<double> values) {
    std::ranges::sort(values);
    return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

/// Nearer a pole the compass may point anywhere.
std::optional<EastNorth> usableCurrentOf(const Fix& fix) {
    constexpr double steadyCompassLatitude = 58;
    return fix.isCurrentMagnetic && std::abs(fix.position.lat) > steadyCompassLatitude ? std::nullopt
                                                                                       : fix.currentKmh;
}

TrackPoint middleOfDive(const Fix& from, const Fix& to) {
    const TrackPoint end = to.arrival();
    return {RhumbLine(from.position, end.position).at(0.5), from.time + (end.time - from.time) / 2};
}

struct Dive {
    EastNorth throughWaterKmh;
    bool hasMeasuredCurrent;
};

bool isBesideHold(const Fix& from, const Fix& to, std::span<const GeoPoint> holds) {
    constexpr double holdRadiusKm = 8;
    return std::ranges::any_of(holds, [&](GeoPoint hold) {
        return std::max(greatCircleKm(hold, from.position), greatCircleKm(hold, to.position)) < holdRadiusKm;
    });
}

std::vector<Dive> divesIn(std::span<const Fix> fixes, const CurrentRecord* model, std::span<const GeoPoint> holds) {
    // Shorter is drift at the surface. Longer is a gap in the log.
    constexpr double shortestHours = 0.4;
    constexpr double longestHours = 72;
    constexpr std::size_t mostDives = 200;
    std::vector<Dive> dives;
    // A vehicle that measures currents and gave none was probably at the surface.
    const auto isMeasured = [](const Fix& fix) { return usableCurrentOf(fix).has_value(); };
    const bool measures = 10 * std::ranges::count_if(fixes, isMeasured) > std::ssize(fixes) + 20;
    for (std::size_t i = fixes.size(); i-- > 1 && dives.size() < mostDives;) {
        const TrackPoint end = fixes[i].arrival();
        const double hours = hoursBetween(fixes[i - 1].time, end.time);
        if (hours < shortestHours || hours > longestHours || end.position == fixes[i - 1].position ||
            (measures && !isMeasured(fixes[i])) || isBesideHold(fixes[i - 1], fixes[i], holds)) {
            continue;
        }
        const TrackPoint middle = middleOfDive(fixes[i - 1], fixes[i]);
        const auto measured = usableCurrentOf(fixes[i]);
        const EastNorth current =
            measured ? *measured : (model != nullptr ? model->at(middle.time)->at(middle.position) : EastNorth{});
        const EastNorth km = RhumbLine(fixes[i - 1].position, end.position).displacementKm();
        dives.push_back({{km.east / hours - current.east, km.north / hours - current.north}, measured.has_value()});
    }
    return dives;
}

std::optional<LearnedSpeed> speedIn(std::span<const Fix> fixes, const CurrentRecord* model,
                                    std::span<const GeoPoint> holds) {
    constexpr std::size_t fewestDives = 3;
    const std::vector<Dive> dives = divesIn(fixes, model, holds);
    std::array<std::vector<double>, 2> speeds;
    for (std::size_t i = 0; i < dives.size(); ++i) {
        const EastNorth own = dives[i].throughWaterKmh;
        const EastNorth before = dives[std::min(i + 1, dives.size() - 1)].throughWaterKmh;
        // One that turns back is holding station, and covers less ground than it could.
        if (own.east * before.east + own.north * before.north > 0) {
            speeds[dives[i].hasMeasuredCurrent ? 1 : 0].push_back(own.length());
        }
    }
    if (speeds[1].size() >= std::max(fewestDives, speeds[0].size() / 10)) {
        return LearnedSpeed{medianOf(speeds[1]), speeds[1].size(), LearnedSpeed::Basis::MeasuredCurrents};
    }
    if (speeds[0].size() < fewestDives) {
        return std::nullopt;
    }
    const bool hasModel = model != nullptr && model->fieldCount() > 0;
    return LearnedSpeed{medianOf(speeds[0]), speeds[0].size(),
                        hasModel ? LearnedSpeed::Basis::ModelCurrents : LearnedSpeed::Basis::OverGround};
}

/// The median slope between readings half their span apart, which a wild reading or a reset counter cannot move.
std::optional<double> changePerDay(std::span<const Fix> fixes, std::optional<double> Fix::* reading) {
    constexpr double shortestDays = 0.2;
    std::vector<const Fix*> recent;
    for (const Fix& fix : fixes | std::views::reverse) {
        if (fix.*reading && (recent.size() < 2 || recent.front()->time - fix.time <= learningSpan)) {
            recent.push_back(&fix);
        }
    }
    std::vector<double> slopes;
    for (std::size_t i = 0, apart = (recent.size() + 1) / 2; i + apart < recent.size(); ++i) {
        if (const double days = daysBetween(recent[i + apart]->time, recent[i]->time); days >= shortestDays) {
            slopes.push_back((*(recent[i]->*reading) - *(recent[i + apart]->*reading)) / days);
        }
    }
    return slopes.empty() ? std::nullopt : std::optional(medianOf(std::move(slopes)));
}

/// Newest first.
std::vector<CurrentAnomaly> differencesIn(std::span<const Fix> fixes, const CurrentRecord& model,
                                          std::chrono::days span) {
    // After a gap in the log, the current is still that of one dive.
    constexpr double longestDiveHours = 24;
    std::vector<CurrentAnomaly> differences;
    for (std::size_t i = fixes.size(); i-- > 1 && fixes.back().time - fixes[i].time < span;) {
        if (const auto measured = usableCurrentOf(fixes[i])) {
            const TrackPoint middle = hoursBetween(fixes[i - 1].time, fixes[i].time) <= longestDiveHours
                                          ? middleOfDive(fixes[i - 1], fixes[i])
                                          : fixes[i].arrival();
            const EastNorth expected = model.at(middle.time)->at(middle.position);
            differences.push_back(
                {middle.position, middle.time, {measured->east - expected.east, measured->north - expected.north}});
        }
    }
    return differences;
}

} // namespace

Learned learnFromFixes(std::span<const Fix> fixes, const CurrentRecord* model, std::span<const GeoPoint> holds) {
    constexpr std::chrono::days recentSpan(3);
    constexpr double longestForeseenDays = 36'500;
    Learned learned{speedIn(fixes, model, holds)};
    if (!fixes.empty()) {
        const auto recent = std::ranges::lower_bound(fixes, fixes.back().time - recentSpan, {}, &Fix::time);
        learned.recentSpeed = speedIn({recent, fixes.end()}, model, holds);
    }
    if (const auto change = changePerDay(fixes, &Fix::usedAh); change > 0) {
        learned.ahPerDay = change;
    }
    if (const auto change = changePerDay(fixes, &Fix::leftPercent); change && *change < 0) {
        learned.percentPerDay = -*change;
        const Fix& last = *std::ranges::find_if(fixes.rbegin(), fixes.rend(),
                                                [](const Fix& fix) { return fix.leftPercent.has_value(); });
        learned.emptyOn =
            plusHours(last.time, std::min(*last.leftPercent / -*change, longestForeseenDays) * hoursPerDay);
    }
    return learned;
}

Learned learnFromFixes(std::span<const Fix> fixes, const Ocean& ocean, std::span<const GeoPoint> holds) {
    const auto model = ocean.currents->correctedBy({});
    // The practice currents are no measure of a real vehicle.
    Learned learned = learnFromFixes(fixes, ocean.practice.currents ? nullptr : model.get(), holds);
    learned.current = anomalyIn(fixes, *model);
    if (learned.current) {
        learned.modelCurrentKmh = model->at(learned.current->time)->at(learned.current->place);
    }
    return learned;
}

std::optional<CurrentAnomaly> anomalyIn(std::span<const Fix> fixes, const CurrentRecord& model) {
    // The last few dives count most.
    constexpr double recentHours = 6;
    const std::vector<CurrentAnomaly> dives = differencesIn(fixes, model, std::chrono::days(3));
    if (dives.empty()) {
        return std::nullopt;
    }
    EastNorth sum;
    double weights = 0;
    for (const CurrentAnomaly& dive : dives) {
        const double weight = std::exp(-hoursBetween(dive.time, dives.front().time) / recentHours);
        sum = {sum.east + weight * dive.kmh.east, sum.north + weight * dive.kmh.north};
        weights += weight;
    }
    return CurrentAnomaly{dives.front().place, dives.front().time, {sum.east / weights, sum.north / weights}};
}

std::optional<double> currentErrorKmhIn(std::span<const Fix> fixes, const CurrentRecord& model) {
    constexpr std::size_t fewestDives = 10;
    const std::vector<CurrentAnomaly> dives = differencesIn(fixes, model, learningSpan);
    double squares = 0;
    for (const CurrentAnomaly& dive : dives) {
        squares += std::pow(dive.kmh.length(), 2) / 2;
    }
    return dives.size() < fewestDives ? std::nullopt
                                      : std::optional(std::sqrt(squares / static_cast<double>(dives.size())));
}

} // namespace polynya
