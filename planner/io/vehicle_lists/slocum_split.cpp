#include "planner/io/vehicle_lists/slocum_split.h"

#include "planner/advice/list_schedule.h"

namespace polynya {
namespace {

GeoPoint getTargetPosition(const Target& target) {
    return target.point.place.position;
}

/// The point without its times, as it is flown on a second lap.
LinePoint makeUntimedPoint(const Target& target) {
    return {.place = target.point.place, .radiusM = target.point.radiusM};
}

} // namespace

std::vector<GotoList> SlocumSplitter::split(std::span<const Target> targets, const ListSettings& settings,
                                            const std::stop_token& stop) const {
    std::map<std::string, std::size_t> loopEndByFirstName;
    for (std::size_t index = 0; index < targets.size(); ++index) {
        if (targets[index].passes > 0) {
            loopEndByFirstName[targets[index].next] = index + 1;
        }
    }
    std::vector<GotoList> lists;
    for (std::size_t first = 0, end = 0; first < targets.size() && lists.size() <= lastSlocumListNumber;
         first = end) {
        throwIfStopped(stop);
        if (const auto loop = loopEndByFirstName.find(targets[first].name); loop != loopEndByFirstName.end()) {
            end = loop->second;
            lists.push_back({targets.subspan(first, end - first), GotoList::Mode::Loop});
            continue;
        }
        // A glider begins a list after the position that it last reached, if the list has it. So a list contains no
        // position twice, and none of the previous list's except as its first.
        const auto canExtendTo = [&](std::size_t index) {
            const GeoPoint position = getTargetPosition(targets[index]);
            return index - first < settings.mostPoints && !targets[index - 1].point.leave &&
                   !loopEndByFirstName.contains(targets[index].name) &&
                   !std::ranges::contains(targets.subspan(first, index - first), position, getTargetPosition) &&
                   (lists.empty() || !std::ranges::contains(lists.back().targets, position, getTargetPosition));
        };
        end = first + 1;
        while (end < targets.size() && canExtendTo(end)) {
            ++end;
        }
        GotoList list = chooseList(targets.subspan(first, end - first), settings.mostPoints);
        end = first + list.targets.size();
        const bool endsMission = end == targets.size() && settings.end == ListSettings::End::EndMission;
        const bool holds =
            list.targets.back().point.leave || (end == targets.size() && settings.end == ListSettings::End::Hold);
        if (list.targets.size() == 1 && (holds || !endsMission)) {
            list.mode = GotoList::Mode::Loop;
        }
        lists.push_back(list);
        if (holds && list.mode != GotoList::Mode::Loop) {
            lists.push_back({list.targets.last(1), GotoList::Mode::Loop});
        }
    }
    return lists;
}

GotoList SlocumSplitter::chooseList(std::span<const Target> candidates, std::size_t maxPoints) const {
    // A long list is shortened by this fraction of its length at a time.
    constexpr std::size_t stepDivisor = 8;
    for (const bool requiresSafeHold : {speedKmh_.has_value(), false}) {
        for (std::size_t count = candidates.size(); count > 0;
             count -= std::max<std::size_t>(count / stepDivisor, 1)) {
            const std::span<const Target> targets = candidates.first(count);
            const LinePoint& last = targets.back().point;
            // A planned wait ends its list in any case.
            if (requiresSafeHold && !last.leave && !holds_.canHold({last.place.position, *last.arrive})) {
                continue;
            }
            if (const auto mode = findSafeMode(targets, maxPoints)) {
                return {targets, *mode};
            }
        }
    }
    // A single point has no other leg, so it is always valid.
    std::unreachable();
}

std::optional<GotoList::Mode> SlocumSplitter::findSafeMode(std::span<const Target> targets,
                                                           std::size_t maxPoints) const {
    if (targets.size() == 1) {
        return GotoList::Mode::Once;
    }
    // This is required of a padded list too, since no vehicle has confirmed either reading.
    if (undatedCheck_.faultOf(Line{.points = {makeUntimedPoint(targets.back()), makeUntimedPoint(targets.front()),
                                              makeUntimedPoint(targets[1])}})) {
        return std::nullopt;
    }
    if (!speedKmh_ || isSecondLapSafe(targets)) {
        return GotoList::Mode::Once;
    }
    return 2 * targets.size() <= maxPoints ? std::optional(GotoList::Mode::Padded) : std::nullopt;
}

bool SlocumSplitter::isSecondLapSafe(std::span<const Target> targets) const {
    Line lap{.points = {makeUntimedPoint(targets.back())}};
    lap.points.front().arrive = targets.back().point.arrive;
    for (const Target& target : targets) {
        const LinePoint& last = lap.points.back();
        const auto leg =
            tryFlyGreatCircle(ocean_, {last.place.position, *last.arrive}, getTargetPosition(target), *speedKmh_);
        if (!leg) {
            return false;
        }
        LinePoint next = makeUntimedPoint(target);
        next.arrive = leg->back().time;
        lap.points.push_back(std::move(next));
    }
    // The lap may end at any of the points.
    return !datedCheck_.faultOf(lap) && std::ranges::all_of(lap.points, [&](const LinePoint& point) {
        return holds_.canHold({point.place.position, *point.arrive});
    });
}

} // namespace polynya
