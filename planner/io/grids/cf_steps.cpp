#include "planner/io/grids/cf_steps.h"

#include "planner/base/text.h"
#include "planner/io/grids/cf_time.h"
#include "planner/io/grids/dated_name.h"

#include <regex>

namespace polynya {
namespace {

constexpr double shortestMonthDays = 27;
constexpr double longestMonthDays = 32;

/// One time alone does not say whether it stands for a day or a month.
bool isDescribedAsMonthly(const ArrayFile& file) {
    const std::string name = file.path().filename().string();
    const auto date = dateInName(name);
    const std::string resolution = file.attributes().text("time_coverage_resolution");
    // ERA5's monthly means are stamped with the first of the month, and say what they are only in GRIB's terms.
    const bool isEraMean = contains(file.attributes().text("history"), "moda") ||
                           std::ranges::any_of(file.variables(), [](const ArrayVariable& each) {
                               const std::string step = each.attributes.text("GRIB_stepType");
                               return step == "avgua" || step == "avgad" || step == "avgid" ||
                                      each.attributes.text("GRIB_stream") == "moda";
                           });
    return resolution != "P1D" &&
           (isEraMean || (date && date->isMonthly) ||
            contains(lowerCase(name + " " + file.attributes().text("title")), "monthly") ||
            file.attributes().text("frequency") == "mon" ||
            file.attributes().text("time_period_freq") == "month_1" || resolution == "P1M" || resolution == "P01M");
}

bool countsFromOrigin(const ArrayVariable& coordinate) {
    return contains(lowerCase(coordinate.attributes.text("units")), " since ");
}

/// From 201502, 20150201, 20150201.5, 2015020112 or 201502011230.
std::optional<UtcTime> timeInDigits(double value) {
    if (!(value > 1e5 && value < 1e12)) {
        return std::nullopt;
    }
    const std::string digits = std::to_string(static_cast<std::int64_t>(value));
    const auto date = dateInName(digits.substr(0, 8));
    const auto numberAt = [&](std::size_t at) {
        return at < digits.size() ? parseInteger(digits.substr(at, 2)).value_or(0) : 0;
    };
    if (!date || digits.size() % 2 != 0 || numberAt(8) > 24) {
        return std::nullopt;
    }
    const double dayShare = digits.size() == 8 ? value - std::floor(value) : 0;
    return plusHours(date->day, dayShare * hoursPerDay + numberAt(8) + numberAt(10) / 60.0);
}

bool holdsDigitsOfDates(const ArrayFile& file, const ArrayVariable& coordinate) {
    const std::string units = lowerCase(coordinate.attributes.text("units"));
    return (units.empty() || units == "1" || contains(units, "yyyy") || contains(units, "%y")) &&
           std::ranges::all_of(file.readScaled(coordinate),
                               [](double value) { return timeInDigits(value).has_value(); });
}

bool holdsDigitsOfMonths(const ArrayFile& file, const ArrayVariable& coordinate) {
    return !countsFromOrigin(coordinate) &&
           std::ranges::all_of(file.readScaled(coordinate), [](double value) { return value < 1e6; });
}

TimeStep stepAround(UtcTime middle, double lengthDays) {
    if (lengthDays >= shortestMonthDays) {
        return TimeStep::wholeMonth(middle);
    }
    const std::chrono::days whole(std::max(1L, std::lround(lengthDays)));
    return {dayOf(middle) - whole / 2, dayOf(middle) - whole / 2 + whole, false, middle};
}

/// MITgcm stamps a mean of 30.4 days at its end, which falls now just before a month's end and now just after.
bool driftsAcrossMonthEnds(std::span<const TimeStep> steps, std::span<const UtcTime> times) {
    const auto dayInMonth = [](UtcTime time) { return daysBetween(firstDayOf(monthOf(time)), time); };
    return steps.front().isMonthly &&
           std::ranges::any_of(times, [&](UtcTime time) { return dayInMonth(time) < 4; }) &&
           std::ranges::any_of(times, [&](UtcTime time) { return dayInMonth(time) > 26; }) &&
           std::ranges::none_of(times,
                                [&](UtcTime time) { return dayInMonth(time) >= 4 && dayInMonth(time) <= 26; });
}

bool isFromCice(const ArrayFile& file) {
    return std::ranges::any_of(
        file.variables(), [](const ArrayVariable& each) { return each.attributes.text("time_rep") == "averaged"; });
}

bool isFromMitgcm(const ArrayFile& file) {
    return contains(file.provenance(), "sose") || contains(file.provenance(), "mitgcm") ||
           std::ranges::any_of(std::array{"iter", "XC", "XG", "SIarea"},
                               [&](const char* name) { return file.find(name) != nullptr; });
}

/// The 5 of a name with "5day" or "5dy" in it, or of CICE's "day_5".
std::optional<int> statedDaysInMean(const ArrayFile& file) {
    static const std::regex length(R"((?:^|[^a-z0-9])(\d\d?)[-_]?da?y|^day_(\d\d?) )");
    const std::string text =
        lowerCase(file.attributes().text("time_period_freq") + ' ' + file.path().filename().string());
    std::smatch match;
    return std::regex_search(text, match, length) ? parseInteger(match.str(1) + match.str(2)) : std::nullopt;
}

/// For times on the first of a month: whether the name gives the months before them, or those months. Empty if
/// neither.
std::optional<bool> isNamedForMonthsBefore(const ArrayFile& file, std::span<const UtcTime> times) {
    const std::string name = file.path().filename().string();
    const auto named = dateInName(name);
    const std::string lastBefore = replaced(formatMonth(monthOf(times.back()) - std::chrono::months(1)), "-", "");
    if (!named || !named->isMonthly) {
        return std::nullopt;
    }
    if (nextMonth(monthOf(named->day)) == monthOf(times.front()) &&
        contains(replaced(replaced(name, "-", ""), "_", ""), lastBefore)) {
        return true;
    }
    return times.size() == 1 ? std::optional(false) : std::nullopt;
}

/// Whether means with no bounds are stamped at their end, as CICE and MITgcm do.
bool areStampedAtEnd(const ArrayFile& file, const ArrayVariable& coordinate, std::span<const TimeStep> steps,
                     std::span<const UtcTime> times) {
    const std::string told =
        lowerCase(coordinate.attributes.text("long_name") + ' ' + coordinate.attributes.text("comment"));
    if (contains(' ' + told, " end of") && !contains(told, "start") && !contains(told, "begin")) {
        return true;
    }
    if (!steps.front().isMonthly) {
        const bool isAtMidnight = times.front() == dayOf(times.front());
        const bool isMean = steps.front().end - steps.front().begin > std::chrono::days(1) ||
                            (isAtMidnight && statedDaysInMean(file));
        return isFromCice(file) ? isAtMidnight : isFromMitgcm(file) && isMean;
    }
    const auto dayInMonth = [](UtcTime time) { return daysBetween(firstDayOf(monthOf(time)), time); };
    if (std::ranges::all_of(times, [&](UtcTime time) { return dayInMonth(time) == 0; })) {
        // Tools that average by month stamp the first too, but drop MITgcm's count of steps.
        return isNamedForMonthsBefore(file, times).value_or(isFromCice(file) || file.find("iter") != nullptr);
    }
    return driftsAcrossMonthEnds(steps, times) ||
           (isFromMitgcm(file) && std::ranges::all_of(times, [&](UtcTime time) { return dayInMonth(time) < 4; }));
}

/// Two for each time; empty if there are none, or they have no length.
std::vector<UtcTime> boundsOfTimes(const ArrayFile& file, const ArrayVariable& coordinate, std::size_t count) {
    // Tools lose the attribute and keep the variable.
    for (const std::string& name : {coordinate.attributes.text("bounds"), coordinate.name + "_bounds",
                                    coordinate.name + "_bnds", coordinate.name + "_bound"}) {
        if (const ArrayVariable* variable = file.find(name)) {
            ArrayVariable clock = coordinate;
            clock.attributes.texts["units"] =
                (countsFromOrigin(*variable) ? *variable : coordinate).attributes.text("units");
            std::vector<UtcTime> bounds = timesIn(file, *variable, clock);
            return bounds.size() == 2 * count && count > 0 && bounds[2 * count - 2] < bounds.back()
                       ? bounds
                       : std::vector<UtcTime>{};
        }
    }
    return {};
}

/// A lone time does not show how long its mean is.
double daysInMean(const ArrayFile& file, std::span<const TimeStep> steps, std::size_t step) {
    const double own = daysBetween(steps[step].begin, steps[step].end);
    return steps.size() == 1 && own == 1 ? statedDaysInMean(file).value_or(1) : own;
}

} // namespace

std::vector<TimeStep> stepsAt(std::span<const UtcTime> times, bool isOneMonthly) {
    double spacing = times.size() > 1 ? INFINITY : 1;
    for (std::size_t i = 1; i < times.size(); ++i) {
        spacing = std::min(spacing, std::abs(daysBetween(times[i - 1], times[i])));
    }
    // Times far apart, such as one day of each year, say nothing of their own length.
    spacing = times.size() == 1 || spacing > longestMonthDays ? (isOneMonthly ? shortestMonthDays : 1) : spacing;
    std::vector<TimeStep> steps;
    std::ranges::transform(times, std::back_inserter(steps),
                           [&](UtcTime time) { return stepAround(time, spacing); });
    return steps;
}

Problem unreadableTimes(const Path& path, const ArrayVariable& coordinate) {
    return {ProblemCode::BadFile,
            say("The times in %1 (\"%2\", calendar \"%3\") cannot be read as dates. They need units like \"days "
                "since 2000-01-01\", or values like 20150201.",
                path.string(), coordinate.attributes.text("units"), coordinate.attributes.text("calendar"))};
}

std::vector<UtcTime> timesIn(const ArrayFile& file, const ArrayVariable& variable,
                             const ArrayVariable& coordinate) {
    const auto clock = CfClock::parse(coordinate.attributes.text("units"), coordinate.attributes.text("calendar"));
    const bool isInDigits = !clock && holdsDigitsOfDates(file, coordinate);
    std::vector<UtcTime> times;
    for (const double value : file.readScaled(variable)) {
        const auto time = clock ? clock->timeOf(value) : (isInDigits ? timeInDigits(value) : std::nullopt);
        if (!time) {
            throw unreadableTimes(file.path(), coordinate);
        }
        times.push_back(*time);
    }
    return times;
}

void markIfForecast(std::span<TimeStep> steps, std::span<const UtcTime> times,
                    std::span<const UtcTime> references) {
    // A model that has run for longer is a hindcast, whose reference time is only its start.
    constexpr double longestLeadDays = 731;
    const auto referenceOf = [&](std::size_t step) { return references[std::min(step, references.size() - 1)]; };
    double leadDays = 0;
    for (std::size_t i = 0; i < steps.size() && !references.empty(); ++i) {
        leadDays = std::max(leadDays, daysBetween(dayOf(referenceOf(i)), dayOf(times[i])));
    }
    for (std::size_t i = 0; i < steps.size() && leadDays > 0 && leadDays <= longestLeadDays; ++i) {
        steps[i].issued = referenceOf(i);
    }
}

std::vector<TimeStep> stepsOf(const ArrayFile& file, const ArrayVariable& coordinate,
                              std::vector<Message>& warnings) {
    if (!countsFromOrigin(coordinate) && !holdsDigitsOfDates(file, coordinate)) {
        return {};
    }
    const std::vector<UtcTime> times = timesIn(file, coordinate, coordinate);
    std::vector<TimeStep> steps =
        stepsAt(times, isDescribedAsMonthly(file) || holdsDigitsOfMonths(file, coordinate));
    if (const std::vector<UtcTime> bounds = boundsOfTimes(file, coordinate, times.size()); !bounds.empty()) {
        for (std::size_t i = 0; i < times.size(); ++i) {
            const double length = daysBetween(bounds[2 * i], bounds[2 * i + 1]);
            steps[i] =
                length > 0 ? stepAround(plusHours(bounds[2 * i], length * hoursPerDay / 2), length) : steps[i];
            steps[i].isMean = length > 0;
        }
    } else if (!steps.empty() && countsFromOrigin(coordinate) && areStampedAtEnd(file, coordinate, steps, times)) {
        for (std::size_t i = 0; i < steps.size(); ++i) {
            const double length = daysInMean(file, steps, i);
            steps[i] = stepAround(plusHours(times[i], -length * hoursPerDay / 2), length);
            steps[i].isMean = true;
        }
        // One file's name may have said so already.
        if (steps.size() > 1 || !dateInName(file.path().filename().string())) {
            warnings.push_back(steps.front().isMonthly ? say("The monthly times in %1 fall round the ends of "
                                                             "months, so each is taken for the month that it ends.",
                                                             file.path().string())
                                                       : say("The model that made %1 stamps each mean at its end, "
                                                             "so each is taken for the days before.",
                                                             file.path().string()));
        }
    }
    return steps;
}

std::vector<TimeStep> statedCoverage(const ArrayFile& file) {
    const auto date = dateInName(file.attributes().text("time_coverage_start").substr(0, 10));
    return date ? stepsAt(std::array<UtcTime, 1>{date->day}, isDescribedAsMonthly(file)) : std::vector<TimeStep>{};
}

} // namespace polynya
