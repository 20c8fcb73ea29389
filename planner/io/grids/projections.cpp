#include "planner/io/grids/projections.h"

#include "planner/base/text.h"
#include "planner/io/backends/gdal_access.h"
#include "planner/io/backends/unprojection.h"

#include <map>

namespace polynya {
namespace {

std::map<std::string, std::string> projTermsOf(const OGRSpatialReference& reference) {
    char* text = nullptr;
    reference.exportToProj4(&text);
    const std::unique_ptr<char, decltype(&VSIFree)> owned(text, VSIFree);
    std::map<std::string, std::string> terms;
    for (const std::string_view term : split(text != nullptr ? text : "", ' ')) {
        if (const std::size_t equals = term.find('='); equals != std::string_view::npos) {
            terms[std::string(term.substr(1, equals - 1))] = term.substr(equals + 1);
        }
    }
    return terms;
}

void notePolar(FileProjection& projection, std::map<std::string, std::string> terms) {
    const auto number = [&](const char* key) { return parseNumber(terms[key]).value_or(0); };
    if (terms["proj"] != "stere" || std::abs(number("lat_0")) != 90 || terms.contains("axis") ||
        terms.contains("pm")) {
        return;
    }
    std::string definition;
    for (const char* key : {"proj", "lat_0", "lat_ts", "k", "k_0", "a", "b", "rf", "R", "ellps", "datum"}) {
        definition += terms.contains(key) ? std::string(" +") + key + '=' + terms[key] : "";
    }
    const Hemisphere hemisphere = hemisphereOf({number("lat_0"), 0});
    const PolarProjection own(hemisphere, wrapLongitude(number("lon_0")), definition);
    // Files round NSIDC's ellipsoid in several ways, and should still share one plane.
    const PolarProjection& usual = PolarProjection::nsidc(hemisphere);
    projection.polar =
        std::abs(own.radiusKm(0) - usual.radiusKm(0)) < 0.005 ? usual.uprightAt(own.centralLon()) : own;
    projection.pole = PlanePoint{number("x_0"), number("y_0")} * (0.001 / projection.kmPerUnit);
}

FileProjection projectionFrom(const std::string& definition, const Path& file) {
    OGRSpatialReference reference;
    if (reference.SetFromUserInput(definition.c_str(),
                                   OGRSpatialReference::SET_FROM_USER_INPUT_LIMITATIONS_get()) != OGRERR_NONE ||
        (reference.IsGeographic() == 0 && reference.IsProjected() == 0)) {
        throw badFile(file, say("its projection, \"%1\", is not understood", definition.substr(0, 80)));
    }
    FileProjection projection{.wkt = wktOf(reference),
                              .title = reference.GetName() != nullptr ? reference.GetName() : "",
                              .isDegrees = reference.IsGeographic() != 0 && reference.IsDerivedGeographic() == 0,
                              .kmPerUnit = reference.GetLinearUnits() / 1000};
    auto terms = projTermsOf(reference);
    projection.title = projection.title.empty() || projection.title == "unknown" || projection.title == "unnamed"
                           ? replaced(terms["proj"], "stere", "stereographic")
                           : projection.title;
    projection.title = terms["proj"] == "ob_tran" ? "rotated pole" : projection.title;
    notePolar(projection, std::move(terms));
    return projection;
}

} // namespace

FileProjection FileProjection::named(const std::string& definition, const Path& file) {
    FileProjection projection;
    readWithGdal([&] {
        static std::map<std::string, FileProjection> known;
        if (!known.contains(definition)) {
            known.emplace(definition, projectionFrom(definition, file));
        }
        projection = known.at(definition);
    });
    return projection;
}

CurvedGrid FileProjection::unproject(std::span<const double> x, std::span<const double> y) const {
    const Unprojection toDegrees(wkt);
    CurvedGrid grid{static_cast<int>(x.size()), static_cast<int>(y.size())};
    for (const double rowY : y) {
        for (const double columnX : x) {
            grid.centres.push_back(toDegrees(columnX, rowY).value_or(GeoPoint{NAN, NAN}));
        }
    }
    return grid;
}

} // namespace polynya
