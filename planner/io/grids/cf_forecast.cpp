#include "planner/io/grids/cf_forecast.h"

#include "planner/base/text.h"
#include "planner/io/grids/cf_axes.h"
#include "planner/io/grids/cf_steps.h"
#include "planner/io/grids/cf_time.h"

namespace polynya {
namespace {

/// Beyond any real archive, and few enough to list at once.
constexpr std::size_t mostForecastSteps = 1'000'000;

bool isReferenceTime(const ArrayVariable& variable) {
    static constexpr std::array names{
        "forecast_reference_time", "reftime", "init", "init_time", "initial_time", "issue_time"};
    return variable.shape.size() <= 1 && contains(lowerCase(variable.attributes.text("units")), " since ") &&
           (variable.attributes.text("standard_name") == "forecast_reference_time" ||
            std::ranges::count(names, variable.name) > 0);
}

template <class Test>
const ArrayVariable* firstVariable(const ArrayFile& file, const Test& holds) {
    const auto found = std::ranges::find_if(file.variables(), holds);
    return found != file.variables().end() ? &*found : nullptr;
}

/// For each reference time, those of its leads, if the file lists them. Empty if it does not.
std::vector<UtcTime> listedTimes(const ArrayFile& file, const ArrayVariable& reference, const ArrayVariable& lead,
                                 std::size_t references, std::size_t leads) {
    std::vector<std::string> both = reference.dimensions;
    both.insert(both.end(), lead.dimensions.begin(), lead.dimensions.end());
    const ArrayVariable* valid = firstVariable(file, [&](const ArrayVariable& each) {
        return &each != &reference && contains(lowerCase(each.attributes.text("units")), " since ") &&
               std::ranges::is_permutation(each.dimensions, both);
    });
    if (valid == nullptr) {
        return {};
    }
    const std::vector<UtcTime> stored = timesIn(file, *valid, *valid);
    std::vector<UtcTime> times = stored;
    for (std::size_t i = 0; valid->dimensions != both && i < times.size(); ++i) {
        times[i] = stored[i % leads * references + i / leads];
    }
    return times;
}

std::vector<UtcTime> timesAfter(std::span<const UtcTime> references, std::span<const double> leads,
                                const ArrayVariable& lead, const Path& path) {
    std::string units = lowerCase(lead.attributes.text("units"));
    for (const char* unit : {"day", "hour"}) {
        units = units.empty() && contains(lowerCase(lead.name), unit) ? unit : units;
    }
    const auto clock = CfClock::parse(units + " since 1970-01-01", "");
    const bool isInMonths = units.starts_with("month");
    std::vector<UtcTime> times;
    for (const UtcTime reference : references) {
        for (const double value : leads) {
            // Centres differ over whether the first month is lead 0 or lead 1.
            const auto after = clock && !isInMonths ? clock->timeOf(value) : std::nullopt;
            if (!after) {
                throw Problem(
                    ProblemCode::BadFile,
                    say("The lead times in %1, %2, are not in days or hours, and it lists no dates for them. "
                        "Give them such units in the file.",
                        path.string(), lead.name));
            }
            times.push_back(reference + after->time_since_epoch());
        }
    }
    return times;
}

} // namespace

bool isLeadTime(const ArrayVariable& variable) {
    static constexpr std::array names{
        "leadtime",      "lead_time", "lead",      "forecast_period", "forecastmonth", "prediction_timedelta",
        "lead_day",      "lead_days", "lead_hour", "lead_hours",      "forecast_day",  "forecast_hour",
        "forecast_time", "fcst_time"};
    const std::string name = lowerCase(variable.name);
    return variable.shape.size() <= 1 && roleOf(variable) == AxisRole::Other &&
           (variable.attributes.text("standard_name") == "forecast_period" || std::ranges::count(names, name) > 0 ||
            (name == "step" && !variable.attributes.text("units").empty()));
}

std::vector<TimeStep> stepsByLead(const ArrayFile& file, const ArrayVariable* time, const ArrayVariable* lead) {
    const ArrayVariable* reference = time;
    if (time == nullptr || time->name == "valid_time") {
        reference = firstVariable(file, isReferenceTime);
    }
    if (lead == nullptr && reference != nullptr && isReferenceTime(*reference)) {
        lead =
            firstVariable(file, [](const ArrayVariable& each) { return each.shape.empty() && isLeadTime(each); });
    }
    const std::vector<double> leads = lead != nullptr ? file.readScaled(*lead) : std::vector<double>{};
    if (leads.empty() || leads == std::vector{0.0}) {
        return {};
    }
    if (reference == nullptr || (reference != time && reference->shape > std::vector<std::size_t>{1})) {
        throw badFile(file.path(), say("it has lead times, but no time from which they count"));
    }
    const std::vector<UtcTime> references = timesIn(file, *reference, *reference);
    if (references.size() * leads.size() > mostForecastSteps) {
        throw badFile(file.path(), say("it holds over a million forecast maps"));
    }
    std::vector<UtcTime> times = listedTimes(file, *reference, *lead, references.size(), leads.size());
    times = times.empty() ? timesAfter(references, leads, *lead, file.path()) : times;
    std::vector<TimeStep> steps;
    for (std::size_t i = 0; i < references.size(); ++i) {
        for (TimeStep step : stepsAt(std::span(times).subspan(i * leads.size(), leads.size()), false)) {
            step.issued = references[i];
            steps.push_back(step);
        }
    }
    return steps;
}

void markIfForecast(const ArrayFile& file, const ArrayVariable& time, std::span<TimeStep> steps) {
    const ArrayVariable* reference = firstVariable(file, [&](const ArrayVariable& each) {
        return &each != &time && isReferenceTime(each) &&
               (each.dimensions == time.dimensions || each.shape <= std::vector<std::size_t>{1});
    });
    if (reference != nullptr && !steps.empty()) {
        markIfForecast(steps, timesIn(file, time, time), timesIn(file, *reference, *reference));
    }
}

} // namespace polynya
