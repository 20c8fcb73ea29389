#include "app/cli/commands.h"
#include "planner/advice/study.h"
#include "planner/base/text.h"
#include "planner/io/routes/journey_json.h"
#include "planner/io/routes/route_reader.h"
#include "planner/io/tables/csv_writer.h"
#include "planner/model/journey_text.h"
#include "planner/rules/inspection.h"
#include "planner/rules/validation.h"

#include <fmt/format.h>

namespace polynya {
namespace {

Json totalsOf(const Exposure& exposure) {
    return {{"risk_days", rounded(exposure.riskDays, 5)},
            {"risk_days_waiting", rounded(exposure.riskDaysWaiting, 5)},
            {"unknown_days", rounded(exposure.unknownDays, 5)},
            {"monthly_days", rounded(exposure.monthlyDays, 5)}};
}

Json totalsOf(const StudyTotals& totals) {
    return {{"routes", totals.routes},
            {"mean_days", rounded(totals.meanDays(), 3)},
            {"risk_days", rounded(totals.riskDays, 2)},
            {"risk_per_day", rounded(totals.riskPerDay(), 6)},
            {"inter_year_risk_days", rounded(totals.otherYearRiskDays, 2)},
            {"unknown_days", rounded(totals.unknownDays, 2)}};
}

Json yearOfStudy(const Study& study, std::size_t configuration, std::size_t year) {
    Json result{{"year", study.years[year]}};
    result.update(totalsOf(study.totals(configuration, year)));
    for (std::size_t month = 0; month < 12; ++month) {
        const RiskShares shares = study.shares(configuration, year, month).value_or(RiskShares{NAN});
        result["months"].push_back(
            {{"travel_days", rounded(study.months[configuration][year][month].travelDays, 1)},
             {"intra_percent", rounded(shares.ownYear, 3)},
             {"inter_mean_percent", rounded(shares.otherMean, 3)},
             {"inter_least_percent", rounded(shares.otherLeast, 3)},
             {"inter_most_percent", rounded(shares.otherMost, 3)}});
    }
    return result;
}

/// The rows' keys are the header; their lists are left out.
std::string csvOf(const Json& rows) {
    std::vector<CsvCell> header;
    std::string body;
    for (const Json& row : rows) {
        std::vector<CsvCell> cells;
        header.clear();
        for (const auto& [key, value] : row.items()) {
            if (!value.is_array()) {
                header.emplace_back(key);
                cells.push_back(value.is_string() ? CsvCell(value.get<std::string>())
                                                  : CsvCell(value.get<double>()));
            }
        }
        body += csvLine(cells);
    }
    return csvLine(header) + body;
}

} // namespace

Report runSimulate(const Options& options, const CommandOptions& own, Warnings& warnings) {
    const RouteFile file = readRouteArgument(options, own, warnings);
    const auto line = std::make_shared<const Line>(routeOf(file, own.route));
    const SavedMission saved = readRouteMission(options, own.route, warnings);
    const MissionState& mission = saved.state;
    JourneyRequest request = mission.request().along(line);
    if (saved.journey) {
        request.relaxationPlaces = placesOf(saved.journey->stops);
    }
    if (!options.depart && !line->isTimed()) {
        throw Problem(ProblemCode::BadUsage, say("%1 has no times, so simulate needs --depart.", own.route));
    }
    request.depart = options.depart ? request.depart : *line->points.front().arrive;
    request.speedKmh =
        options.speed || options.vehicle ? request.speedKmh : line->speedKmh.value_or(request.speedKmh);
    const Ocean ocean = oceanOf(mission, warnings);
    Journey journey = planJourney(ocean, request);
    if (saved.journey && saved.journey->reachesGoal()) {
        journey.stops = saved.journey->stops;
        checkDates(journey);
    }
    const BoxSampler sampler(ocean.land);
    const Exposure exposure = exposureOf(journey.track, *ocean.ice, sampler, mission.settings.limits.psiPercent);
    std::ranges::copy(journey.notices(), std::back_inserter(warnings));
    std::ranges::copy(exposure.cautions(), std::back_inserter(warnings));

    Report report{
        {{"days", rounded(journey.days(), 5)},
         {"wait_days", rounded(journey.waitDays(), 5)},
         {"depart", formatTime(journey.depart())},
         {"arrive", formatTime(journey.arrive())},
         {"distance_km", rounded(journey.distanceKm(), 3)},
         {"land_km", rounded(journey.landKm, 1)}},
        fmt::format(
            "{}\n{:.1f} days in ice above {:g}%, {:.1f} of them waiting; {:.1f} days unknown; {:.0f} km on land\n",
            summaryOf(journey).text(), exposure.riskDays, mission.settings.limits.psiPercent,
            exposure.riskDaysWaiting, exposure.unknownDays, journey.landKm)};
    report.json.update(totalsOf(exposure));
    report.json["closest_ice_km"] = closestIceJson(journey);
    report.json["min_seabed_depth_m"] = formatMinDepthJson(journey);
    report.json["verdict"] = jsonOf(journey.verdict);
    report.json["battery"] = jsonOf(journey.battery);
    report.json["daily"] = Json::array();
    for (const DayExposure& day : exposure.daily) {
        report.json["daily"].push_back(
            {{"date", formatDate(day.day)},
             {"ice_percent", day.icePercent ? Json(rounded(*day.icePercent, 2)) : Json()},
             {"risk_days", rounded(day.riskDays, 5)}});
    }
    if (own.eachYear) {
        report.json["years"] = Json::array();
        report.text += "  year  risk days  unknown days\n";
        for (const auto& [year, flown] :
             exposureInEachYear(journey.track, *ocean.ice, sampler, mission.settings.limits.psiPercent)) {
            report.json["years"].emplace_back(Json{{"year", year}}).update(totalsOf(flown));
            report.text += fmt::format("  {} {:10.1f} {:13.1f}\n", year, flown.riskDays, flown.unknownDays);
        }
    }
    return report;
}

Report runStudyCommand(const Options& options, const CommandOptions& own, Warnings& warnings) {
    requireOutputNames(own, {".csv"});
    const std::vector<int> years = parseYears(own.years);
    const MissionState mission = missionFrom(options, warnings);
    const JourneyRequest request = mission.request();
    const Ocean ocean = oceanOf(mission, warnings);
    const Study study = runStudy(ocean, request, years, {}, showProgress);
    const auto notice = makePracticeNotice(ocean, request.limits);
    if (notice) {
        warnings.push_back(*notice);
    }
    std::ranges::copy(study.warnings, std::back_inserter(warnings));

    Report report{{{"rows", Json::array()}, {"extent", Json::array()}},
                  "km/h  phi  homogeneity  routes  days each  risk days  risk per day\n"};
    for (std::size_t index = 0; index < study.configurations.size(); ++index) {
        const auto [speedKmh, phiPercent, homogeneity] = study.configurations[index];
        const StudyTotals totals = study.totals(index);
        Json row{{"speed_kmh", speedKmh}, {"phi", phiPercent}, {"homogeneity", nameOf(homogeneity)}};
        row.update(totalsOf(totals));
        for (std::size_t year = 0; year < years.size(); ++year) {
            row["years"].push_back(yearOfStudy(study, index, year));
        }
        if (notice) {
            row["notice"] = notice->text();
        }
        report.json["rows"].push_back(row);
        report.text += fmt::format("{:4g} {:4g}  {:<11} {:7} {:10.1f} {:10.0f} {:13.4f}\n", speedKmh, phiPercent,
                                   nameOf(homogeneity), totals.routes, totals.meanDays(), totals.riskDays,
                                   totals.riskPerDay());
    }
    for (std::size_t year = 0; year < years.size(); ++year) {
        report.json["extent"].push_back({{"year", years[year]}, {"km2", study.extentKm2[year]}});
    }
    OutputWriter(options, own, mission).write([&](const Path&) { return csvOf(report.json["rows"]); }, report);
    return report;
}

} // namespace polynya
