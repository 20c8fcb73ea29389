#pragma once

#include "planner/base/on_progress.h"
#include "planner/ocean/ocean.h"
#include "planner/rules/exposure.h"
#include "planner/rules/request.h"

namespace polynya {

struct StudyConfiguration {
    double speedKmh = 1;
    double phiPercent = 8;
    Homogeneity homogeneity = Homogeneity::Strong;
};

/// The routes of at most 30 days that one configuration plans in one month, each leaving on the first.
struct StudyMonth {
    struct Entry {
        std::uint16_t from;
        std::uint16_t to;
        float days;
    };
    std::vector<Entry> routes;
    std::vector<bool> isWaypointOpen;
    double travelDays = 0;
    /// When the routes are flown in each of the study's years.
    std::vector<double> riskDays;
    std::vector<double> unknownDays;
};

/// Per cent of travel days at risk.
struct RiskShares {
    double ownYear = 0;
    /// Over the other years; NaN if there are none.
    double otherMean = NAN;
    double otherLeast = NAN;
    double otherMost = NAN;
};

struct StudyTotals {
    std::size_t routes = 0;
    double travelDays = 0;
    /// In each route's own year, and the mean over the other years.
    double riskDays = 0;
    double otherYearRiskDays = 0;
    double unknownDays = 0;

    double meanDays() const { return routes > 0 ? travelDays / static_cast<double>(routes) : 0; }
    double riskPerDay() const { return travelDays > 0 ? riskDays / travelDays : 0; }
};

/// The study of Fox et al. (2021): every speed, φ and homogeneity, planned in each year and flown in each year.
struct Study {
    static constexpr double extentThresholdPercent = 15;

    std::vector<int> years;
    std::vector<Place> waypoints;
    GeoBox region;
    std::vector<StudyConfiguration> configurations;
    /// By configuration, then year, then month.
    std::vector<std::vector<std::array<StudyMonth, 12>>> months;
    /// By year and month: the region's sea with ice above the threshold, averaged over the month's charts.
    std::vector<std::array<double, 12>> extentKm2;
    std::vector<Message> warnings;

    /// Over all years, or the one with this index.
    StudyTotals totals(std::size_t configuration, std::optional<std::size_t> year = std::nullopt) const;
    /// Empty in a month with no routes.
    std::optional<RiskShares> shares(std::size_t configuration, std::size_t year, std::size_t month) const;
};

/// Between the request's waypoints, on its cells and with its ψ. Throws a Problem if a month has no chart, or
/// `stop` is requested.
Study runStudy(const Ocean& ocean, const JourneyRequest& request, const std::vector<int>& years,
               const std::stop_token& stop = {}, const OnProgress& progress = {});

} // namespace polynya
