#include "planner/io/routes/seaglider_targets.h"

#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/io/routes/comment_text.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <ranges>
#include <set>
#include <utility>

namespace polynya {
namespace {

/// The key=value pairs after a target's name, with the keys in lower case.
std::map<std::string, std::string> fieldsIn(std::string_view line) {
    const std::string tight = replaced(replaced(std::string(line), " =", "="), "= ", "=");
    std::map<std::string, std::string> fields;
    for (const std::string_view word : wordsIn(tight)) {
        if (const std::size_t equals = word.find('='); equals != std::string_view::npos) {
            fields[lowerCase(word.substr(0, equals))] = word.substr(equals + 1);
        }
    }
    return fields;
}

bool isTargetLine(std::string_view line) {
    return !trimmed(line).empty() && !trimmed(line).starts_with('/');
}

Target targetIn(std::string_view line) {
    auto fields = fieldsIn(line);
    if (!fields.contains("lat") || !fields.contains("lon")) {
        throw Problem(ProblemCode::BadFile, say("It has no lat= and lon=."));
    }
    const std::string name(wordsIn(line).front());
    Target target{
        {{name, {parsePacked(fields["lat"], Axis::Latitude), parsePacked(fields["lon"], Axis::Longitude)}}},
        name,
        fields["goto"],
        fields["escape"]};
    if (const auto radiusM = parseNumber(fields["radius"]); radiusM > 0) {
        target.point.radiusM = radiusM;
    }
    for (const auto& [key, value] : fields) {
        if (!std::set<std::string>{"lat", "lon", "goto", "escape", "radius", ""}.contains(key)) {
            target.otherFields += fmt::format(" {}={}", plainAscii(key), plainAscii(value));
        }
    }
    return target;
}

void followLinks(RouteFile& file, const Path& name) {
    std::vector<Target>& targets = file.targets;
    std::map<std::string, std::size_t> places;
    std::set<std::string> escapes;
    for (std::size_t i = targets.size(); i-- > 0;) {
        places[targets[i].name] = i;
        escapes.insert(targets[i].escape == targets[i].name ? "" : targets[i].escape);
    }
    const auto nextOf = [&](std::size_t at) {
        return places.contains(targets[at].next) ? places[targets[at].next] : at;
    };
    std::vector<bool> isVisited(targets.size());
    std::vector<bool> isAfterEscape(targets.size());
    for (std::size_t first = 0; first < targets.size(); ++first) {
        for (std::size_t at = first; escapes.contains(targets[first].name) && !isAfterEscape[at]; at = nextOf(at)) {
            isAfterEscape[at] = true;
        }
    }
    const std::vector<Place> listed = std::exchange(file.sheet, {}).places();
    for (std::size_t first = 0; first < targets.size(); ++first) {
        for (std::size_t at = first; !isVisited[at] && (first == 0 || !isAfterEscape[first]); at = nextOf(at)) {
            isVisited[at] = true;
            file.sheet.points.push_back({targets[at].point.place});
        }
    }
    for (std::size_t i = 0; i < targets.size(); ++i) {
        targets[i].isEscape = !isVisited[i];
    }
    if (file.sheet.points.size() < listed.size()) {
        file.waypoints = listed;
        file.warnings.push_back(say("%1 targets in %2 are only escapes, and are not on the route.",
                                    listed.size() - file.sheet.points.size(), name.string()));
    }
}

/// Splits the route among files, and writes each with the escapes that it needs.
class TargetsWriter {
public:
    TargetsWriter(const Line& sheet, std::span<const Target> targets, Path first, const ListSettings& settings)
        : sheet_(sheet), targets_(targets), first_(std::move(first)), settings_(settings),
          onRoute_(std::ranges::count(targets, false, &Target::isEscape)) {
        for (std::size_t i = 0; i < targets.size(); ++i) {
            places_[targets[i].name] = i;
        }
    }

    Lists write() {
        const std::vector<Part> all = parts();
        for (const Part& part : all) {
            const std::size_t index = lists_.files.size();
            const Path path = pathOf(index);
            lists_.steps.push_back(say("%1 Upload %2 under the name targets, and send \"target %3\" in "
                                       "pdoscmds.bat. Check that the next dive steers for %3.",
                                       index == 0 ? say("Now.") : whenDone(targets_[*part.begin() - 1]),
                                       path.filename().string(), targets_[*part.begin()].name));
            std::string text =
                commentLines('/', fmt::format("{}: list {} of {}", sheet_.title, index + 1, all.size()));
            for (const Message& notice : sheet_.notices) {
                text += commentLines('/', notice.text());
            }
            for (const std::size_t i : part) {
                text += i >= onRoute_ && i == *part.lower_bound(onRoute_)
                            ? commentLines('/', "Escapes, off the route:")
                            : "";
                text += commentLines('/', commentOn(i, part)) + lineOf(targets_[i], part);
                if (i < onRoute_ && (i + 1 == onRoute_ || !part.contains(i + 1) || targets_[i].point.leave ||
                                     targets_[i].passes > 0)) {
                    lists_.holds.push_back(&targets_[i]);
                }
            }
            lists_.files.push_back({path, text});
        }
        return std::move(lists_);
    }

private:
    using Part = std::set<std::size_t>;

    Path pathOf(std::size_t index) const {
        return index == 0 ? first_ : Path(fmt::format("{}_{}", first_.string(), index + 1));
    }

    static Message whenDone(const Target& target) {
        return target.point.leave ? say("On %1, release it from %2.", momentOf(*target.point.leave), target.name)
                                  : say("When it holds at %1.", dueAt(target));
    }

    std::vector<Part> parts() const {
        if (targets_.size() <= settings_.mostPoints) {
            const auto all = std::views::iota(std::size_t{0}, targets_.size());
            return {Part(all.begin(), all.end())};
        }
        std::vector<std::size_t> loopEnds(onRoute_);
        for (std::size_t i = 0; i < onRoute_; ++i) {
            // A loop's exit stays with it.
            loopEnds[targets_[i].passes > 0 ? places_.at(targets_[i].next) : i] =
                targets_[i].passes > 0 ? i + 1 : i;
        }
        std::vector<Part> parts(1);
        for (std::size_t first = 0; first < onRoute_; first = loopEnds[first] + 1) {
            Part unit;
            for (std::size_t i = first; i <= loopEnds[first]; ++i) {
                unit.insert(i);
                for (auto at = places_.find(targets_[i].escape);
                     at != places_.end() && at->second >= onRoute_ && unit.insert(at->second).second;) {
                    at = places_.find(targets_[at->second].next);
                }
            }
            if (unit.size() > settings_.mostPoints) {
                unit.erase(unit.lower_bound(onRoute_), unit.end());
            }
            const auto added =
                std::ranges::count_if(unit, [&](std::size_t i) { return !parts.back().contains(i); });
            if (!parts.back().empty() && parts.back().size() + added > settings_.mostPoints) {
                parts.emplace_back();
            }
            parts.back().merge(unit);
        }
        return parts;
    }

    std::string commentOn(std::size_t index, const Part& part) {
        const Target& target = targets_[index];
        const std::string& own = target.point.place.name;
        std::string comment = own.empty() || own == target.name ? "" : target.name + " is " + own + ". ";
        if (index + 1 >= onRoute_) {
            return comment + (target.point.leave && !target.isEscape
                                  ? "HOLD. Release on " + formatTime(*target.point.leave) + '.'
                                  : "");
        }
        const Target& after = targets_[index + 1];
        if (target.passes > 0) {
            lists_.steps.push_back(say("The section loops until it is told to stop. On the last leg of pass %1, "
                                       "send \"target %2\". Check that it reaches %3.",
                                       target.passes, after.name, dueAt(after)));
            return comment + "SECTION. " + replaced(lists_.steps.back().text(), "\"", "");
        }
        comment += target.point.leave
                       ? "HOLD at " + target.name + ". Release on " + formatTime(*target.point.leave) + ". "
                       : "";
        if (!part.contains(index + 1)) {
            return comment + "Then load " + pathOf(lists_.files.size() + 1).filename().string() +
                   ". Go on with: target " + after.name;
        }
        if (target.point.leave) {
            lists_.steps.push_back(say("%1 Send \"target %2\". Check that the next dive steers for %2.",
                                       whenDone(target), after.name));
            comment += "Go on with: target " + after.name;
        }
        return comment;
    }

    std::string lineOf(const Target& target, const Part& part) const {
        const auto inFile = [&](const std::string& name) {
            const auto found = places_.find(name);
            return found != places_.end() && part.contains(found->second) ? name : target.name;
        };
        return fmt::format("{} lat={} lon={} radius={} goto={} escape={}{}\n", target.name,
                           formatPacked(target.point.place.position.lat),
                           formatPacked(target.point.place.position.lon),
                           target.point.radiusM.value_or(settings_.radiusM), inFile(target.next),
                           inFile(target.escape), target.otherFields);
    }

    const Line& sheet_;
    /// The route's come first.
    std::span<const Target> targets_;
    Path first_;
    ListSettings settings_;
    std::size_t onRoute_;
    std::map<std::string, std::size_t> places_;
    Lists lists_;
};

} // namespace

bool isSeagliderTargets(std::string_view text) {
    constexpr std::size_t searched = 100'000;
    const std::vector<std::string_view> lines = linesIn(text.substr(0, searched));
    return std::ranges::any_of(lines, [](std::string_view line) {
        return isTargetLine(line) && fieldsIn(line).contains("goto") && fieldsIn(line).size() > 1;
    });
}

RouteFile parseSeagliderTargets(std::string_view text, const Path& name) {
    RouteFile file{.lines = 1};
    int number = 0;
    for (const std::string_view line : linesIn(text)) {
        if (++number; isTargetLine(line)) {
            file.addPoint(number, name, [&] { return file.targets.emplace_back(targetIn(line)).point; });
        }
    }
    file.finishLines(name);
    followLinks(file, name);
    return file;
}

Lists toSeagliderTargets(const Line& sheet, std::span<const Target> targets, const Path& first,
                         const ListSettings& settings) {
    return TargetsWriter(sheet, targets, first, settings).write();
}

} // namespace polynya
