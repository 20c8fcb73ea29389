#include "planner/io/routes/target_names.h"

#include "planner/base/text.h"
#include "planner/io/routes/comment_text.h"

#include <fmt/format.h>

#include <map>
#include <set>

namespace polynya {
namespace {

constexpr std::size_t longestName = 8;

bool isLetterOrDigit(char c) {
    return isDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/// Mooring 12 gives MOO12 in five letters, since its last word is what tells it from the others.
std::string shortened(const std::string& name, std::size_t length) {
    if (name.size() <= length && std::ranges::all_of(name, [](char c) { return isLetterOrDigit(c) || c == '_'; })) {
        return name;
    }
    std::string plain = plainAscii(name);
    for (char& c : plain) {
        c = !isLetterOrDigit(c) ? ' ' : static_cast<char>(c >= 'a' ? c - 'a' + 'A' : c);
    }
    const std::vector<std::string_view> words = wordsIn(plain);
    std::string joinedUp = replaced(plain, " ", "");
    if (joinedUp.size() <= length) {
        return joinedUp;
    }
    const std::string tail(words.size() > 1 && words.back().size() < std::min<std::size_t>(length, 4) ? words.back()
                                                                                                      : "");
    return (words.front().size() >= 4 ? std::string(words.front()) : joinedUp).substr(0, length - tail.size()) +
           tail;
}

/// From the position alone, for a stop with no name.
std::string viaName(GeoPoint point) {
    constexpr std::string_view letters = "ABCDEFGHJKLMNPQRSTUVWXYZ";
    const auto code =
        static_cast<std::size_t>(std::lround((point.lat + 90) * 1000) * 31 + std::lround((point.lon + 180) * 1000));
    return std::string("VIA") + letters[code % letters.size()] + letters[code / letters.size() % letters.size()];
}

class Names {
public:
    bool take(const std::string& name) { return !name.empty() && taken_.insert(lowerCase(name)).second; }

    /// The stem, the mark and the lowest number that is free. If it is not numbered, a repeat gets _B, _C and so
    /// on.
    std::string fresh(const std::string& stem, const std::string& mark, bool isNumbered) {
        constexpr int letters = 26;
        for (int& number = numbers_[stem + mark + (isNumbered ? "#" : "")];;) {
            std::string suffix = mark;
            if (++number > letters || isNumbered) {
                suffix += (isNumbered ? "" : "_") + std::to_string(number);
            } else if (number > 1) {
                suffix += (mark.empty() ? "_" : "") + std::string(1, static_cast<char>('A' + number - 1));
            }
            // Room for two digits, so that a stop's points share their stem.
            const std::size_t room = std::max(suffix.size(), mark.empty() ? 0 : std::size_t{3});
            if (std::string name = shortened(stem, longestName - room) + suffix; take(name)) {
                return name;
            }
        }
    }

private:
    std::set<std::string> taken_;
    std::map<std::string, int> numbers_;
};

/// Empty if it is no stop, and has no name.
std::string stemOf(std::span<const Target> targets, std::size_t index) {
    const LinePoint& point = targets[index].point;
    if (!shortened(point.place.name, longestName).empty()) {
        return point.place.name;
    }
    if (!point.isStop) {
        return "";
    }
    return index == 0 ? "START" : (index + 1 == targets.size() ? "GOAL" : viaName(point.place.position));
}

} // namespace

void nameTargets(std::span<Target> targets, const std::vector<bool>& isInLoop) {
    Names names;
    for (std::size_t i = targets.size(); i-- > 0;) {
        const std::string& own = targets[i].point.place.name;
        targets[i].name = !isInLoop[i] && shortened(own, longestName) == own && names.take(own) ? own : "";
    }
    const bool hasStops = std::ranges::any_of(targets, [](const Target& each) { return each.point.isStop; });
    std::string ahead = "END";
    for (std::size_t i = targets.size(); i-- > 0;) {
        Target& target = targets[i];
        const std::string stem = stemOf(targets, i);
        ahead = stem.empty() ? ahead : stem;
        if (!target.name.empty()) {
            continue;
        }
        if (isInLoop[i]) {
            target.name = names.fresh(ahead, "_L", stem.empty());
        } else if (!stem.empty()) {
            target.name = names.fresh(stem, "", false);
        } else if (hasStops) {
            target.name = names.fresh(ahead, target.point.leave ? "_H" : "_", true);
        } else {
            target.name = names.fresh(fmt::format("{}{:03}", target.point.leave ? 'H' : 'W', i + 1), "", false);
        }
    }
}

std::string freshTargetName(std::span<const Target> targets, const std::string& stem) {
    Names names;
    for (const Target& target : targets) {
        names.take(target.name);
    }
    return stem.empty() || shortened(stem, longestName).empty() ? names.fresh("ESC", "", true)
                                                                : names.fresh(stem, "", false);
}

} // namespace polynya
