#pragma once

#include "planner/io/routes/route_file.h"
#include "planner/model/journey.h"

namespace polynya {

/// The start, the stops on the way and the goal.
struct StopList {
    std::vector<Place> places;
    /// One for each place.
    std::vector<StopTerms> terms;
    /// The file's own too.
    std::vector<Message> warnings;

    std::vector<Stop> stops() const {
        std::vector<Stop> all(places.size());
        std::ranges::transform(places, terms, all.begin(),
                               [](const Place& place, const StopTerms& own) { return Stop{place, own}; });
        return all;
    }
};

/// Any file that `readRouteFile` takes. Throws a Problem if it has no stops, or if any stop, stay or date in it
/// cannot be read, since the journey without it would be another journey.
StopList readStopList(const Path& path, std::string_view columns = {});
/// The same of a file that has been read. `name` is for messages.
StopList stopListOf(const RouteFile& file, const Path& name);

} // namespace polynya
