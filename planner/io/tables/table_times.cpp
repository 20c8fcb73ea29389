#include "planner/io/tables/table_times.h"

#include "planner/base/text.h"

#include <algorithm>
#include <cmath>
#include <regex>

namespace polynya {
namespace {

/// The ranges of 1980 to 2100 in each count do not overlap.
std::optional<UtcTime> timeOfCount(double count) {
    constexpr double secondsPerDay = 86'400;
    constexpr double spreadsheetDaysTo1970 = 25'569;
    constexpr double matlabDaysTo1970 = 719'529;
    constexpr double firstSeconds = 3.2e8;
    constexpr double lastSeconds = 4.1e9;
    for (const double seconds : {count, count / 1000, (count - spreadsheetDaysTo1970) * secondsPerDay,
                                 (count - matlabDaysTo1970) * secondsPerDay}) {
        if (seconds > firstSeconds && seconds < lastSeconds) {
            return UtcTime(std::chrono::seconds(std::llround(seconds)));
        }
    }
    return std::nullopt;
}

/// 20200131T120000 or 20200131120000, spelt out; any other text as it is.
std::string withSeparators(std::string text) {
    const std::string digits = replaced(replaced(replaced(replaced(text, "T", ""), "Z", ""), "_", ""), " ", "");
    if ((digits.size() != 14 && digits.size() != 12) || !std::ranges::all_of(digits, isDigit) ||
        !digits.starts_with("20")) {
        return text;
    }
    return digits.substr(0, 8) + ' ' + digits.substr(8, 2) + ':' + digits.substr(10, 2) +
           (digits.size() == 14 ? ':' + digits.substr(12) : "");
}

/// The two numbers that begin a date like 01/02/2015.
std::optional<std::pair<int, int>> dayAndMonthIn(std::string_view text) {
    const std::size_t first = text.find_first_of("-/.");
    const std::size_t second = text.find_first_of("-/.", first + 1);
    if (first > 2 || second == std::string_view::npos || text[second] != text[first]) {
        return std::nullopt;
    }
    const auto one = parseInteger(text.substr(0, first));
    const auto other = parseInteger(text.substr(first + 1, second - first - 1));
    return one && other ? std::optional(std::pair(*one, *other)) : std::nullopt;
}

bool hasDoubtfulOrder(const std::string& cell) {
    const auto numbers = dayAndMonthIn(cell);
    return numbers && numbers->first != numbers->second;
}

} // namespace

std::optional<UtcTime> parseCTime(std::string_view text) {
    constexpr std::string_view months = "jan feb mar apr may jun jul aug sep oct nov dec";
    std::vector<std::string_view> words = wordsIn(text);
    if (words.size() > 5 && (words[4] == "UTC" || words[4] == "GMT")) {
        words.erase(words.begin() + 4);
    }
    if (words.size() < 5 || words[1].size() != 3 || words[4].size() != 4) {
        return std::nullopt;
    }
    const std::size_t month = months.find(lowerCase(words[1]));
    const std::vector<std::string_view> clock = split(words[3], ':');
    if (month == std::string_view::npos || clock.size() != 3) {
        return std::nullopt;
    }
    const auto day = makeDay(parseInteger(words[4]).value_or(-1), static_cast<int>(month / 4) + 1,
                             parseInteger(words[2]).value_or(0));
    int seconds = 0;
    for (const std::string_view part : clock) {
        const int count = parseInteger(part).value_or(-1);
        if (count < 0 || count > 60) {
            return std::nullopt;
        }
        seconds = 60 * seconds + count;
    }
    return day ? std::optional(*day + std::chrono::seconds(seconds)) : std::nullopt;
}

DayOrder dayOrderStatedBy(std::string_view heading) {
    std::string letters = lowerCase(heading);
    std::erase_if(letters, [](char c) { return c < 'a' || c > 'z'; });
    if (contains(letters, "ddmmyy") || contains(letters, "ddmmaa")) {
        return DayOrder::DayFirst;
    }
    return contains(letters, "mmddyy") || contains(letters, "mondayyr") ? DayOrder::MonthFirst : DayOrder::Unknown;
}

std::optional<DayOrder> dayOrderIn(std::span<const std::string> cells) {
    constexpr int months = 12;
    for (const std::string& cell : cells) {
        if (const auto numbers = dayAndMonthIn(cell);
            numbers && std::max(numbers->first, numbers->second) > months) {
            return numbers->first > months ? DayOrder::DayFirst : DayOrder::MonthFirst;
        }
    }
    return std::ranges::any_of(cells, hasDoubtfulOrder) ? std::nullopt : std::optional(DayOrder::DayFirst);
}

DayOrder settledDayOrder(std::span<const std::string> cells, DayOrder stated, const Path& name) {
    if (const auto order = stated == DayOrder::Unknown ? dayOrderIn(cells) : stated) {
        return *order;
    }
    throw Problem(
        ProblemCode::BadFile,
        say("The dates in %1, such as %2, could have the day or the month first. Write them like 2015-02-01, "
            "or put dd/mm/yyyy or mm/dd/yyyy in brackets after their heading.",
            name.string(), std::ranges::find_if(cells, hasDoubtfulOrder)->substr(0, 40)));
}

UtcTime timeInCell(const std::string& cell, DayOrder order) {
    const std::string text = withSeparators(cell);
    const auto count = parseNumber(replaced(text, ",", "."));
    const auto time = count ? timeOfCount(*count) : parseCTime(text);
    return time ? *time : parseTime(text, order);
}

std::optional<Message> shortYearNote(std::span<const std::string> cells, DayOrder order, const Path& name) {
    static const std::regex shortYear(R"(\d\d?[-/. ](\d\d?|[A-Za-z]{3,9})[-/. ]\d\d([ T].*)?)");
    constexpr std::size_t longest = 40;
    const auto first = std::ranges::find_if(cells, [](const std::string& cell) { return !cell.empty(); });
    UtcTime time;
    if (first == cells.end() || first->size() > longest || !std::regex_match(*first, shortYear) ||
        !succeeds([&] { time = timeInCell(*first, order); })) {
        return std::nullopt;
    }
    return say("The years in %1 have two digits. Its first date is taken for %2.", name.string(), dateOf(time));
}

} // namespace polynya
