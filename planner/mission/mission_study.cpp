#include "planner/mission/mission_study.h"

#include <algorithm>

namespace polynya {

std::optional<std::pair<int, int>> suggestedStudyYears(const MissionState& state, const IceRecord& ice,
                                                       int thisYear) {
    constexpr std::size_t usualCount = 4;
    const std::vector<Place>& waypoints = state.settings.waypoints;
    const std::vector<int> years =
        ice.years(waypoints.empty() ? Hemisphere::South : hemisphereOf(waypoints.front().position), thisYear);
    if (years.empty()) {
        return std::nullopt;
    }
    return std::pair(years[years.size() - std::min(usualCount, years.size())], years.back());
}

JourneyRequest studyRequestFor(const MissionState& state) {
    JourneyRequest request = state.settings;
    if (std::ranges::all_of(request.waypoints,
                            [](const Place& place) { return paperRegion.contains(place.position); })) {
        request.limits.region = request.limits.region.value_or(paperRegion);
    }
    return request;
}

std::vector<int> yearsBetween(int oneYear, int otherYear) {
    std::vector<int> years;
    for (int year = std::min(oneYear, otherYear); year <= std::max(oneYear, otherYear); ++year) {
        years.push_back(year);
    }
    return years;
}

void takeUpStudyRoute(MissionState& state, const Study& study, std::size_t configuration, const Place& from,
                      const Place& to, Month month) {
    const StudyConfiguration& chosen = study.configurations.at(configuration);
    state.forgetFix();
    state.setStops({{from}, {to}});
    state.givenRoute.reset();
    state.homogeneity = chosen.homogeneity;
    state.splitBetween.reset();
    state.settings.depart = firstDayOf(month);
    state.settings.bestOfYear.reset();
    state.settings.method = Method::OneMonth;
    state.setVehicle({.speedKmh = chosen.speedKmh, .diveM = state.sources.diveM});
    state.settings.limits.phiPercent = chosen.phiPercent;
    state.settings.limits.region = study.region.circlesGlobe() ? std::nullopt : std::optional(study.region);
}

} // namespace polynya
