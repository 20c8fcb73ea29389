#include "planner/mission/changes.h"

#include "planner/base/text.h"
#include "planner/geo/sphere.h"

#include <algorithm>

namespace polynya {
namespace {

double waitDaysAfter(const Journey& journey, UtcTime time) {
    double sum = 0;
    for (const Stage& stage : journey.stages) {
        sum += stage.isWait() && stage.end > time ? daysBetween(std::max(stage.begin, time), stage.end) : 0;
    }
    return sum;
}

double kmAfter(const Journey& journey, UtcTime time) {
    return std::round(lengthKm(partOf(journey.track, time, std::max(time, journey.arrive()))));
}

double farthestKm(const Track& track, const Track& from) {
    constexpr double sampleKm = 5;
    const Track others = densified(from, sampleKm);
    double farthest = 0;
    for (const TrackPoint& point : densified(track, 10 * sampleKm)) {
        const auto away = [&](const TrackPoint& other) { return greatCircleKm(point.position, other.position); };
        farthest = std::max(farthest, away(std::ranges::min(others, {}, away)));
    }
    return std::round(farthest);
}

double percentOnArrival(const Journey& journey) {
    return std::floor(journey.battery.leftPercentAt(journey.arrive()));
}

} // namespace

std::vector<Message> changesBetween(const Journey& old, const Journey& fresh) {
    const UtcTime now = fresh.depart();
    const double lateDays = rounded(daysBetween(old.arrive(), fresh.arrive()), 1);
    std::vector<Message> changes{
        say("The fix is %1 km from where the old journey has the vehicle then.",
            std::round(greatCircleKm(positionAt(old.track, now), fresh.track.front().position))),
        lateDays >= 0 ? say("It now arrives on %1, %2 days later.", dateOf(fresh.arrive()), lateDays)
                      : say("It now arrives on %1, %2 days sooner.", dateOf(fresh.arrive()), -lateDays),
        say("It has %1 km to go and %2 days to wait; the old one had %3 km and %4 days.",
            std::round(fresh.distanceKm()), rounded(fresh.waitDays(), 1), kmAfter(old, now),
            rounded(waitDaysAfter(old, now), 1)),
        say("It strays up to %1 km from the old track.", farthestKm(fresh.track, old.track))};

    if (!old.battery.readings.empty() && !fresh.battery.readings.empty()) {
        changes.push_back(say("It arrives with %1% of the battery; the old one had %2%.", percentOnArrival(fresh),
                              percentOnArrival(old)));
    }
    return changes;
}

bool differsMuch(const Journey& old, const Journey& fresh) {
    constexpr double sameKm = 5;
    constexpr double sameDays = 0.5;
    // The rest of a pass is a section of its own.
    const auto isSame = [](Stop one, const Stop& other) {
        one.terms.section = other.terms.section;
        return one == other;
    };
    return fresh.stops.size() > old.stops.size() ||
           !std::equal(fresh.stops.rbegin(), fresh.stops.rend() - 1, old.stops.rbegin(), isSame) ||
           std::abs(daysBetween(old.arrive(), fresh.arrive())) > sameDays ||
           farthestKm(fresh.track, old.track) > sameKm;
}

std::vector<Change> changeTableOf(const Journey& old, UtcTime plannedTime, const Journey& fresh,
                                  std::pair<double, double> riskDays) {
    const auto arrival = [](const Journey& journey) {
        return journey.reachesGoal() ? dateOf(journey.arrive()) : say("no");
    };
    const auto days = [](double count) { return say("%1 d", rounded(count, 1)); };
    const auto distance = [](double km) { return say("%1 km", km); };
    std::vector<Change> rows{
        {say("Arrives"), arrival(old), arrival(fresh)},
        {say("In ice"), days(riskDays.first), days(riskDays.second)},
        {say("To go"), distance(kmAfter(old, plannedTime)), distance(kmAfter(fresh, fresh.depart()))}};
    if (waitDaysAfter(old, plannedTime) + fresh.waitDays() > 0) {
        rows.push_back({say("Waiting"), days(waitDaysAfter(old, plannedTime)), days(fresh.waitDays())});
    }
    if (!old.battery.readings.empty() && !fresh.battery.readings.empty()) {
        rows.push_back(
            {say("Battery left"), say("%1%", percentOnArrival(old)), say("%1%", percentOnArrival(fresh))});
    }
    rows.push_back({say("Moves by"), Message::verbatim(""), distance(farthestKm(fresh.track, old.track))});
    return rows;
}

} // namespace polynya
