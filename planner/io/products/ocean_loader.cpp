#include "planner/io/products/ocean_loader.h"

#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/io/grids/cf_field.h"
#include "planner/io/products/current_reader.h"
#include "planner/io/products/data_folders.h"
#include "planner/io/products/ice_stack.h"
#include "planner/io/products/iceberg_list.h"
#include "planner/io/products/image_file.h"
#include "planner/io/products/polygon_file.h"
#include "planner/io/products/practice_ocean.h"
#include "planner/io/products/seabed_reader.h"
#include "planner/io/products/sigrid_chart.h"
#include "planner/ocean/regional_coast.h"

namespace polynya {
namespace {

std::shared_ptr<const CurrentRecord> loadCurrents(const OceanSources& sources, Ocean& ocean,
                                                  const std::stop_token& stop) {
    std::vector<std::shared_ptr<const ArrayFile>> files;
    for (const Path& file : dataFilesIn(sources.currents, {".nc4", ".nc", ".grb", ".grb2", ".grib", ".grib2"})) {
        throwIfStopped(stop);
        files.push_back(openCurrentFile(file));
    }
    auto record = std::make_shared<const CurrentRecord>(
        openCurrents(files, sources.diveM, {sources.currentHints, sources.region}, ocean));
    // A pixel is read now, so that a file that is only a header fails here rather than in the middle of a plan.
    const auto first = record->load({0});
    first->isMeasuredAt(first->grid()->centreOf(first->grid()->size() / 2));
    return record;
}

std::shared_ptr<const Areas> loadKeepOut(std::span<const Path> paths, std::vector<Message>& warnings) {
    std::vector<Ring> rings;
    for (const Path& path : paths) {
        std::ranges::move(readPolygons(path, warnings), std::back_inserter(rings));
        if (holdsSigridChart(path)) {
            warnings.push_back(
                say("%1 is an ice chart, and all of it is kept out of, open water too. Open it as ice instead.",
                    path.string()));
        }
    }
    return std::make_shared<const Areas>(std::move(rings));
}

Message describeReach(const Path& file, const GeoBox& box) {
    const auto text = [](double degrees, Axis axis) { return formatCoordinate(degrees, axis, true); };
    const Message lons = box.circlesGlobe()
                             ? say("at all longitudes")
                             : say("from %1 east to %2", text(wrapLongitude(box.west), Axis::Longitude),
                                   text(wrapLongitude(box.east), Axis::Longitude));
    return say(
        "The coast in %1 is taken to reach as far as its land does: from %2 to %3, %4. The built-in coast "
        "applies beyond that, and to any land more than %5 km from the land that was given. Built-in ice shelves "
        "along that land are dropped, so give those too.",
        file.string(), text(box.south, Axis::Latitude), text(box.north, Axis::Latitude), lons, coastDoubtKm);
}

void loadCoast(std::span<const Path> paths, Ocean& ocean) {
    std::vector<Path> files;
    std::vector<std::vector<Ring>> parts;
    for (const Path& path : paths) {
        for (const Path& file : polygonFilesIn(path, ocean.warnings)) {
            files.push_back(file);
            parts.push_back(readPolygons(file, ocean.warnings));
        }
    }
    const JoinedCoast coast = joinCoasts(std::move(parts), *practice::coast());
    ocean.land = coast.land;
    ocean.coastReach = coast.reach;
    for (std::size_t i = 0; i < files.size(); ++i) {
        ocean.warnings.push_back(describeReach(files[i], coast.extents[i]));
    }
}

} // namespace

Ocean loadOcean(const OceanSources& sources, const std::stop_token& stop) {
    Ocean ocean;
    ocean.practice = {.ice = sources.ice.empty(),
                      .currents = sources.currents.empty() && !sources.isStillWater,
                      .seabed = !sources.depth,
                      .coast = sources.land.empty()};
    if (ocean.practice.coast) {
        ocean.land = practice::coast();
    } else {
        loadCoast(sources.land, ocean);
    }
    ocean.ice = ocean.practice.ice ? practice::ice() : loadIce(sources.ice, ocean, stop);
    if (sources.isStillWater) {
        ocean.currents = std::make_shared<const CurrentRecord>();
    } else {
        ocean.currents = ocean.practice.currents ? practice::currents() : loadCurrents(sources, ocean, stop);
    }
    ocean.seabed = ocean.practice.seabed
                       ? practice::seabed()
                       : Lazy<Seabed>::of(readSeabed(*sources.depth, {sources.depthHints, sources.region}, ocean));
    if (!sources.avoid.empty()) {
        ocean.keepOut = loadKeepOut(sources.avoid, ocean.warnings);
    }
    for (const Path& file : dataFilesIn(sources.icebergs, {".csv"})) {
        std::ranges::move(readIcebergList(file, ocean.warnings), std::back_inserter(ocean.icebergs));
    }
    for (const DataSource& source : sources.images) {
        // No plan rests on an image, so one that has gone must not stop any.
        try {
            ocean.images.push_back(openImage(source));
        } catch (const Problem& problem) {
            ocean.images.push_back({source.path.filename().string()});
            ocean.warnings.push_back(problem.message());
        }
    }
    return ocean;
}

} // namespace polynya
