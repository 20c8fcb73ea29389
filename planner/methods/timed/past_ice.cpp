#include "planner/methods/timed/past_ice.h"

#include "planner/geo/sphere.h"

namespace polynya::timed {

int PastIce::icyYearsAt(GeoPoint point, TimeSpan during, int most) {
    constexpr int spokes = 12;
    if (!ice_.outlook() || ice_.hasForecast()) {
        return 0;
    }
    std::vector<GeoPoint> around{point};
    for (int spoke = 0; spoke < spokes && limits_.iceMarginKm > 0; ++spoke) {
        around.push_back(travelled(point, 360.0 * spoke / spokes, limits_.iceMarginKm));
        around.push_back(travelled(point, 360.0 * spoke / spokes, limits_.iceMarginKm / 2));
    }
    const auto wasIcy = [&](const std::shared_ptr<const IceChart>& chart) {
        return std::ranges::any_of(around, [&](GeoPoint each) {
            const IceLevel level = chart->at(each);
            return level != unknownIce && !limits_.allowsIce(level);
        });
    };
    int worst = 0;
    for (Month month = monthOf(during.begin); firstDayOf(month) < during.end && worst < most;
         month = nextMonth(month)) {
        const UtcDay last =
            dayOf(std::min<UtcTime>(during.end, firstDayOf(nextMonth(month))) - std::chrono::seconds(1));
        if (ice_.isCharted(last, plane_.hemisphere())) {
            continue;
        }
        const auto [entry, isNew] = charts_.try_emplace(indexInYear(month));
        if (isNew) {
            entry->second = ice_.monthInEachYear(indexInYear(month), ice_.outlook()->years, plane_.hemisphere());
        }
        worst = std::max(worst, static_cast<int>(std::ranges::count_if(entry->second, wasIcy)));
    }
    return worst;
}

} // namespace polynya::timed
