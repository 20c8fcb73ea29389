#pragma once

#include "planner/io/backends/files.h"
#include "planner/io/backends/unprojection.h"
#include "planner/ocean/areas.h"

class OGRFeature;
class OGRGeometry;
class OGRLayer;
class OGRLinearRing;

namespace polynya {

/// Gathers the polygons of GDAL's layers, in degrees, and counts what it leaves out. For a job of `readWithGdal`.
class PolygonCollector {
public:
    /// `path` is for messages.
    explicit PolygonCollector(Path path) : path_(std::move(path)) {}

    /// `afterFeature` is called once a feature's rings have been added. Throws a Problem for one that is no place
    /// on Earth.
    void addLayer(OGRLayer& layer, const std::function<void(const OGRFeature&)>& afterFeature = {});

    std::vector<Ring> rings;
    std::size_t features = 0;
    /// Points and lines.
    std::size_t skipped = 0;
    /// Features with no geometry, and those that a layer counts but does not give.
    std::size_t shapeless = 0;
    std::size_t unread = 0;
    /// Of every kind of geometry, as the file has them.
    std::size_t positions = 0;

private:
    void add(const OGRGeometry& geometry);
    void addRing(const OGRLinearRing& line, bool isHole);

    std::optional<Unprojection> toDegrees_;
    Path path_;
    std::size_t pointCount_ = 0;
};

} // namespace polynya
