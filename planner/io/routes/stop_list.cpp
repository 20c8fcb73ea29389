#include "planner/io/routes/stop_list.h"

#include "planner/geo/position_text.h"
#include "planner/io/routes/route_reader.h"

namespace polynya {

StopList readStopList(const Path& path, std::string_view columns) {
    return stopListOf(readRouteFile(path, columns), path);
}

StopList stopListOf(const RouteFile& file, const Path& name) {
    if (file.stopFault) {
        throw Problem(ProblemCode::BadFile,
                      say("Cannot take the stops from %1. %2", name.string(), *file.stopFault));
    }
    if (file.sheet.points.empty()) {
        throw badFile(name, say("it holds no points"));
    }
    StopList list{file.sheet.places(), file.terms, file.warnings};
    list.terms.resize(list.places.size());
    for (const std::string& field : file.unclearTerms) {
        list.warnings.push_back(say("\"%1\" in %2 is not used as a stay or a date. To make it count, call it "
                                    "stay_days, earliest or latest, with one of each.",
                                    field, name.string()));
    }
    if (file.unclearTerms.empty() && file.sheet.isTimed()) {
        list.warnings.push_back(say("The times in %1 are not used as stays or dates.", name.string()));
    }
    if (list.terms.front().hasConstraints()) {
        list.warnings.push_back(
            say("The stay and dates of %1 are not used, since it is the start. Set the departure instead.",
                labelOf(list.places.front())));
        list.terms.front() = {};
    }
    return list;
}

} // namespace polynya
