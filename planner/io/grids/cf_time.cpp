#include "planner/io/grids/cf_time.h"

#include "planner/base/text.h"

#include <cmath>
#include <map>
#include <numeric>
#include <regex>

namespace polynya {
namespace {

constexpr double secondsPerDay = 86400;
constexpr std::size_t longestUnits = 100;

std::optional<std::array<int, 12>> monthLengthsOf(const std::string& calendar) {
    if (calendar == "noleap" || calendar == "365_day" || calendar == "all_leap" || calendar == "366_day") {
        const int february = calendar == "noleap" || calendar == "365_day" ? 28 : 29;
        return {{31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}};
    }
    if (calendar == "360_day") {
        return {{30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30}};
    }
    const bool isReal =
        calendar.empty() || calendar == "standard" || calendar.ends_with("gregorian") || calendar == "julian";
    return isReal ? std::optional(std::array<int, 12>{}) : std::nullopt;
}

/// How many days later than the same Gregorian date a Julian one falls.
int julianLag(int year, int month) {
    const int marchYear = month < 3 ? year - 1 : year;
    return marchYear / 100 - marchYear / 400 - 2;
}

} // namespace

std::optional<CfClock> CfClock::parse(std::string_view units, std::string_view calendar) {
    static const std::regex pattern(
        R"(([a-z]+?)s? +since +(\d{1,4})-(\d\d?)(?:-(\d\d?))?(?:[t ]+(\d\d?)(?::(\d\d?)(?::([\d.]+))?)?)?)"
        R"( *(?:z|utc|gmt|([-+]?)(\d\d?):?(\d\d)?)?)");
    static const std::map<std::string, double> secondsIn{
        {"nanosecond", 1e-9}, {"microsecond", 1e-6}, {"millisecond", 1e-3},  {"s", 1},    {"sec", 1},
        {"second", 1},        {"min", 60},           {"minute", 60},         {"h", 3600}, {"hr", 3600},
        {"hour", 3600},       {"d", secondsPerDay},  {"day", secondsPerDay}, {"month", 0}};
    const std::string text = lowerCase(trimmed(units));
    const std::string calendarName = lowerCase(calendar);
    const auto lengths = monthLengthsOf(calendarName);
    std::smatch match;
    if (!lengths || text.size() > longestUnits || !std::regex_match(text, match, pattern) ||
        !secondsIn.contains(match[1])) {
        return std::nullopt;
    }
    const auto number = [&](int group) { return parseNumber(match.str(group)).value_or(0); };
    const auto year = static_cast<int>(number(2));
    const auto month = static_cast<int>(number(3));
    const auto firstOfMonth = makeDay(year, month, 1);
    if (!firstOfMonth) {
        return std::nullopt;
    }
    CfClock clock;
    clock.monthLengths_ = *lengths;
    clock.secondsPerUnit_ = secondsIn.at(match[1]);
    if (clock.secondsPerUnit_ == 0) {
        clock.originMonth_ = makeMonth(year, month);
    }
    double days = std::max(number(4), 1.0) - 1;
    if (const int yearLength = std::accumulate(lengths->begin(), lengths->end(), 0); yearLength > 0) {
        days += year * yearLength + std::accumulate(lengths->begin(), lengths->begin() + month - 1, 0);
    } else {
        // The standard calendar is Julian until October 1582.
        const bool isJulian = calendarName != "proleptic_gregorian" && year * 100 + month < 158210;
        days +=
            static_cast<double>(firstOfMonth->time_since_epoch().count()) + (isJulian ? julianLag(year, month) : 0);
    }
    const double zone = (match[8] == "-" ? -1 : 1) * (number(9) * 3600 + number(10) * 60);
    clock.origin_ = days * secondsPerDay + number(5) * 3600 + number(6) * 60 + number(7) - zone;
    return clock;
}

std::optional<UtcTime> CfClock::timeOf(double value) const {
    constexpr double mostMonths = 12 * 9999;
    if (originMonth_) {
        if (!(std::abs(value) < mostMonths)) {
            return std::nullopt;
        }
        const Month month = *originMonth_ + std::chrono::months(static_cast<int>(std::floor(value)));
        return makeDay(yearOf(month), indexInYear(month) + 1, 1);
    }
    const double seconds = std::round(origin_ + value * secondsPerUnit_);
    if (!(std::abs(seconds) < mostMonths * 31 * secondsPerDay)) {
        return std::nullopt;
    }
    const UtcTime time{std::chrono::seconds(static_cast<std::int64_t>(seconds))};
    const int yearLength = std::accumulate(monthLengths_.begin(), monthLengths_.end(), 0);
    if (yearLength == 0) {
        return makeDay(yearOf(monthOf(time)), 1, 1) ? std::optional(time) : std::nullopt;
    }
    const auto days = static_cast<int>(dayOf(time).time_since_epoch().count());
    int day = days % yearLength;
    int month = 0;
    for (; day >= monthLengths_[month]; ++month) {
        day -= monthLengths_[month];
    }
    const auto first = makeDay(days / yearLength, month + 1, 1);
    if (!first || days < 0) {
        return std::nullopt;
    }
    const UtcDay last = firstDayOf(nextMonth(monthOf(*first))) - std::chrono::days(1);
    return std::min(*first + std::chrono::days(day), last) + (time - dayOf(time));
}

} // namespace polynya
