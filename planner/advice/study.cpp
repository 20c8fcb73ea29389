#include "planner/advice/study.h"

#include "planner/base/parallel.h"
#include "planner/base/problem.h"
#include "planner/methods/paper/path_book.h"
#include "planner/model/leg_time.h"

#include <numeric>

namespace polynya {
namespace {

constexpr int longestRouteDays = 30;
constexpr std::size_t mostYears = 60;

std::vector<StudyConfiguration> allConfigurations() {
    std::vector<StudyConfiguration> all;
    for (const double speedKmh : {1.0, 3.0}) {
        for (const double phiPercent : {5.0, 8.0}) {
            for (const Homogeneity homogeneity : {Homogeneity::None, Homogeneity::Weak, Homogeneity::Strong}) {
                all.push_back({speedKmh, phiPercent, homogeneity});
            }
        }
    }
    return all;
}

/// Where nearly all the routes run. The few pieces outside it are sampled one by one.
SampleBox areaAround(std::span<const Place> waypoints) {
    constexpr double marginDegrees = 4;
    const auto [south, north] =
        std::ranges::minmax(waypoints, {}, [](const Place& place) { return place.position.lat; });
    const auto [west, east] =
        std::ranges::minmax(waypoints, {}, [](const Place& place) { return place.position.lon; });
    SampleBox area = SampleBox::spanning(
        {std::max(south.position.lat - marginDegrees, -90.0), west.position.lon - marginDegrees},
        {std::min(north.position.lat + marginDegrees, 90.0), west.position.lon});
    area.width = std::min(
        static_cast<int>((east.position.lon - west.position.lon + 2 * marginDegrees) * SampleBox::perDegree),
        SampleBox::columns);
    return area;
}

double extentKm2(const SampleLattice& lattice, Month month) {
    const MonthSums sums = lattice.sum(month, Study::extentThresholdPercent);
    double km2 = 0;
    for (int row = 0; row < lattice.frame().rows; ++row) {
        const GeoBox box = lattice.frame().boxOf({0, row});
        const double cellKm2 = earthRadiusKm * earthRadiusKm * (box.east - box.west) * radiansPerDegree *
                               (std::sin(box.north * radiansPerDegree) - std::sin(box.south * radiansPerDegree));
        for (int column = 0; column < lattice.frame().columns; ++column) {
            const CellSummary cell = lattice.summarise(sums, {column, row});
            km2 += cellKm2 * cell.seaShare * cell.icyShare;
        }
    }
    return km2;
}

/// The ice of each of the 30 days from the first of one month, in one year.
class MonthOfIce {
public:
    MonthOfIce(const IceRecord& ice, const BoxSampler& sampler, SampleBox area, Month month) {
        const Hemisphere hemisphere = Piece{.box = area}.hemisphere();
        const UtcDay first = firstDayOf(month);
        for (const IcePeriod& period :
             ice.periods(first, first + std::chrono::days(longestRouteDays + 1), hemisphere)) {
            byDay_.resize((period.end - first).count(),
                          std::make_shared<const BoxTable>(sampler, ice.load(period.choice), area));
            usesMonthlyCharts = usesMonthlyCharts || period.choice.basis == ChartChoice::Basis::Monthly;
        }
    }
    /// For pieces timed from 1970-01-01.
    BoxIce read(const Piece& piece) const {
        return byDay_[dayOf(piece.begin).time_since_epoch().count()]->read(piece.box);
    }

    bool usesMonthlyCharts = false;

private:
    std::vector<std::shared_ptr<const BoxTable>> byDay_;
};

/// Lists the book's short routes, and returns the pieces of them all.
std::vector<Piece> collectRoutes(const MonthBook& book, std::size_t waypoints, StudyMonth& month) {
    std::vector<Piece> pieces;
    for (std::size_t from = 0; from < waypoints; ++from) {
        month.isWaypointOpen.push_back(book.isOpen(from));
        for (std::size_t to = 0; to < waypoints; ++to) {
            const double days = book.hours(from, to) / hoursPerDay;
            if (from == to || days > longestRouteDays) {
                continue;
            }
            month.routes.push_back(
                {static_cast<std::uint16_t>(from), static_cast<std::uint16_t>(to), static_cast<float>(days)});
            month.travelDays += days;
            std::ranges::copy(piecesOf(book.route(from, to)), std::back_inserter(pieces));
        }
    }
    return pieces;
}

} // namespace

StudyTotals Study::totals(std::size_t configuration, std::optional<std::size_t> year) const {
    StudyTotals sum;
    for (std::size_t planned = year.value_or(0); planned <= year.value_or(years.size() - 1); ++planned) {
        for (const StudyMonth& month : months[configuration][planned]) {
            sum.routes += month.routes.size();
            sum.travelDays += month.travelDays;
            sum.riskDays += month.riskDays[planned];
            sum.unknownDays += month.unknownDays[planned];
            const double inOthers =
                std::accumulate(month.riskDays.begin(), month.riskDays.end(), 0.0) - month.riskDays[planned];
            sum.otherYearRiskDays += years.size() > 1 ? inOthers / static_cast<double>(years.size() - 1) : NAN;
        }
    }
    return sum;
}

std::optional<RiskShares> Study::shares(std::size_t configuration, std::size_t year, std::size_t month) const {
    const StudyMonth& found = months[configuration][year][month];
    if (found.travelDays == 0) {
        return std::nullopt;
    }
    std::vector<double> others;
    std::ranges::transform(found.riskDays, std::back_inserter(others),
                           [&](double days) { return 100 * days / found.travelDays; });
    RiskShares result{others[year]};
    others.erase(others.begin() + static_cast<std::ptrdiff_t>(year));
    if (!others.empty()) {
        result = {result.ownYear,
                  std::accumulate(others.begin(), others.end(), 0.0) / static_cast<double>(others.size()),
                  std::ranges::min(others), std::ranges::max(others)};
    }
    return result;
}

Study runStudy(const Ocean& ocean, const JourneyRequest& request, const std::vector<int>& years,
               const std::stop_token& stop, const OnProgress& progress) {
    const std::size_t yearCount = years.size();
    if (yearCount == 0 || yearCount > mostYears) {
        throw Problem(ProblemCode::BadUsage, say("A study needs from 1 to %1 years.", mostYears));
    }
    Study study{.years = years,
                .region = request.limits.region.value_or(regionAround(request.waypoints)),
                .configurations = allConfigurations()};
    const SampleLattice lattice(ocean, study.region, request.mesh.geometry);
    study.waypoints = usableWaypoints(lattice, request.waypoints, study.warnings);
    if (study.waypoints.size() < 2) {
        throw Problem(ProblemCode::BadUsage, say("A study needs two or more waypoints at sea in its region."));
    }
    // Extents come first, since they find a missing month before the long work begins.
    study.extentKm2.resize(yearCount);
    forEachInParallel(yearCount * 12, [&](std::size_t i) {
        throwIfStopped(stop);
        study.extentKm2[i / 12][i % 12] =
            extentKm2(lattice, makeMonth(study.years[i / 12], static_cast<int>(i % 12) + 1));
    });

    study.months.assign(study.configurations.size(), std::vector<std::array<StudyMonth, 12>>(yearCount));
    const BoxSampler sampler(ocean.land);
    const SampleBox area = areaAround(study.waypoints);
    bool usesMonthlyCharts = false;
    for (int month = 0; month < 12; ++month) {
        std::vector<std::optional<MonthOfIce>> ice(yearCount);
        forEachInParallel(yearCount, [&](std::size_t year) {
            throwIfStopped(stop);
            ice[year].emplace(ocean.ice->observed(), sampler, area, makeMonth(study.years[year], month + 1));
        });
        for (std::size_t year = 0; year < yearCount; ++year) {
            usesMonthlyCharts = usesMonthlyCharts || ice[year]->usesMonthlyCharts;
            const MonthSums sums = lattice.sum(makeMonth(study.years[year], month + 1), request.mesh.icyPercent);
            forEachInParallel(study.configurations.size(), [&](std::size_t index) {
                const StudyConfiguration& configuration = study.configurations[index];
                MeshSettings mesh = request.mesh;
                mesh.conditions = conditionsFor(configuration.homogeneity);
                const MonthBook book(Layer(lattice, sums, mesh, configuration.phiPercent),
                                     positionsOf(study.waypoints), configuration.speedKmh, stop);
                StudyMonth& result = study.months[index][year][month];
                const std::vector<Piece> pieces = collectRoutes(book, study.waypoints.size(), result);
                for (const auto& flownIn : ice) {
                    double& riskDays = result.riskDays.emplace_back();
                    double& unknownDays = result.unknownDays.emplace_back();
                    for (const Piece& piece : pieces) {
                        const BoxIce found = flownIn->read(piece);
                        riskDays += found.isAtRisk(request.limits.psiPercent) ? piece.days() : 0;
                        unknownDays += found.isUnknown(request.limits.psiPercent) ? piece.days() : 0;
                    }
                }
            });
            if (progress) {
                progress(static_cast<double>(month * yearCount + year + 1) / static_cast<double>(12 * yearCount));
            }
        }
    }
    if (usesMonthlyCharts) {
        study.warnings.push_back(say("Routes are flown on monthly charts where there are no daily ones, so risk in "
                                     "their own year shows only "
                                     "what the cells hide, not how the ice moves within a month."));
    }
    double unknownDays = 0;
    for (std::size_t index = 0; index < study.configurations.size(); ++index) {
        unknownDays += study.totals(index).unknownDays;
    }
    if (unknownDays > 0) {
        study.warnings.push_back(
            say("%1 travel days in all have no ice data. Their risk is unknown, and is not in the risk days.",
                std::ceil(unknownDays)));
    }
    return study;
}

} // namespace polynya
