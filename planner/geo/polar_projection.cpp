#include "planner/geo/polar_projection.h"

#include "planner/base/problem.h"

#include <proj.h>

#include <algorithm>

namespace polynya {
namespace {

constexpr double farthestColatitude = 150;
constexpr double entriesPerDegree = 20;
constexpr double radiusStepKm = 4;

double interpolated(const std::vector<double>& table, double index) {
    const double clamped = std::clamp(index, 0.0, static_cast<double>(table.size() - 1));
    const std::size_t below = std::min(static_cast<std::size_t>(clamped), table.size() - 2);
    return table[below] + (clamped - static_cast<double>(below)) * (table[below + 1] - table[below]);
}

std::vector<double> radiiFromProj(const std::string& definition, double poleSign) {
    const std::unique_ptr<PJ_CONTEXT, decltype(&proj_context_destroy)> context(proj_context_create(),
                                                                               proj_context_destroy);
    proj_log_level(context.get(), PJ_LOG_NONE);
    proj_context_set_enable_network(context.get(), 0);
    const std::unique_ptr<PJ, decltype(&proj_destroy)> projection(proj_create(context.get(), definition.c_str()),
                                                                  proj_destroy);
    if (!projection) {
        throw Problem(ProblemCode::BadFile, say("PROJ does not understand the projection \"%1\".", definition));
    }
    std::vector<double> radii{0};
    for (int i = 1; i <= farthestColatitude * entriesPerDegree; ++i) {
        const double lat = poleSign * (90 - i / entriesPerDegree);
        const PJ_COORD point = proj_trans(projection.get(), PJ_FWD, proj_coord(0, lat * radiansPerDegree, 0, 0));
        radii.push_back(std::hypot(point.xy.x, point.xy.y) / 1000);
    }
    return radii;
}

} // namespace

PolarProjection::PolarProjection(Hemisphere hemisphere, double centralLon, const std::string& definition)
    : hemisphere_(hemisphere), centralLon_(centralLon) {
    Tables tables{radiiFromProj(definition, poleSign()), {}};
    const std::vector<double>& radii = tables.radiusByColatitude;
    std::size_t below = 0;
    for (int step = 0; step * radiusStepKm < radii.back(); ++step) {
        const double radius = step * radiusStepKm;
        while (radii[below + 1] < radius) {
            ++below;
        }
        const double share = (radius - radii[below]) / (radii[below + 1] - radii[below]);
        tables.colatitudeByRadius.push_back((static_cast<double>(below) + share) / entriesPerDegree);
    }
    tables_ = std::make_shared<const Tables>(std::move(tables));
}

const PolarProjection& PolarProjection::nsidc(Hemisphere hemisphere) {
    if (hemisphere == Hemisphere::South) {
        static const PolarProjection south(hemisphere, 0,
                                           "+proj=stere +lat_0=-90 +lat_ts=-70 +a=6378273 +b=6356889.449");
        return south;
    }
    static const PolarProjection north(hemisphere, -45,
                                       "+proj=stere +lat_0=90 +lat_ts=70 +a=6378273 +b=6356889.449");
    return north;
}

PolarProjection PolarProjection::uprightAt(double lon) const {
    PolarProjection turnedCopy = *this;
    turnedCopy.centralLon_ = lon;
    return turnedCopy;
}

bool PolarProjection::operator==(const PolarProjection& other) const {
    return hemisphere_ == other.hemisphere_ && centralLon_ == other.centralLon_ && radiusKm(0) == other.radiusKm(0);
}

GeoPoint PolarProjection::toGeo(PlanePoint point) const {
    const double turn = std::atan2(point.x, -poleSign() * point.y) / radiansPerDegree;
    return {latitudeAt(point.length()), wrapLongitude(centralLon_ + turn)};
}

double PolarProjection::radiusKm(double lat) const {
    return interpolated(tables_->radiusByColatitude, (90 - poleSign() * lat) * entriesPerDegree);
}

double PolarProjection::latitudeAt(double radiusKm) const {
    return poleSign() * (90 - interpolated(tables_->colatitudeByRadius, radiusKm / radiusStepKm));
}

PlanePoint PolarProjection::outward(double lon) const {
    const double turn = (lon - centralLon_) * radiansPerDegree;
    return {std::sin(turn), -poleSign() * std::cos(turn)};
}

PlanePoint PolarProjection::turned(EastNorth vector, double lon) const {
    const PlanePoint north = outward(lon) * -poleSign();
    return PlanePoint{north.y, -north.x} * vector.east + north * vector.north;
}

double PolarProjection::scaleAt(double lat) const {
    const double offPole = std::clamp(lat, -89.9, 89.9);
    return radiusKm(offPole) / (earthRadiusKm * std::cos(offPole * radiansPerDegree));
}

} // namespace polynya
