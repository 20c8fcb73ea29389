#include "planner/ocean/ocean.h"

#include "planner/base/problem.h"
#include "planner/ocean/ice_statistics.h"

namespace polynya {

std::optional<Message> PracticeParts::notice() const {
    std::vector<Message> parts;
    for (const auto& [isPractice, name] : {std::pair(ice, say("ice")), std::pair(currents, say("currents")),
                                           std::pair(seabed, say("seabed")), std::pair(coast, say("coast"))}) {
        if (isPractice) {
            parts.push_back(name);
        }
    }
    if (parts.empty()) {
        return std::nullopt;
    }
    if (parts.size() == 1 && coast) {
        return say("Built-in coast: good to a few km, with no small rocks or recent ice fronts.");
    }
    return say("Built-in %1: practice data, not for navigation.", joined(parts, ", "));
}

Ocean withOutlook(Ocean ocean, const IceOutlook& outlook) {
    if (!(outlook.confidencePercent > 0 && outlook.confidencePercent <= 100)) {
        throw Problem(ProblemCode::BadUsage, say("The confidence must be above 0 and at most 100 per cent."));
    }
    const std::vector<int> loaded = ocean.ice->years();
    std::vector<int> found;
    std::vector<int> missing;
    for (const int year : outlook.years.empty() ? loaded : outlook.years) {
        (ocean.ice->servesAnyDate() || std::ranges::binary_search(loaded, year) ? found : missing).push_back(year);
    }
    if (outlook.isForecast()) {
        // Each day of it tells how many years it rests on.
        if (!missing.empty()) {
            ocean.warnings.push_back(
                say("There is no ice chart in %1, which the forecast does without.", formatYears(missing)));
        }
        IceOutlook forecast = outlook;
        forecast.years = found;
        ocean.ice = std::make_shared<const IceRecord>(ocean.ice, std::move(forecast));
        return ocean;
    }
    if (found.empty()) {
        throw Problem(ProblemCode::BadUsage,
                      say("There is no ice chart in %1. Choose ice years from %2, or load more charts.",
                          formatYears(missing), formatYears(loaded)));
    }
    if (!missing.empty()) {
        ocean.warnings.push_back(say("There is no ice chart in %1, so the confidence rests on %2 alone.",
                                     formatYears(missing), formatYears(found)));
    }
    if (std::ssize(found) < fewestTellingYears) {
        ocean.warnings.push_back(say(
            "The confidence rests on the ice of %1 only, which says little of other years. Load ten years or more.",
            formatYears(found)));
    }
    ocean.ice = std::make_shared<const IceRecord>(
        ocean.ice, IceOutlook{found, outlook.confidencePercent, outlook.kind, outlook.phiPercent});
    return ocean;
}

Ocean withForecast(Ocean ocean, double phiPercent) {
    IceOutlook outlook = ocean.ice->outlook().value_or(IceOutlook{});
    if (outlook.isForecast() && outlook.phiPercent == phiPercent) {
        return ocean;
    }
    outlook.kind = IceOutlook::Kind::Forecast;
    outlook.phiPercent = phiPercent;
    return withOutlook(std::move(ocean), outlook);
}

Ocean withMostChance(Ocean ocean, double mostChance) {
    if (ocean.ice->hasForecast() && ocean.ice->outlook()->mostChance != mostChance) {
        IceOutlook outlook = *ocean.ice->outlook();
        outlook.mostChance = mostChance;
        ocean.ice = std::make_shared<const IceRecord>(ocean.ice, std::move(outlook));
    }
    return ocean;
}

Ocean asKnown(Ocean ocean, const KnownIce& known) {
    ocean.ice = std::make_shared<const IceRecord>(*ocean.ice, known);
    if (!ocean.ice->span(Hemisphere::South) && !ocean.ice->span(Hemisphere::North) && ocean.ice->years().empty()) {
        throw Problem(ProblemCode::NoIceData,
                      say("None of the ice charts was known on %1. Choose a later date, or load earlier charts.",
                          dateOf(known.asOf)));
    }
    if (auto currents = ocean.currents->knownOn(known.asOf)) {
        ocean.currents = std::move(currents);
    } else if (ocean.currents->hasOnlyForecasts()) {
        throw Problem(ProblemCode::BadUsage, say("The forecast of the currents had not been issued on %1. Choose a "
                                                 "later date, or load other currents.",
                                                 dateOf(known.asOf)));
    } else if (ocean.currents->fieldCount() > 1 && !ocean.practice.currents) {
        ocean.warnings.push_back(
            say("None of the currents was known on %1. They are used all the same, as typical ones.",
                dateOf(known.asOf)));
    }
    std::erase_if(ocean.icebergs, [&](const IcebergReport& report) { return dayOf(report.time) > known.asOf; });
    return ocean;
}

IceCover openChanceIn(const IceRecord& ice, Month month, Hemisphere hemisphere, double phiPercent) {
    const auto charts =
        ice.monthInEachYear(indexInYear(month), ice.outlook() ? ice.outlook()->years : ice.years(), hemisphere);
    return charts.empty()
               ? IceCover{}
               : IceCover{{std::make_shared<const IceChart>(openShareOf(charts, iceLevelOf(phiPercent)))}};
}

std::string formatYears(std::span<const int> years) {
    std::string text;
    for (std::size_t i = 0; i < years.size(); ++i) {
        const bool continuesRun = i > 0 && years[i - 1] + 1 == years[i];
        if (!continuesRun || i + 1 == years.size() || years[i] + 1 != years[i + 1]) {
            text += continuesRun ? "–" : (i > 0 ? ", " : "");
            text += std::to_string(years[i]);
        }
    }
    return text;
}

Probe probe(const Ocean& ocean, GeoPoint point, UtcTime time) {
    Probe result{.isLand = ocean.land->contains(point)};
    if (!result.isLand) {
        // A forecast gives chances, not amounts.
        const bool isChance =
            ocean.ice->hasForecast() && !ocean.ice->issueOfReceived(dayOf(time), hemisphereOf(point));
        const IceRecord& ice = isChance ? ocean.ice->observed() : *ocean.ice;
        result.icePercent = percentOf(ice.at(point, time));
        result.iceSource = ice.servesAnyDate() ? nullptr : ice.sourceAt(point, dayOf(time));
    }
    // A value borrowed from the nearest sea means nothing on land, but one that the file holds is worth showing.
    const auto currents = ocean.currents->at(time);
    if (result.isLand ? currents->grid() != nullptr && currents->isMeasuredAt(point) : currents->covers(point)) {
        result.currentKmh = currents->at(point);
    }
    return result;
}

Message describeAge(const IceChartSource& chart, UtcDay day) {
    if (chart.issued) {
        return say("%1, a forecast of %2", chart.name, dateOf(*chart.issued));
    }
    if (chart.isMonthly) {
        return say("%1, the mean of %2", chart.name, formatMonth(monthOf(chart.day)));
    }
    const auto age = (day - chart.day).count();
    if (age < 0) {
        return say("%1, of %2", chart.name, dateOf(chart.day));
    }
    return age == 0   ? say("%1, of that day", chart.name)
           : age == 1 ? say("%1, a day old", chart.name)
                      : say("%1, %2 days old", chart.name, age);
}

Message explainMissingIce(const IceRecord& ice, UtcDay day, Hemisphere hemisphere) {
    const auto span = ice.span(hemisphere);
    if (!span) {
        return hemisphere == Hemisphere::South
                   ? say("There is no ice data for the southern hemisphere. Load charts that cover it.")
                   : say("There is no ice data for the northern hemisphere. Load charts that cover it.");
    }
    if (ice.outlook()) {
        return say("There is no ice data for %1: none of the ice years has a chart for that calendar month. Load "
                   "charts of whole years.",
                   formatMonth(monthOf(day)));
    }
    if (day < span->first) {
        return say("There is no ice data before %1. Choose a later date, or load earlier charts.",
                   dateOf(span->first));
    }
    UtcDay last = std::min(day, span->second);
    while (last > span->first && ice.choose(last, hemisphere).basis == ChartChoice::Basis::None) {
        last -= std::chrono::days(1);
    }
    return say("The ice data ran out: there is no ice data after %1. Load charts for the dates that follow, or "
               "plan on past years' ice with a confidence.",
               dateOf(last));
}

} // namespace polynya
