#include "app/mission/paper_products.h"

#include "planner/io/routes/export.h"
#include "planner/io/routes/geojson_writer.h"
#include "planner/rules/validation.h"

namespace polynya {

Layer cellsFor(const Ocean& ocean, const JourneyRequest& request, Month month) {
    const SampleLattice lattice(ocean, request.limits.region.value_or(regionWithIce(*ocean.ice, request.waypoints)),
                                request.mesh.geometry);
    return {lattice, month, request.mesh, request.limits.phiPercent};
}

PathBook pathBookFor(const Ocean& ocean, const JourneyRequest& request, int year, const std::stop_token& stop,
                     const PathEnds& ends) {
    const SampleLattice lattice(ocean, request.limits.region.value_or(regionAround(request.waypoints)),
                                request.mesh.geometry);
    return makePathBook(lattice, year, request, stop, ends);
}

std::optional<Message> paperPracticeNotice(const Ocean& ocean) {
    return makePracticeNotice(ocean, {});
}

OutputFile gisFileOf(const Layer& cells, const Ocean& ocean, const Path& path) {
    return gisFileOf(toGeoJson(cells, paperPracticeNotice(ocean)), path, paperPracticeNotice(ocean));
}

OutputFile gisFileOf(const PathBook& book, const Ocean& ocean, const Path& path) {
    return gisFileOf(toGeoJson(book, paperPracticeNotice(ocean)), path, paperPracticeNotice(ocean));
}

} // namespace polynya
