#include "planner/io/routes/term_fields.h"

#include "planner/base/problem.h"
#include "planner/base/text.h"

#include <algorithm>
#include <regex>

namespace polynya {
namespace {

constexpr double longestListedStayDays = 700;

/// A number and its unit, in days. With no unit it counts in `bareDays`.
std::optional<double> daysIn(std::string_view text, double bareDays) {
    constexpr double hour = 1 / hoursPerDay;
    constexpr double minute = hour / 60;
    return parseQuantity(text, {{"", bareDays},
                                {"d", 1},
                                {"day", 1},
                                {"days", 1},
                                {"dias", 1},
                                {"días", 1},
                                {"h", hour},
                                {"hr", hour},
                                {"hrs", hour},
                                {"hour", hour},
                                {"hours", hour},
                                {"horas", hour},
                                {"min", minute},
                                {"mins", minute},
                                {"minutes", minute},
                                {"wk", 7},
                                {"week", 7},
                                {"weeks", 7}});
}

/// "Stay (días)" is staydias.
std::string lettersOf(const std::string& name) {
    constexpr std::size_t longest = 60;
    std::string letters = replaced(replaced(lowerCase(name.substr(0, longest)), "í", "i"), "á", "a");
    std::erase_if(letters, [](char c) { return c < 'a' || c > 'z'; });
    return letters;
}

/// Days for each unit, if the name is a stay's.
std::optional<double> stayUnitOf(const std::string& letters, bool isPlan) {
    static const std::regex stay("(days|hours)?(?:(stay|dwell|hold|loiter|wait|estancia)(?:time|duration|length)?|"
                                 "(?:time)?(?:on|at)station|stationtime|lengthofstay|duration)(?:in)?(.*)");
    std::smatch match;
    if (!std::regex_match(letters, match, stay) || (isPlan && match[2] == "wait")) {
        return std::nullopt;
    }
    return daysIn("1" + match.str(1) + match.str(3), 1);
}

bool namesDate(const std::string& letters, bool isEarliest) {
    const auto pattern = [](const std::string& words) {
        return std::regex("(?:arrive|arrival|date|eta)?(?:" + words +
                          ")(?:arrival|arrive|eta)?(?:date|day|time)?(?:utc)?(?:yyyymmdd)?");
    };
    static const std::regex earliest =
        pattern("earliest|notbefore|noearlierthan|arriveafter|windowstart|windowopens?|noantesde");
    static const std::regex latest =
        pattern("latest|notafter|nolaterthan|arriveby|deadline|due|windowend|windowcloses?|fechalimite");
    return std::regex_match(letters, isEarliest ? earliest : latest);
}

bool looksLikeTerm(const std::string& letters) {
    static const std::regex hint(
        "stay|dwell|loiter|^hold|wait|duration|onstation|earl|lates|later|deadline|before|after|until|"
        "window|arriv|depart|leave|date|days|hours|^(time|eta|etd|by|from|to)$");
    return std::regex_search(letters, hint);
}

} // namespace

TermFields::TermFields(std::span<const std::string> names, bool isPlan) {
    for (std::size_t i = 0; i < names.size(); ++i) {
        const std::string letters = lettersOf(names[i]);
        if (const auto unit = stayUnitOf(letters, isPlan); unit && !stay_) {
            stay_ = i;
            daysPerStayUnit_ = *unit;
        } else if (!earliest_ && namesDate(letters, true)) {
            earliest_ = i;
        } else if (!latest_ && namesDate(letters, false)) {
            latest_ = i;
        } else if (looksLikeTerm(letters)) {
            unclear_.push_back(i);
        }
    }
}

StopTerms TermFields::termsIn(std::span<const std::string> values) const {
    const auto valueAt = [&](std::optional<std::size_t> field) {
        const std::string_view value = field && *field < values.size() ? trimmed(values[*field]) : "";
        const bool saysNone =
            value == "-" || value == "–" || value == "—" || lowerCase(value) == "n/a" || value == "NA";
        return saysNone ? "" : value;
    };
    const auto dayAt = [&](std::optional<std::size_t> field) {
        return valueAt(field).empty() ? std::nullopt : std::optional(dayOf(parseTime(valueAt(field))));
    };
    const std::optional<double> days = valueAt(stay_).empty() ? 0 : daysIn(valueAt(stay_), daysPerStayUnit_);
    if (!days || *days < 0 || *days > longestListedStayDays) {
        throw Problem(ProblemCode::BadFile, say("\"%1\" is not a stay. Write from 0 to %2 days, like 2.5 or 36h.",
                                                valueAt(stay_), longestListedStayDays));
    }
    const StopTerms terms{*days, dayAt(earliest_), dayAt(latest_)};
    if (terms.latest && terms.earliest > terms.latest) {
        throw Problem(ProblemCode::BadFile, say("The earliest date, %1, is after the latest, %2.",
                                                dateOf(*terms.earliest), dateOf(*terms.latest)));
    }
    return terms;
}

} // namespace polynya
