#include "planner/io/routes/slocum_list.h"

#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/io/routes/comment_text.h"

#include <fmt/format.h>

#include <map>

namespace polynya {
namespace {

constexpr std::string_view listPrefix = "goto_l";

std::size_t numberOfList(const Path& path) {
    const std::string stem = lowerCase(path.stem().string());
    const auto number = stem.starts_with(listPrefix) ? parseInteger(stem.substr(listPrefix.size())) : std::nullopt;
    if (!number || *number < 0) {
        throw Problem(ProblemCode::BadUsage,
                      say("A Slocum finds its lists by number. Name %1 like goto_l10.ma.", path.string()));
    }
    return *number;
}

Path pathOfList(const Path& first, std::size_t later) {
    return later == 0 ? first
                      : first.parent_path() / fmt::format("{}{:02}.ma", listPrefix, numberOfList(first) + later);
}

/// When a list is done with.
Message endOf(const GotoList& list) {
    const Target& last = list.targets.back();
    if (last.passes > 0) {
        return say("SECTION. It loops until it is told to stop, on the last leg of pass %1 to %2.", last.passes,
                   dueAt((&last)[1]));
    }
    if (list.mode == GotoList::Mode::Loop) {
        return last.point.leave ? say("HOLD at %1. Release on %2.", last.name, momentOf(*last.point.leave))
                                : say("HOLD at %1.", dueAt(last));
    }
    return say("It ends at %1.", dueAt(last));
}

std::string formatListBody(const GotoList& list, const ListSettings& settings, bool endsMission) {
    constexpr int loopForever = -1;
    constexpr int runOnce = -2;
    const auto pointCount = std::ssize(list.targets);
    // After a re-read the glider counts its legs afresh from the point after the last one reached. With as many
    // repeats as points, that count always ends on the last point.
    const bool isPadded = list.mode == GotoList::Mode::Padded;
    const auto entryCount = isPadded ? 2 * pointCount : pointCount;
    const auto legCount = isPadded ? pointCount : (list.mode == GotoList::Mode::Loop ? loopForever : runOnce);
    double radiusM = settings.radiusM;
    std::string points;
    for (std::ptrdiff_t entry = 0; entry < entryCount; ++entry) {
        const Target* target = &list.targets[std::min(entry, pointCount - 1)];
        constexpr std::size_t longestName = 40;
        const Place& place = target->point.place;
        const std::string own(trimmed(plainAscii(place.name).substr(0, longestName)));
        radiusM = std::min(radiusM, target->point.radiusM.value_or(radiusM));
        points += fmt::format("{} {} # {}{}\n", formatPacked(place.position.lon), formatPacked(place.position.lat),
                              target->name, own.empty() || own == target->name ? "" : ": " + own);
    }
    // All are written, since the defaults would loop, skip to the nearest point, ask for 10 m and end the mission.
    return fmt::format(
        "<start:b_arg>\nb_arg: num_legs_to_run(nodim) {}\nb_arg: start_when(enum) 0\n"
        "b_arg: list_stop_when(enum) 7\nb_arg: list_when_wpt_dist(m) {}\nb_arg: initial_wpt(enum) -1\n"
        "b_arg: end_action(enum) {}\nb_arg: num_waypoints(nodim) "
        "{}\n<end:b_arg>\n<start:waypoints>\n{}<end:waypoints>\n",
        legCount, radiusM, endsMission ? 0 : 6, entryCount, points);
}

/// In our own lists the target's name comes first, then the place's if it has another.
std::string nameIn(std::string_view comment) {
    constexpr std::size_t longestTarget = 8;
    const std::size_t colon = comment.find(": ");
    const bool hasTarget = colon <= longestTarget && !contains(comment.substr(0, colon), " ");
    return std::string(hasTarget ? comment.substr(colon + 2) : comment);
}

} // namespace

bool isSlocumList(std::string_view text) {
    constexpr std::size_t searched = 100'000;
    const std::string start = lowerCase(text.substr(0, searched));
    return std::ranges::any_of(linesIn(start), [](std::string_view line) {
        return trimmed(line).starts_with("<start:waypoints>") || trimmed(line).starts_with("behavior_name");
    });
}

RouteFile parseSlocumList(std::string_view text, const Path& name) {
    RouteFile file{.lines = 1};
    bool isInList = false;
    std::optional<int> statedCount;
    int number = 0;
    for (const std::string_view line : linesIn(text)) {
        ++number;
        const std::size_t comment = std::min(line.find('#'), line.size());
        const std::string code = lowerCase(trimmed(line.substr(0, comment)));
        const std::vector<std::string_view> words = wordsIn(code);
        if (code.starts_with('<')) {
            isInList = code == "<start:waypoints>";
        } else if (contains(code, "num_waypoints")) {
            statedCount = parseInteger(words.back());
        } else if (isInList && !words.empty()) {
            file.addPoint(number, name, [&] {
                if (words.size() != 2) {
                    throw Problem(ProblemCode::BadFile,
                                  say("It needs a longitude and a latitude, like -6015.0 -6430.0."));
                }
                return LinePoint{{nameIn(trimmed(line.substr(std::min(comment + 1, line.size())))),
                                  {parsePacked(words[1], Axis::Latitude), parsePacked(words[0], Axis::Longitude)}}};
            });
        }
    }
    if (isInList) {
        throw badFile(name, say("it is cut short, with no <end:waypoints>"),
                      say("Copy it again, or add that line if all its points are there."));
    }
    file.finishLines(name);
    if (statedCount && *statedCount != std::ssize(file.sheet.points)) {
        file.warnings.push_back(say("%1 says that it has %2 points, but lists %3.", name.string(), *statedCount,
                                    file.sheet.points.size()));
        if (*statedCount > std::ssize(file.sheet.points)) {
            file.noteStopFault(file.warnings.back());
        }
    }
    for (std::vector<LinePoint>& points = file.sheet.points;
         points.size() > 2 && points.back() == points.end()[-2];) {
        points.pop_back();
    }
    return file;
}

Lists toSlocumLists(const Line& sheet, std::span<const GotoList> lists, const Path& first,
                    const ListSettings& settings) {
    if (numberOfList(first) + lists.size() - 1 > lastSlocumListNumber) {
        throw Problem(ProblemCode::PastLimit,
                      say("This route needs at least %1 lists, and their numbers may not pass %2. "
                          "Begin at a lower number, or allow more points or longer legs.",
                          lists.size(), lastSlocumListNumber));
    }
    const auto nameOf = [&](std::size_t index) { return pathOfList(first, index).filename().string(); };
    Lists result;
    for (std::size_t index = 0; index < lists.size(); ++index) {
        const GotoList& list = lists[index];
        const bool isLast = index + 1 == lists.size();
        const bool endsMission =
            isLast && list.mode != GotoList::Mode::Loop && settings.end == ListSettings::End::EndMission;
        const Target& due = list.targets.front();
        if (result.holds.empty() || result.holds.back() != &list.targets.back()) {
            result.holds.push_back(&list.targets.back());
        }
        const Message then = !isLast       ? say("Then, and no sooner, load %1.", nameOf(index + 1))
                             : endsMission ? say("The mission then ends.")
                                           : say("It is the last list.");
        result.steps.push_back(say("Upload %1 under the name %2, or that of the list which the mission reads, and "
                                   "have the files read again. "
                                   "Check that the next waypoint is %3, at %4 %5. %6 %7",
                                   nameOf(index), nameOf(0), due.name, formatPacked(due.point.place.position.lon),
                                   formatPacked(due.point.place.position.lat), endOf(list), then));
        std::string text =
            "behavior_name=goto_list\n" +
            commentLines('#', fmt::format("{}: list {} of {}", sheet.title, index + 1, lists.size())) +
            commentLines('#', result.steps.back().text());
        for (const Message& notice : sheet.notices) {
            text += commentLines('#', notice.text());
        }
        result.files.push_back({pathOfList(first, index), text + formatListBody(list, settings, endsMission)});
    }
    return result;
}

} // namespace polynya
