#include "planner/methods/chances/costing.h"

namespace polynya::chances {
namespace {

/// The ice may clear sooner than was forecast, and a vehicle that is near can use that. So an hour far from the
/// goal costs this much more, and half as much at `eagerWithinKm`. That fades by e in `eagerForHours`, so that a
/// long wait is spent in safety.
constexpr double eagerness = 0.6;
constexpr double eagerWithinKm = 300;
constexpr double eagerForHours = 40 * hoursPerDay;
/// The first days are flown before the next plan can mend them, so their chance of ice counts this much more at
/// first.
constexpr double committedWeight = 2;
constexpr double committedHours = 4 * hoursPerDay;
/// So that holding still beats wandering.
constexpr double movingSurcharge = 0.01;
/// An hour beyond what is tolerated, or in closed water, costs this many more.
constexpr double intolerableRate = 30;
constexpr double closedRate = 300;
/// The chance is sampled this often along a leg, and through a wait.
constexpr double chanceSampleKm = 20;
constexpr double chanceSampleHours = 24;
/// A leg is timed at one speed over ground, and may need this multiple of the vehicle's speed in places.
constexpr double hardestEffort = maxSpeedRatio - 0.005;

} // namespace

Costing::Costing(timed::SearchSpace& space, ChanceField& chances, Aim aim)
    : navigator_(space, {}), chances_(chances), aim_(aim), goal_(space.pointAt(space.request().goal().position)),
      locatedGoal_(chances.locate(goal_)), firstHour_(space.hourOf(space.request().depart)),
      hopedKmh_((space.request().speedKmh + navigator_.fastestKmh(firstHour_)) / 2) {}

Costing::Weights Costing::weightsAt(double hour) const {
    return {aim_.caution * (1 + committedWeight * std::exp((firstHour_ - hour) / committedHours)),
            eagernessAt(hour)};
}

double Costing::rateAt(PlanePoint located, double hour, Weights weights) {
    const double chance = chances_.at(located, hour);
    const double km = (located - locatedGoal_).length();
    return 1 + weights.caution * chance + (chance > aim_.toleratedChance ? intolerableRate : 0) +
           weights.eagerness * km / (km + eagerWithinKm);
}

double Costing::eagernessAt(double hour) const {
    return eagerness * std::exp((firstHour_ - hour) / eagerForHours);
}

Costing::Remainder Costing::remainderFrom(const Point& point) const {
    if (aim_.shelterUntil) {
        return {};
    }
    constexpr int samples = 6;
    const double km = greatCircleKm(point.position, goal_.position);
    Remainder remainder{km / hopedKmh_};
    for (int sample = 0; sample < samples; ++sample) {
        const double share = (sample + 0.5) / samples;
        const double leftKm = km * (1 - share);
        remainder.farHours += remainder.hours / samples * std::exp(-share * remainder.hours / eagerForHours) *
                              leftKm / (leftKm + eagerWithinKm);
    }
    return remainder;
}

double Costing::leastOf(Remainder remainder, double hour) const {
    return aim_.shelterUntil ? std::max(*aim_.shelterUntil - hour, 0.0)
                             : remainder.hours * (1 + movingSurcharge) + eagernessAt(hour) * remainder.farHours;
}

double Costing::ofOpenLeg(const Point& from, const Point& to, double leave, double hours, int mostSamples) {
    constexpr double straightWithinKm = 4;
    const PlanePoint begin = chances_.locate(from);
    const PlanePoint along = chances_.locate(to) - begin;
    const int samples = std::min(static_cast<int>(along.length() / chanceSampleKm) + 1, mostSamples);
    const auto line =
        samples < mostSamples && samples > 2 && timed::bulgeKm(from.onPlane, to.onPlane) > straightWithinKm
            ? std::optional(timed::lineBetween(from, to))
            : std::nullopt;
    const Weights weights = weightsAt(leave + hours / 2);
    double sum = 0;
    for (int sample = 0; sample < samples; ++sample) {
        const double share = (sample + 0.5) / samples;
        sum +=
            rateAt(line ? chances_.locate(line->at(share)) : begin + along * share, leave + share * hours, weights);
    }
    return hours * (sum / samples + movingSurcharge);
}

double Costing::ofHolding(const Point& point, timed::Span during) {
    const double hours = during.end - during.begin;
    const int samples = static_cast<int>(hours / chanceSampleHours) + 1;
    const PlanePoint located = chances_.locate(point);
    double sum = 0;
    for (int sample = 0; sample < samples; ++sample) {
        const double hour = during.begin + hours * (sample + 0.5) / samples;
        sum += rateAt(located, hour, weightsAt(hour));
    }
    return hours * sum / samples;
}

double Costing::ofWait(const Point& point, timed::Span during) {
    const double hours = during.end - during.begin;
    if (hours <= 0) {
        return 0;
    }
    if (during.end > space().lastHour() || navigator_.holdsUntil(point, during.begin, during.end) < during.end) {
        return never;
    }
    if (isOpenThroughout(point, point, during.begin, hours)) {
        return ofHolding(point, during);
    }
    return aim_.shelterUntil
               ? ofHolding(point, during) + closedRate * closedHoursOn(point, point, during.begin, hours)
               : never;
}

double Costing::ofStay(double arrive) {
    const double hours = space().request().stops.back().terms.stayDays * hoursPerDay;
    return hours > 0 ? ofHolding(goal_, {arrive, arrive + hours}) - hours : 0;
}

Passage Costing::firstPassage(const Point& from, const Point& to, timed::Span ready, double hours,
                              double openCost) {
    const double leave = ready.begin;
    if (leave + hours > space().lastHour()) {
        return {};
    }
    if (isOpenThroughout(from, to, leave, hours)) {
        return isWithinEffort(from, to, leave, hours) ? Passage{leave, leave + hours, openCost} : Passage{};
    }
    if (aim_.shelterUntil) {
        return isWithinEffort(from, to, leave, hours)
                   ? Passage{leave, leave + hours, openCost + closedRate * closedHoursOn(from, to, leave, hours)}
                   : Passage{};
    }
    const std::vector<timed::LegTiming>& timings = navigator_.timings(from, to, ready, hours);
    if (timings.empty()) {
        return {};
    }
    const timed::LegTiming first = timings.front();
    const double laterHours = first.arrive - first.leave;
    return isWithinEffort(from, to, first.leave, laterHours)
               ? Passage{first.leave, first.arrive,
                         ofWait(from, {leave, first.leave}) + ofOpenLeg(from, to, first.leave, laterHours)}
               : Passage{};
}

bool Costing::isOpenAt(const Point& point, double hour) const {
    return isOpenThroughout(point, point, hour, 0);
}

bool Costing::isOpenThroughout(const Point& from, const Point& to, double leave, double hours) const {
    if (leave >= aim_.heedsIceUntil && !to.hasTerms) {
        return true;
    }
    if (&from == &to) {
        const timed::Span* open = timed::spanHolding(space().openSpans(from), leave);
        return open != nullptr && open->end >= leave + hours;
    }
    return timed::spanHolding(space().departures(from, to, hours), leave) != nullptr;
}

/// For a leg or wait that is known not to be open, so that it is never 0.
double Costing::closedHoursOn(const Point& from, const Point& to, double leave, double hours) const {
    constexpr double sampleKm = 4;
    constexpr int fewestSamples = 8;
    const PlanePoint along = to.onPlane - from.onPlane;
    const int samples = std::max(static_cast<int>(along.length() / sampleKm), fewestSamples);
    int closed = 0;
    for (int sample = 0; sample < samples; ++sample) {
        const double share = (sample + 0.5) / samples;
        closed += isOpenAt(space().pointAt(from.onPlane + along * share), leave + share * hours) ? 0 : 1;
    }
    return hours * (closed + 0.5) / samples;
}

bool Costing::isWithinEffort(const Point& from, const Point& to, double leave, double hours) const {
    timed::CurrentTimeline& currents = space().currents();
    return hours == 0 || (currents.isSteady() && currents.fieldAt(leave).grid() == nullptr) ||
           currents.hardestKmh(from, to, leave, leave + hours) <= hardestEffort * space().request().speedKmh;
}

} // namespace polynya::chances
