#include "planner/geo/place_names.h"

#include "planner/base/problem.h"
#include "planner/base/text.h"
#include "planner/geo/position_text.h"

#include <algorithm>
#include <array>

namespace polynya {
namespace {

/// Letter case is ignored for the accented Latin-1 letters too.
std::string folded(std::string_view name) {
    std::string result = lowerCase(trimmed(name));
    for (std::size_t i = 1; i < result.size(); ++i) {
        const auto byte = static_cast<unsigned char>(result[i]);
        if (result[i - 1] == '\xC3' && byte >= 0x80 && byte <= 0x9E) {
            result[i] = static_cast<char>(byte + 0x20);
        }
    }
    return result;
}

} // namespace

Place findPlace(std::string_view text, std::span<const Place> waypoints, std::span<const Landmark> landmarks) {
    const std::string wanted = folded(text);
    const Place* found = nullptr;
    // Those that hold the whole text come before those that only begin like it.
    std::array<std::vector<Message>, 2> alike;
    const auto isNamedBy = [&](const Place& place) {
        const std::string name = folded(place.name);
        if (name != wanted && wanted.size() >= 3 &&
            (contains(name, wanted) || name.starts_with(wanted.substr(0, 4)))) {
            alike[contains(name, wanted) ? 0 : 1].push_back(asArgument(place.name));
        }
        return name == wanted && !name.empty();
    };
    for (const Place& place : waypoints) {
        if (isNamedBy(place)) {
            if (found != nullptr && found->position != place.position) {
                throw Problem(ProblemCode::BadPlace,
                              say("Two waypoints are named \"%1\". Rename one, or give a position.", text));
            }
            found = &place;
        }
    }
    if (found != nullptr) {
        return *found;
    }
    for (const Landmark& landmark : landmarks) {
        if (isNamedBy(landmark.place) || std::ranges::count(landmark.otherNames, wanted, folded) > 0) {
            return landmark.place;
        }
    }
    std::vector<Message> similar = alike[0];
    similar.insert(similar.end(), alike[1].begin(), alike[1].end());
    similar.resize(std::min<std::size_t>(similar.size(), 3));
    const bool startsLikeName =
        wanted.size() > 1 && wanted[0] >= 'a' && wanted[0] <= 'z' && wanted[1] >= 'a' && wanted[1] <= 'z';
    try {
        return {"", parsePosition(text)};
    } catch (const Problem&) {
        if (!startsLikeName || contains(wanted, ",")) {
            throw;
        }
    }
    throw Problem(
        ProblemCode::BadPlace,
        similar.empty()
            ? say("There is no waypoint named \"%1\". Give a waypoint's name, or a position like -64.5,-60.25.",
                  text)
            : say("There is no waypoint named \"%1\". Did you mean %2?", text, joined(similar, " / ")));
}

} // namespace polynya
