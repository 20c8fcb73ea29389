#include "planner/methods/timed/current_timeline.h"

#include "planner/methods/timed/spans.h"

namespace polynya::timed {
namespace {

/// Past this, the fields are let go and read again as needed.
constexpr std::size_t mostHeldBytes = 600'000'000;
/// No detail is coarser than the largest leaf of the mesh.
constexpr double stillWaterDetailKm = 400;
/// Samples along one leg.
constexpr int mostSteps = 2000;

/// A point of the leg that is near enough for sampling currents, and much cheaper than the exact one.
class Sampler {
public:
    Sampler(const Point& from, const Point& to, const RhumbLine& between)
        : line(between), from_(from.position),
          span_{to.position.lat - from_.lat, wrapLongitude(to.position.lon - from_.lon)},
          bend_(std::abs(span_.lon) > 5 || std::abs(to.mercator - from.mercator) > 0.08) {}

    GeoPoint at(double share) const {
        return bend_ ? line.at(share) : GeoPoint{from_.lat + share * span_.lat, from_.lon + share * span_.lon};
    }
    /// Close to the pole east and north turn quickly, so there is also a step for each 10 degrees of longitude.
    int steps(double stepKm) const {
        return std::min(static_cast<int>(std::max(line.lengthKm() / stepKm, std::abs(span_.lon) / 10)) + 1,
                        mostSteps);
    }

    RhumbLine line;

private:
    GeoPoint from_;
    GeoPoint span_;
    /// The leg spans over 5 degrees of longitude or about as much of the meridian, and is not straight in degrees.
    bool bend_;
};

/// A band along the great circle from each stop to the next, half as wide as it is long.
std::vector<GeoPoint> pointsNearWay(std::span<const Stop> stops) {
    constexpr int stepsAlong = 16;
    constexpr int stepsAside = 4;
    std::vector<GeoPoint> points;
    for (std::size_t hop = 1; hop < stops.size(); ++hop) {
        const GeoPoint from = stops[hop - 1].place.position;
        const GeoPoint to = stops[hop].place.position;
        const double stepKm = greatCircleKm(from, to) / stepsAlong;
        const double bearing = bearingBetween(from, to);
        for (int along = 0; along <= stepsAlong; ++along) {
            const GeoPoint middle = travelled(from, bearing, along * stepKm);
            const double across = bearingBetween(middle, 2 * along < stepsAlong ? to : from) + 90;
            for (int aside = -stepsAside; aside <= stepsAside; ++aside) {
                points.push_back(travelled(middle, across, aside * stepKm));
            }
        }
    }
    return points;
}

} // namespace

CurrentTimeline::CurrentTimeline(const CurrentRecord& record, UtcDay begin, UtcDay end, std::span<const Stop> stops)
    : record_(record), periods_(record.periods(begin, end)), fields_(periods_.size()),
      nearWay_(pointsNearWay(stops)), fastestKmh_(periods_.size()) {
    for (const CurrentPeriod& period : std::span(periods_).subspan(1)) {
        changes_.push_back(hoursBetween(begin, period.begin));
    }
    const Grid* grid = field(0).grid();
    detailKm_ = grid != nullptr ? std::min(grid->spacingKm(), stillWaterDetailKm) : stillWaterDetailKm;
    if (record.isCorrected() && !isSteady()) {
        detailKm_ = std::min(detailKm_, CurrentAnomaly::fadingKm);
    }
}

double CurrentTimeline::nextChange(double hour, int direction) const {
    const std::size_t period = periodAt(hour);
    if (direction > 0) {
        return period + 1 < periods_.size() ? changes_[period] : never;
    }
    return period > 0 ? changes_[period - 1] - instantHours : -never;
}

double CurrentTimeline::fastestNearWayKmh(double hour) {
    std::optional<double>& fastest = fastestKmh_[periodAt(hour)];
    if (!fastest) {
        const CurrentField& now = fieldAt(hour);
        double kmh = 0;
        for (const GeoPoint point : nearWay_) {
            kmh = std::max(kmh, now.at(point).length());
        }
        fastest = kmh;
    }
    return *fastest;
}

double CurrentTimeline::legHours(const Point& from, const Point& to, const RhumbLine& line, double hour,
                                 int direction, double speedKmh, double stepKm) {
    const Sampler leg(from, to, line);
    const int steps = leg.steps(stepKm);
    const EastNorth piece{leg.line.displacementKm().east / steps, leg.line.displacementKm().north / steps};
    double hours = 0;
    if (isSteady()) {
        // No step waits on the one before, so the processor overlaps them.
        const CurrentField& steady = *fields_.front();
        for (int step = 0; step < steps; ++step) {
            hours += polynya::legHours(piece, steady.at(leg.at((step + 0.5) / steps)), speedKmh);
        }
        return hours;
    }
    for (int step = 0; step < steps && hours < never; ++step) {
        const GeoPoint point = leg.at(((direction > 0 ? step : steps - 1 - step) + 0.5) / steps);
        // The field may change part of the way through a step.
        for (double left = 1; left > 0;) {
            const double now = hour + direction * (hours + 1e-9);
            const double whole = polynya::legHours(piece, fieldAt(now).at(point), speedKmh);
            const double untilChange = whole == never ? never : std::abs(nextChange(now, direction) - now);
            hours += std::min(left * whole, untilChange);
            left = left * whole <= untilChange ? 0 : left - untilChange / whole;
        }
    }
    return hours;
}

double CurrentTimeline::holdsUntil(GeoPoint point, double hour, double limit, double speedKmh) {
    const int direction = limit >= hour ? 1 : -1;
    while (direction * (limit - hour) > 0) {
        if (fieldAt(hour).at(point).length() > speedKmh) {
            return hour;
        }
        hour = nextChange(hour, direction);
    }
    return limit;
}

double CurrentTimeline::hardestKmh(const Point& from, const Point& to, double leave, double arrive) {
    const Sampler leg(from, to, lineBetween(from, to));
    const double hours = std::max(arrive - leave, 1e-9);
    const EastNorth overGround{leg.line.displacementKm().east / hours, leg.line.displacementKm().north / hours};
    double hardest = 0;
    const auto look = [&](double share, double hour) {
        const EastNorth current = fieldAt(hour).at(leg.at(share));
        hardest =
            std::max(hardest, EastNorth{overGround.east - current.east, overGround.north - current.north}.length());
    };
    // Just inside the ends, so that a leg that ends as the field changes is judged by its own field.
    constexpr double insetHours = 1e-3;
    constexpr double samplesPerDetail = 8;
    const int steps = leg.steps(detailKm_ / samplesPerDetail);
    for (int step = 0; step <= steps; ++step) {
        const double share = 1.0 * step / steps;
        look(share, leave + insetHours + share * (hours - 2 * insetHours));
    }
    for (double change = nextChange(leave + insetHours, 1); change < arrive - insetHours;) {
        look((change - leave) / hours, change - insetHours);
        look((change - leave) / hours, change);
        change = nextChange(change, 1);
    }
    return hardest;
}

std::size_t CurrentTimeline::periodAt(double hour) const {
    if ((recent_ > 0 && hour < changes_[recent_ - 1]) || (recent_ < changes_.size() && hour >= changes_[recent_])) {
        recent_ = std::ranges::upper_bound(changes_, hour) - changes_.begin();
    }
    return recent_;
}

const CurrentField& CurrentTimeline::field(std::size_t period) {
    if (!fields_[period]) {
        // Fields grow as they are looked at.
        std::size_t heldBytes = 0;
        for (const auto& each : fields_) {
            heldBytes += each ? each->bytes() : 0;
        }
        if (heldBytes > mostHeldBytes) {
            std::ranges::fill(fields_, nullptr);
        }
        fields_[period] = record_.load(periods_[period].sources);
    }
    return *fields_[period];
}

} // namespace polynya::timed
