#include "planner/io/vehicle_lists/escape_targets.h"

#include "planner/geo/sphere.h"
#include "planner/io/routes/target_names.h"

#include <map>

namespace polynya {
namespace {

constexpr std::size_t mostNamed = 8;

/// For each target, where and when a vehicle may be while it steers for it: on its first leg there, and its last.
std::vector<Track> startsOf(const Course& course, const Line& line) {
    std::vector<Track> starts(course.targets.size());
    for (std::size_t i = 0; i < line.points.size(); ++i) {
        const LinePoint& last = line.points[std::max<std::size_t>(i, 1) - 1];
        const LinePoint& point = line.points[i];
        const TrackPoint from{last.place.position, (i == 0 ? last.arrive : last.lastTime()).value_or(UtcTime())};
        const TrackPoint to{point.place.position, point.arrive.value_or(from.time)};
        Track& known = starts[course.targetOfPoint[i]];
        known.resize(std::min<std::size_t>(known.size(), 3));
        known.insert(
            known.end(),
            {from, {alongGreatCircle(from.position, to.position, 0.5), from.time + (to.time - from.time) / 2}, to});
        if (point.leave) {
            known.push_back({to.position, *point.leave});
        }
    }
    // In a section of two passes, the loop's exit takes the only leg to the loop's last target.
    for (std::size_t i = 0; i + 1 < starts.size(); ++i) {
        if (starts[i].empty() && course.targets[i].passes > 0) {
            starts[i] = starts[i + 1];
        }
    }
    return starts;
}

std::string listOf(const std::vector<std::string>& names) {
    std::string list;
    for (std::size_t i = 0; i < names.size() && i <= mostNamed; ++i) {
        list += (i == 0 ? "" : ", ") + (i < mostNamed ? names[i] : "…");
    }
    return list;
}

} // namespace

void keepPilotsFields(Course& course, std::span<const Target> pilots) {
    std::vector<Target>& targets = course.targets;
    for (const Target& own : pilots) {
        if (own.isEscape) {
            Target added{.point = own.point, .name = freshTargetName(targets, own.name), .isEscape = true};
            added.next = added.name;
            targets.push_back(std::move(added));
        }
    }
    std::map<std::string, std::size_t> places;
    for (std::size_t i = targets.size(); i-- > 0;) {
        places[targets[i].point.place.name] = i;
    }
    places.erase("");
    for (const Target& own : pilots) {
        const std::size_t index = places.at(own.name);
        Target& target = targets[index];
        target.otherFields = own.otherFields;
        target.escape = places.contains(own.escape) ? targets[places[own.escape]].name : "";
        // A link onwards may have gained points between.
        if (const auto next = places.find(own.next);
            next != places.end() && (own.isEscape || next->second <= index)) {
            target.next = targets[next->second].name;
        }
    }
}

std::vector<Message> addEscapes(Course& course, const Line& line, Escapes escapes, const std::stop_token& stop) {
    std::vector<Target>& targets = course.targets;
    const std::vector<Track> starts = startsOf(course, line);
    const std::size_t refuges = escapes.points().size();
    std::map<std::string, std::size_t> places;
    for (std::size_t i = 0; i < targets.size(); ++i) {
        places[targets[i].name] = i;
    }
    std::map<std::size_t, std::size_t> added;
    const std::function<std::string(std::size_t)> nameOf = [&](std::size_t index) {
        if (!added.contains(index)) {
            const Escapes::Point point = escapes.points()[index];
            const std::size_t at = added[index] = targets.size();
            targets.push_back({.point = {.place = point.place, .radiusM = escapes.radiusMAt(point.place.position)},
                               .name = freshTargetName(targets, point.place.name),
                               .isEscape = true});
            const std::string next = nameOf(point.next);
            targets[at].next = targets[at].escape = next;
        }
        return targets[added[index]].name;
    };
    std::vector<Message> warnings;
    std::vector<std::string> withoutRefuge;
    std::vector<std::string> staying;
    for (std::size_t i = 0; i < starts.size(); ++i) {
        if (!targets[i].isEscape && !targets[i].escape.empty()) {
            if (const auto fault =
                    escapes.faultOf(starts[i], {targets[places.at(targets[i].escape)].point.place})) {
                if (warnings.size() < mostNamed) {
                    warnings.push_back(say("The escape from %1 to %2 was replaced. %3", targets[i].name,
                                           targets[i].escape, *fault));
                }
                targets[i].escape.clear();
            }
        }
        if (targets[i].isEscape) {
            targets[i].escape = targets[i].escape.empty() ? targets[i].next : targets[i].escape;
        } else if (targets[i].escape.empty()) {
            const std::size_t first = escapes.from(starts[i], stop);
            const std::string name = nameOf(first);
            targets[i].escape = name;
            if (const Escapes::Point& point = escapes.points()[first]; !point.leadsToRefuge) {
                const bool stays = point.next == first && point.place.position == targets[i].point.place.position;
                if (stays || refuges > 0) {
                    (stays ? staying : withoutRefuge).push_back(targets[i].name);
                }
            }
        }
    }
    if (!withoutRefuge.empty()) {
        warnings.push_back(
            say("No checked way leads to a refuge from %1. Those escapes lead away from ice and land.",
                listOf(withoutRefuge)));
    }
    if (!staying.empty()) {
        warnings.push_back(
            say("No safer water was found near %1. In trouble there, the vehicle will go to that target and stay.",
                listOf(staying)));
    }
    return warnings;
}

} // namespace polynya
