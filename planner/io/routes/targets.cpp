#include "planner/io/routes/targets.h"

#include "planner/io/routes/target_names.h"

namespace polynya {
namespace {

/// The end of the section whose first point this is, and of its second pass.
std::pair<std::size_t, std::size_t> endsOfSection(std::span<const LinePoint> points, std::size_t first) {
    std::size_t last = first;
    std::size_t loopEnd = first;
    while (last + 1 < points.size() && points[last + 1].pass == points[last].pass + (points[last].isStop ? 1 : 0)) {
        ++last;
        loopEnd = points[last].pass <= 2 ? last : loopEnd;
    }
    return {last, loopEnd};
}

} // namespace

Course courseOf(const Line& line, std::size_t mostInLoop) {
    const std::vector<LinePoint>& points = line.points;
    Course course;
    std::vector<Target>& targets = course.targets;
    std::vector<std::size_t> links;
    std::vector<bool> isInLoop;
    const auto add = [&](const LinePoint& point, bool loops) {
        links.push_back(targets.size() + (point.leave || &point == &points.back() ? 0 : 1));
        isInLoop.push_back(loops);
        targets.push_back({point});
    };
    for (std::size_t i = 0; i < points.size(); ++i) {
        const auto [last, loopEnd] =
            points[i].pass == 1 && (i == 0 || points[i - 1].isStop) ? endsOfSection(points, i) : std::pair(i, i);
        if (const std::size_t size = loopEnd + 1 - i; points[last].pass > 1 && size <= mostInLoop) {
            const std::size_t first = targets.size();
            for (std::size_t at = i; at <= loopEnd; ++at) {
                LinePoint point = points[at];
                point.leave.reset();
                add(point, true);
            }
            links.back() = first;
            targets.back().passes = points[last].pass;
            for (std::size_t at = i; at < last; ++at) {
                course.targetOfPoint.push_back(first + (at - i) % size);
            }
            i = last;
        }
        course.targetOfPoint.push_back(targets.size());
        add(points[i], false);
    }
    nameTargets(targets, isInLoop);
    for (std::size_t i = 0; i < targets.size(); ++i) {
        targets[i].next = targets[links[i]].name;
    }
    return course;
}

Message dueAt(const Target& target) {
    return target.point.arrive ? say("%1, due on %2", target.name, momentOf(*target.point.arrive))
                               : Message::verbatim(target.name);
}

} // namespace polynya
