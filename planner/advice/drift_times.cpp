#include "planner/advice/drift_times.h"

#include "planner/geo/sphere.h"
#include "planner/model/leg_time.h"

#include <queue>

namespace polynya {

namespace {

constexpr int nodesAcross = 41;
constexpr int samplesAcross = 2 * nodesAcross - 1;
/// The lattice is this many times as wide as the stops lie apart.
constexpr double latticeWidths = 1.4;
/// Legs reach this many nodes along each axis.
constexpr int longestStride = 2;
/// No estimate is more than this multiple of the time in still water, since the lattice misses narrow ways.
constexpr double mostDriftSlowness = 5;

PlanePoint placeOfNode(int node) {
    const auto [row, column] = std::div(node, nodesAcross);
    return {1.0 * column, 1.0 * row};
}

template <class Visit>
void forEachNodeNear(PlanePoint place, const Visit& visit) {
    const auto column = static_cast<int>(std::lround(place.x));
    const auto row = static_cast<int>(std::lround(place.y));
    for (int y = std::max(row - longestStride, 0); y <= std::min(row + longestStride, nodesAcross - 1); ++y) {
        for (int x = std::max(column - longestStride, 0); x <= std::min(column + longestStride, nodesAcross - 1);
             ++x) {
            visit(y * nodesAcross + x, PlanePoint{1.0 * x, 1.0 * y});
        }
    }
}

} // namespace

DriftTimes::DriftTimes(const CurrentRecord& currents, const JourneyRequest& request)
    : record_(currents), request_(request), plane_(PolarProjection::nsidc(hemisphereOf(request.start().position))) {
    for (const Stop& stop : request.stops) {
        stops_.push_back(plane_.toPlane(stop.place.position));
    }
    const auto [left, right] = std::ranges::minmax(stops_, {}, &PlanePoint::x);
    const auto [bottom, top] = std::ranges::minmax(stops_, {}, &PlanePoint::y);
    const double widthKm = latticeWidths * std::max({right.x - left.x, top.y - bottom.y, 1.0});
    corner_ = PlanePoint{left.x + right.x - widthKm, bottom.y + top.y - widthKm} * 0.5;
    cellKm_ = widthKm / (nodesAcross - 1);
    trueCellKm_ = cellKm_ / plane_.scaleAt(request.start().position.lat);
    slotHours_ = std::max(3 * trueCellKm_ / request.speedKmh, hoursPerDay);
    for (PlanePoint& stop : stops_) {
        stop = (stop - corner_) * (1 / cellKm_);
    }
    for (int sample = 0; sample < samplesAcross * samplesAcross; ++sample) {
        const auto [row, column] = std::div(sample, samplesAcross);
        samples_.push_back(plane_.toGeo(corner_ + PlanePoint{1.0 * column, 1.0 * row} * (cellKm_ / 2)));
        norths_.push_back(plane_.turned({0, 1}, samples_.back().lon));
    }
}

double DriftTimes::hours(std::size_t from, std::size_t to, double hour) {
    const double slots = std::min(hour, longestStayDays * hoursPerDay) / slotHours_;
    const auto slot = static_cast<int>(slots);
    const double before = hoursFrom(from, slot)[to];
    return std::lerp(before, hoursFrom(from, slot + 1)[to], slots - slot);
}

const std::vector<double>& DriftTimes::hoursFrom(std::size_t from, int slot) {
    const std::size_t index = slot * stops_.size() + from;
    searched_.resize(std::max(searched_.size(), index + 1));
    std::vector<double>& result = searched_[index];
    if (result.empty()) {
        const double leave = slot * slotHours_;
        const std::vector<double> arrivals = arrivalsAtNodes(stops_[from], leave);
        for (const PlanePoint stop : stops_) {
            const double cells = (stop - stops_[from]).length();
            double best = mostDriftSlowness * cells * trueCellKm_ / request_.speedKmh;
            best = cells < longestStride ? std::min(best, legHoursAt(stops_[from], stop, leave)) : best;
            forEachNodeNear(stop, [&](int node, PlanePoint place) {
                if (arrivals[node] < never) {
                    best = std::min(best, arrivals[node] - leave + legHoursAt(place, stop, arrivals[node]));
                }
            });
            result.push_back(best);
        }
    }
    return result;
}

std::vector<double> DriftTimes::arrivalsAtNodes(PlanePoint source, double leave) {
    std::vector<double> arrivals(static_cast<std::size_t>(nodesAcross) * nodesAcross, never);
    std::priority_queue<std::pair<double, int>, std::vector<std::pair<double, int>>, std::greater<>> open;
    const double latest = leave + 2 * nodesAcross * trueCellKm_ / request_.speedKmh;
    const auto spread = [&](PlanePoint from, double hour) {
        forEachNodeNear(from, [&](int node, PlanePoint place) {
            if (arrivals[node] > hour) {
                if (const double arrive = hour + legHoursAt(from, place, hour);
                    arrive < std::min(arrivals[node], latest)) {
                    arrivals[node] = arrive;
                    open.emplace(arrive, node);
                }
            }
        });
    };
    spread(source, leave);
    while (!open.empty()) {
        const auto [hour, node] = open.top();
        open.pop();
        if (hour == arrivals[node]) {
            spread(placeOfNode(node), hour);
        }
    }
    return arrivals;
}

double DriftTimes::legHoursAt(PlanePoint from, PlanePoint to, double hour) {
    const PlanePoint km = (to - from) * trueCellKm_;
    // In the current half-way along, and about half-way through.
    const double days = (hour + km.length() / (2 * request_.speedKmh)) / hoursPerDay +
                        daysBetween(dayOf(request_.depart), request_.depart);
    const PlanePoint sample = from + to + PlanePoint{0.5, 0.5};
    const EastNorth current = currentsOn(
        static_cast<std::size_t>(days))[static_cast<int>(sample.y) * samplesAcross + static_cast<int>(sample.x)];
    return legHours({km.x, km.y}, current, request_.speedKmh);
}

const std::vector<EastNorth>& DriftTimes::currentsOn(std::size_t day) {
    if (day >= days_.size()) {
        days_.resize(day + 1);
    }
    if (days_[day].empty()) {
        const auto field = record_.on(dayOf(request_.depart) + std::chrono::days(day));
        for (std::size_t i = 0; i < samples_.size(); ++i) {
            const EastNorth current = field->at(samples_[i]);
            const PlanePoint north = norths_[i];
            days_[day].push_back({north.y * current.east + north.x * current.north,
                                  north.y * current.north - north.x * current.east});
        }
    }
    return days_[day];
}

} // namespace polynya
