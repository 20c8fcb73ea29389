#pragma once

#include "planner/base/message.h"

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

namespace polynya {

using UtcTime = std::chrono::sys_seconds;
using UtcDay = std::chrono::sys_days;
using Month = std::chrono::year_month;

constexpr double hoursPerDay = 24;

struct TimeSpan {
    UtcTime begin;
    UtcTime end;
};

inline UtcTime utcNow() {
    return std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now());
}
inline UtcDay dayOf(UtcTime time) {
    return std::chrono::floor<std::chrono::days>(time);
}
inline UtcDay firstDayOf(Month month) {
    return month / 1;
}
inline Month nextMonth(Month month) {
    return month + std::chrono::months(1);
}
inline UtcDay middleOf(Month month) {
    return firstDayOf(month) + (firstDayOf(nextMonth(month)) - firstDayOf(month)) / 2;
}
/// 0 for January.
inline int indexInYear(Month month) {
    return static_cast<int>(static_cast<unsigned>(month.month())) - 1;
}
inline int yearOf(Month month) {
    return static_cast<int>(month.year());
}
Month monthOf(UtcTime time);
/// `month` is 1 for January.
Month makeMonth(int year, int month);
/// Empty unless the day exists.
std::optional<UtcDay> makeDay(int year, int month, int day);

double hoursBetween(UtcTime from, UtcTime to);
inline double daysBetween(UtcTime from, UtcTime to) {
    return hoursBetween(from, to) / hoursPerDay;
}
/// To the nearest second.
UtcTime plusHours(UtcTime time, double hours);

/// 2015-02-01T00:00:00Z, 2015-02-01 and 2015-02.
std::string formatTime(UtcTime time);
std::string formatDate(UtcTime time);
std::string formatMonth(Month month);
/// The first two for a message, which the window gives in its own form.
inline Message momentOf(UtcTime time) {
    return Message::date(formatTime(time));
}
inline Message dateOf(UtcTime time) {
    return Message::date(formatDate(time));
}

enum class DayOrder { Unknown, DayFirst, MonthFirst };

/// Reads 2015-02-01, 2015/2/1, 20150201, 1 Feb 2015, Feb 1, 2015 and 25.02.2015, each with an optional time and
/// zone. A month alone is its first day. Throws a Problem for anything else, such as 01/02/2015 in an unknown
/// order. A year of two digits, as in 2/3/15 or 3-Feb-15, needs an order.
UtcTime parseTime(std::string_view text, DayOrder order = DayOrder::Unknown);

} // namespace polynya
