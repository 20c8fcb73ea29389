#include "planner/geo/utc.h"

#include "planner/base/problem.h"
#include "planner/base/text.h"

#include <fmt/format.h>

#include <array>
#include <cmath>
#include <regex>

namespace polynya {
namespace {

constexpr std::size_t longestTimeText = 64;

int numberIn(const std::ssub_match& match, int otherwise = 0) {
    return parseInteger(match.str()).value_or(otherwise);
}

/// 1 for January, 0 for no month.
int monthNamed(const std::string& word) {
    static constexpr std::array<std::string_view, 12> names{"january",   "february", "march",    "april",
                                                            "may",       "june",     "july",     "august",
                                                            "september", "october",  "november", "december"};
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (names[i].starts_with(word)) {
            return static_cast<int>(i) + 1;
        }
    }
    return 0;
}

/// Two digits are 1969 to 2068, as in POSIX.
int yearIn(const std::ssub_match& match) {
    constexpr int firstYear = 1969;
    return match.length() == 2 ? firstYear + (numberIn(match) + 100 - firstYear % 100) % 100 : numberIn(match);
}

/// Empty if there is no such time of day. The match has the hour, minute, second and "a" or "p" from its second
/// part.
std::optional<int> secondsIn(const std::smatch& match) {
    const int hour = numberIn(match[2]);
    if (hour > (match[5].matched ? 12 : 23) || numberIn(match[3]) > 59 || numberIn(match[4]) > 60) {
        return std::nullopt;
    }
    const int hours = match[5].matched ? hour % 12 + (match[5] == "p" ? 12 : 0) : hour;
    return (hours * 60 + numberIn(match[3])) * 60 + numberIn(match[4]);
}

std::optional<UtcDay> parseDay(const std::string& text, DayOrder order) {
    static const std::regex yearFirst(R"((\d{4})[-/.](\d\d?)(?:[-/.](\d\d?))?)");
    static const std::regex packed(R"((\d{4})(\d\d)(\d\d))");
    static const std::regex dayThenName(R"((?:(\d\d?)[-. ]*)?([a-z]{3,})[-., ]*(\d{4}))");
    static const std::regex nameThenDay(R"(([a-z]{3,})[-. ]*(\d\d?)[-, ]+(\d{4}))");
    static const std::regex yearLast(R"((\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d))");
    static const std::regex nameThenShortYear(R"((\d\d?)[-/ ]?([a-z]{3,})[-/ ]?(\d\d))");
    std::smatch match;
    if (std::regex_match(text, match, yearFirst) || std::regex_match(text, match, packed)) {
        return makeDay(numberIn(match[1]), numberIn(match[2]), numberIn(match[3], 1));
    }
    if (std::regex_match(text, match, dayThenName)) {
        return makeDay(numberIn(match[3]), monthNamed(match[2]), numberIn(match[1], 1));
    }
    if (std::regex_match(text, match, nameThenDay)) {
        return makeDay(numberIn(match[3]), monthNamed(match[1]), numberIn(match[2]));
    }
    if (order != DayOrder::Unknown && std::regex_match(text, match, nameThenShortYear)) {
        return makeDay(yearIn(match[3]), monthNamed(match[2]), numberIn(match[1]));
    }
    if (!std::regex_match(text, match, yearLast)) {
        return std::nullopt;
    }
    // 15-02-03 has its year first as often as last.
    if (match.length(4) == 2 && (order == DayOrder::Unknown || match[2] == "-")) {
        throw Problem(
            ProblemCode::BadUsage,
            say("The date \"%1\" does not show which number is the year. Write it like 2015-02-01.", text));
    }
    const auto dayFirst = makeDay(yearIn(match[4]), numberIn(match[3]), numberIn(match[1]));
    const auto monthFirst = makeDay(yearIn(match[4]), numberIn(match[1]), numberIn(match[3]));
    if (order != DayOrder::Unknown) {
        return order == DayOrder::DayFirst ? dayFirst : monthFirst;
    }
    if (dayFirst && monthFirst && *dayFirst != *monthFirst) {
        throw Problem(ProblemCode::BadUsage, say("The date \"%1\" could be %2 or %3. Write the year first.", text,
                                                 dateOf(*dayFirst), dateOf(*monthFirst)));
    }
    return dayFirst ? dayFirst : monthFirst;
}

} // namespace

Month monthOf(UtcTime time) {
    const std::chrono::year_month_day date(dayOf(time));
    return date.year() / date.month();
}

Month makeMonth(int year, int month) {
    return std::chrono::year(year) / month;
}

std::optional<UtcDay> makeDay(int year, int month, int day) {
    if (year < 0 || year > 9999 || month < 1 || month > 12 || day < 1 || day > 31) {
        return std::nullopt;
    }
    const std::chrono::year_month_day date = makeMonth(year, month) / day;
    return date.ok() ? std::optional<UtcDay>(date) : std::nullopt;
}

double hoursBetween(UtcTime from, UtcTime to) {
    return static_cast<double>((to - from).count()) / 3600;
}

UtcTime plusHours(UtcTime time, double hours) {
    return time + std::chrono::seconds(std::llround(hours * 3600));
}

std::string formatTime(UtcTime time) {
    const std::chrono::hh_mm_ss clock(time - dayOf(time));
    return fmt::format("{}T{:02}:{:02}:{:02}Z", formatDate(time), clock.hours().count(), clock.minutes().count(),
                       clock.seconds().count());
}

std::string formatDate(UtcTime time) {
    const std::chrono::year_month_day date(dayOf(time));
    return fmt::format("{}-{:02}", formatMonth(monthOf(time)), static_cast<unsigned>(date.day()));
}

std::string formatMonth(Month month) {
    return fmt::format("{:04}-{:02}", yearOf(month), indexInYear(month) + 1);
}

UtcTime parseTime(std::string_view text, DayOrder order) {
    static const std::regex dateAndClock(
        R"((.+?)(?:[t ,]+(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? *(?:([ap])m)? *(?:([-+])(\d\d):?(\d\d)?)?)? *(?:z|utc|gmt)?)");
    const std::string lower = lowerCase(trimmed(text));
    std::smatch match;
    if (lower.size() <= longestTimeText && std::regex_match(lower, match, dateAndClock)) {
        const auto day = parseDay(match[1], order);
        if (const auto seconds = secondsIn(match); day && seconds) {
            const int zoneMinutes = (match[6] == "-" ? -1 : 1) * (numberIn(match[7]) * 60 + numberIn(match[8]));
            return *day + std::chrono::seconds(*seconds - zoneMinutes * 60);
        }
    }
    throw Problem(ProblemCode::BadUsage, say("\"%1\" is not a date. Write it like 2015-02-01 or 2015-02-01T12:00Z.",
                                             text.substr(0, longestTimeText)));
}

} // namespace polynya
