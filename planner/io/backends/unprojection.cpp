#include "planner/io/backends/unprojection.h"

#include <proj.h>

namespace polynya {

Unprojection::Unprojection(const std::string& wkt)
    : context_(proj_context_create(), proj_context_destroy), transform_(nullptr, proj_destroy) {
    proj_log_level(context_.get(), PJ_LOG_NONE);
    proj_context_set_enable_network(context_.get(), 0);
    transform_.reset(proj_create_crs_to_crs(context_.get(), wkt.c_str(), "EPSG:4326", nullptr));
    if (transform_) {
        transform_.reset(proj_normalize_for_visualization(context_.get(), transform_.get()));
    }
}

std::optional<GeoPoint> Unprojection::operator()(double x, double y) const {
    if (!transform_) {
        return std::nullopt;
    }
    const PJ_XY degrees = proj_trans(transform_.get(), PJ_FWD, proj_coord(x, y, 0, HUGE_VAL)).xy;
    return std::abs(degrees.y) <= 90 && std::isfinite(degrees.x) ? std::optional(GeoPoint{degrees.y, degrees.x})
                                                                 : std::nullopt;
}

} // namespace polynya
