#pragma once

#include "planner/geo/geo_point.h"

#include <memory>
#include <optional>

struct pj_ctx;
struct PJconsts;

namespace polynya {

/// From a file's coordinates to WGS 84. It has a PROJ context of its own, since GDAL's fetch grids from the network
/// if the host program or the user's settings say so. One thread.
class Unprojection {
public:
    explicit Unprojection(const std::string& wkt);

    /// From easting and northing, in the order that a GIS has them. Empty where there is no such place.
    std::optional<GeoPoint> operator()(double x, double y) const;

private:
    std::unique_ptr<pj_ctx, pj_ctx* (*)(pj_ctx*)> context_;
    std::unique_ptr<PJconsts, PJconsts* (*)(PJconsts*)> transform_;
};

} // namespace polynya
