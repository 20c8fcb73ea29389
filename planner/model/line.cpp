#include "planner/model/line.h"

#include "planner/geo/sphere.h"
#include "planner/model/journey_text.h"

#include <algorithm>

namespace polynya {
namespace {

void markPasses(Line& line, const Journey& journey) {
    const std::vector<TimeSpan> visits = journey.visits();
    int pass = 0;
    for (std::size_t i = 1; i < journey.stopsReached(); ++i) {
        const auto& [place, terms] = journey.stops[i];
        pass = !terms.section ? 0 : (terms.section->repeats ? pass + 1 : 1);
        for (auto point = std::ranges::upper_bound(line.points, visits[i - 1].end, {}, &LinePoint::arrive);
             pass > 0 && point != line.points.end(); ++point) {
            point->pass = pass;
            if (point->place.position == place.position) {
                point->isStop = true;
                point->place.name = place.name;
                break;
            }
        }
    }
}

} // namespace

Message LinePoint::waitDescription() const {
    return descriptionOf(Stage{Stage::Kind::Wait, place, place, *arrive, *leave});
}

bool Line::isTimed() const {
    UtcTime last = UtcTime::min();
    return !points.empty() && std::ranges::all_of(points, [&](const LinePoint& point) {
        const bool isInOrder = point.arrive && last <= *point.arrive && *point.arrive <= *point.lastTime();
        last = point.lastTime().value_or(last);
        return isInOrder;
    });
}

std::vector<Place> Line::places() const {
    std::vector<Place> all(points.size());
    std::ranges::transform(points, all.begin(), &LinePoint::place);
    return all;
}

Line Line::unfolded() const {
    constexpr double pieceKm = 50;
    const bool hasTimes = isTimed();
    Line plain{.speedKmh = speedKmh};
    plain.points.reserve(points.size());
    const auto add = [&](const Place& place, std::optional<UtcTime> time) {
        plain.points.push_back({place, hasTimes ? time : std::nullopt});
    };
    for (const LinePoint& point : points) {
        if (point.endsGreatCircle && !plain.points.empty()) {
            const TrackPoint from{plain.points.back().place.position,
                                  plain.points.back().arrive.value_or(UtcTime())};
            const double pieces = std::ceil(greatCircleKm(from.position, point.place.position) / pieceKm);
            for (int piece = 1; piece < pieces; ++piece) {
                add({"", alongGreatCircle(from.position, point.place.position, piece / pieces)},
                    plusHours(from.time,
                              piece / pieces * hoursBetween(from.time, point.arrive.value_or(from.time))));
            }
        }
        add(point.place, point.arrive);
        if (point.leave) {
            add(point.place, point.leave);
        }
    }
    return plain;
}

Track Line::track() const {
    Track track;
    for (const LinePoint& point : unfolded().points) {
        track.push_back({point.place.position, point.arrive.value_or(UtcTime())});
    }
    return track;
}

Line Line::thinnedTo(std::size_t count) const {
    Line thin;
    for (std::size_t i = 0; i < count; ++i) {
        thin.points.push_back(points[i * (points.size() - 1) / (count - 1)]);
    }
    return thin;
}

void Line::takeTimesFrom(const Track& flown) {
    const bool hasWaits = isTimed();
    auto at = flown.begin();
    for (LinePoint& point : points) {
        at = std::ranges::find(at, flown.end() - 1, point.place.position, &TrackPoint::position);
        point.arrive = at->time;
        point.leave = point.leave && hasWaits && at + 1 != flown.end() ? std::optional((++at)->time) : std::nullopt;
        at += at + 1 != flown.end() ? 1 : 0;
    }
}

void Line::foldWaits() {
    std::vector<LinePoint> folded;
    for (LinePoint& point : points) {
        // A journey that goes nowhere still has two ends.
        const bool isOtherEnd = folded.size() == 1 && &point == &points.back();
        if (folded.empty() || folded.back().place.position != point.place.position || isOtherEnd) {
            folded.push_back(std::move(point));
        } else if (point.lastTime() > folded.back().lastTime()) {
            folded.back().leave = point.lastTime();
        }
    }
    points = std::move(folded);
}

Line lineOf(const Journey& journey) {
    Line line{.title = titleOf(journey).text(), .speedKmh = journey.speedKmh, .notices = journey.notices()};
    line.notices.push_back(summaryOf(journey));
    line.wayOutEnd = journey.wayOutEnd;
    if (const Finding* danger = journey.verdict.findVehicleDanger()) {
        line.danger = danger->message;
        // Formats without a verdict carry the danger only as this phrase.
        if (!danger->message.text().contains("Not safe to fly")) {
            line.notices.push_back(say("Not safe to fly: %1", danger->message));
        }
    }
    for (const TrackPoint& point : journey.track) {
        line.points.push_back({{"", point.position}, point.time});
    }
    line.foldWaits();
    // The paper's method passes named waypoints too.
    for (const Stage& stage : journey.stages) {
        const auto end = std::ranges::lower_bound(line.points, stage.end, {}, &LinePoint::lastTime);
        if (end != line.points.end() && end->place.position == stage.to.position) {
            end->place = stage.to;
        }
    }
    auto point = line.points.begin();
    for (const Stop& stop : std::span(journey.stops).first(journey.stopsReached())) {
        const auto last = line.points.end() - 1;
        point = &stop == &journey.stops.back()
                    ? last
                    : std::ranges::find(point, last, stop.place.position,
                                        [](const LinePoint& each) { return each.place.position; });
        point->place.name = stop.place.name;
        point->isStop = true;
    }
    markPasses(line, journey);
    return line;
}

} // namespace polynya
