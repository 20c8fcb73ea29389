#include "planner/io/tables/time_columns.h"

#include "planner/base/text.h"
#include "planner/io/tables/heading.h"
#include "planner/io/tables/table_times.h"

#include <algorithm>

namespace polynya {
namespace {

/// Less the ".0" that a data frame adds to a whole number.
std::string wholeCell(const TableRow& row, std::optional<std::size_t> column) {
    const std::string cell = row.cell(column);
    return cell.ends_with(".0") && parseInteger(cell.substr(0, cell.size() - 2)) ? cell.substr(0, cell.size() - 2)
                                                                                 : cell;
}

bool isAllDigits(const std::string& text) {
    return !text.empty() && std::ranges::all_of(text, isDigit);
}

std::string zeroPadded(const std::string& digits, std::size_t width) {
    return std::string(width - std::min(width, digits.size()), '0') + digits;
}

bool namesOtherZone(const std::string& heading) {
    const std::string tight = replaced(lowerCase(heading), " ", "");
    return Heading(heading).has({"local", "lt"}) ||
           std::ranges::any_of(std::array{"utc+", "utc-", "gmt+", "gmt-"},
                               [&](const char* zone) { return contains(tight, zone); });
}

std::optional<std::size_t> usualTimeColumn(const TableRow& header) {
    const auto whole = header.columnHeaded(
        {"datetime", "datetimeutc", "timestamp", "timestamputc", "isodatetimeutc", "fechahora"});
    const auto byForm = header.columnHeaded(
        {"yyyymmddthhmmsssss", "yyyymmddthhmmss", "yyyymmddthhmm", "yyyymmddhhmm", "hhmm", "hhmmss"});
    const auto clock = header.columnHeaded({"time", "timeutc", "utctime", "timegmt", "utc", "starttime",
                                            "localtime", "timelocal", "hora", "horautc", "uhrzeit", "zeit"});
    return whole ? whole : (clock ? clock : byForm);
}

/// Like "Sampling date", but not a term of a stop, like "Latest date".
std::optional<std::size_t> otherDateColumn(const TableRow& header) {
    for (std::size_t column = 0; column < header.cells.size(); ++column) {
        if (const Heading heading(header.cells[column]);
            heading.has({"date", "datetime", "timestamp"}) &&
            heading.has({"sampling", "sample", "event", "obs", "observation", "cast", "station", "deployment",
                         "fix", "gps"})) {
            return column;
        }
    }
    return std::nullopt;
}

} // namespace

TimeColumns::TimeColumns(const TableRow& header, std::initializer_list<std::string_view> keys)
    : time_(header.columnHeaded(keys)), date_(header.columnHeaded({"date", "dateutc", "utcdate", "dategmt", "fecha",
                                                                   "datum", "mondayyr", "yyyymmdd", "startdate"})),
      year_(header.columnHeaded({"year", "yyyy", "yr"})), month_(header.columnHeaded({"month", "mon", "mo"})),
      day_(header.columnHeaded({"day"})), hour_(header.columnHeaded({"hour", "hh", "hr"})) {
    time_ = time_ ? time_ : usualTimeColumn(header);
    if (!time_ && !date_) {
        date_ = otherDateColumn(header);
    }
    // Farther off, they may be an angle's.
    if (hour_ && Heading(header.cell(*hour_ + 1)).has({"minute", "min", "mm"})) {
        minute_ = *hour_ + 1;
        second_ = Heading(header.cell(*hour_ + 2)).has({"second", "sec", "ss"}) ? std::optional(*hour_ + 2)
                                                                                : std::nullopt;
    }
    date_ = date_ || (year_ && month_) ? date_ : day_;
    const std::string form = lowerCase(header.cell(date_ ? date_ : time_));
    isYearFirst_ = contains(replaced(replaced(replaced(form, "/", ""), "-", ""), ".", ""), "yymmdd");
    // `dateIn` turns a short year round, and so puts the day first.
    order_ = isYearFirst_ ? DayOrder::DayFirst : dayOrderStatedBy(form);
    // WOCE's formats, known by their EXPOCODE, have MMDDYY and HHMM.
    const bool isWoce = header.columnHeaded({"expocode"}).has_value();
    order_ = order_ == DayOrder::Unknown && isWoce ? DayOrder::MonthFirst : order_;
    isHhmm_ = isWoce || contains(lowerCase(header.cell(time_)), "hhmm");
    if (const std::string heading = header.cell(time_ ? time_ : date_); namesOtherZone(heading)) {
        zoneWarning_ =
            say("The times under \"%1\" are taken as UTC unless they give a zone, like 12:00-03:00.", heading);
    }
}

std::string TimeColumns::textIn(const TableRow& row) const {
    const std::string date = dateIn(row);
    std::string time = row.cell(time_);
    const auto count = parseNumber(time);
    constexpr double latestClock = 240'000;
    const bool isClock =
        time.empty() || (count ? *count < latestClock : time.find(':') <= 2 && !contains(time, "/"));
    if (!isClock || date.empty()) {
        return time;
    }
    return contains(date, ":") ? date : std::string(trimmed(date + ' ' + clockIn(row)));
}

std::string TimeColumns::dateIn(const TableRow& row) const {
    if (!date_) {
        const bool isWhole = !row.cell(year_).empty() && !row.cell(month_).empty() && !row.cell(day_).empty();
        const std::string month = wholeCell(row, month_);
        if (!isWhole) {
            return "";
        }
        return isAllDigits(month) ? wholeCell(row, year_) + '-' + month + '-' + wholeCell(row, day_)
                                  : wholeCell(row, day_) + ' ' + month + ' ' + wholeCell(row, year_);
    }
    std::string date = wholeCell(row, date_);
    // The days of a cruise are numbered, and are no dates.
    if (date_ == day_ && date.size() < 5) {
        return "";
    }
    if (isAllDigits(date) && date.size() == 6 && order_ != DayOrder::Unknown) {
        date.insert(4, "/").insert(2, "/");
    }
    if (isYearFirst_ && date.size() >= 8 && date.find_first_of("-/.") == 2 &&
        (date.size() == 8 || !isDigit(date[8]))) {
        return date.substr(6, 2) + '/' + date.substr(3, 2) + '/' + date.substr(0, 2) + date.substr(8);
    }
    return date;
}

/// 0815 is a quarter past eight, and so is the 815 that a spreadsheet makes of it.
std::string TimeColumns::clockIn(const TableRow& row) const {
    if (!time_) {
        const std::string hour = wholeCell(row, hour_);
        return hour.empty() ? ""
                            : hour + ':' + zeroPadded(wholeCell(row, minute_), 2) + ':' +
                                  zeroPadded(wholeCell(row, second_), 2);
    }
    std::string clock = wholeCell(row, time_);
    // 8 alone could be an hour or a minute, and is left to be refused.
    if (isAllDigits(clock) &&
        (isHhmm_ || clock.size() > 2 || parseInteger(clock) == 0 || parseInteger(clock) > 24)) {
        clock = zeroPadded(clock, clock.size() > 4 ? 6 : 4);
        clock.insert(4, clock.size() > 4 ? ":" : "").insert(2, ":");
    }
    return clock;
}

} // namespace polynya
