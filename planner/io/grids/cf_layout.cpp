#include "planner/io/grids/cf_layout.h"

#include "planner/base/problem.h"
#include "planner/base/text.h"
#include "planner/geo/sphere.h"
#include "planner/io/backends/operating_system.h"
#include "planner/io/grids/cf_axes.h"
#include "planner/io/grids/disk_cache.h"

#include <fmt/format.h>

namespace polynya {
namespace {

/// Empty unless the mapping is one. The sphere's size does not matter to angles.
std::string rotatedPoleIn(const ArrayAttributes& mapping) {
    const auto lat = mapping.number("grid_north_pole_latitude");
    const auto lon = mapping.number("grid_north_pole_longitude");
    return lat && lon
               ? fmt::format("+proj=ob_tran +o_proj=longlat +o_lat_p={} +o_lon_p={} +lon_0={} +R=6371229", *lat,
                             mapping.number("north_pole_grid_longitude").value_or(0), wrapLongitude(*lon + 180))
               : "";
}

std::string projStringFor(const ArrayAttributes& mapping) {
    const std::string name = lowerCase(mapping.text("grid_mapping_name"));
    std::string text;
    const auto add = [&](const char* term, std::initializer_list<const char*> keys) {
        const auto* key =
            std::ranges::find_if(keys, [&](const char* each) { return mapping.number(each).has_value(); });
        text += key != keys.end() ? fmt::format(" +{}={}", term, *mapping.number(*key)) : "";
        return key != keys.end();
    };
    if ((name != "polar_stereographic" && name != "stereographic" && name != "lambert_azimuthal_equal_area") ||
        !add("lat_0", {"latitude_of_projection_origin"})) {
        return "";
    }
    add("lon_0", {"straight_vertical_longitude_from_pole", "longitude_of_projection_origin"});
    if (!add("lat_ts", {"standard_parallel", "latitude_of_true_scale"})) {
        add("k_0", {"scale_factor_at_projection_origin"});
    }
    add("x_0", {"false_easting"});
    add("y_0", {"false_northing"});
    if (!add("R", {"earth_radius"}) &&
        !(add("a", {"semi_major_axis"}) &&
          (add("b", {"semi_minor_axis"}) || mapping.number("inverse_flattening").value_or(0) == 0 ||
           add("rf", {"inverse_flattening"})))) {
        text += " +ellps=WGS84";
    }
    return (name.ends_with("stereographic") ? "+proj=stere" : "+proj=laea") + text;
}

/// Keys are matched by their ends, since servers put prefixes on them. Published files hold broken WKT beside a
/// sound PROJ string, so the first that is understood is taken.
std::string definitionIn(const ArrayAttributes& attributes) {
    if (std::string rotated = rotatedPoleIn(attributes); !rotated.empty()) {
        return rotated;
    }
    for (const std::string_view wanted : {"crs_wkt", "spatial_ref", "proj4text", "proj4_string", "proj4",
                                          "proj4string", "proj_crs_code", "epsg_code", "srid"}) {
        for (const auto& [key, value] : attributes.texts) {
            if (std::string definition = parseInteger(value) ? "EPSG:" + value : value;
                lowerCase(key).ends_with(wanted) && succeeds([&] { FileProjection::named(definition, {}); })) {
                return definition;
            }
        }
    }
    return projStringFor(attributes);
}

const ArrayVariable* gridMappingOf(const ArrayFile& file, const ArrayVariable& variable) {
    return file.find(split(variable.attributes.text("grid_mapping"), ':').front());
}

std::string statedProjection(const ArrayFile& file, const ArrayVariable& variable) {
    const ArrayVariable* mapping = gridMappingOf(file, variable);
    std::string definition = definitionIn(mapping != nullptr ? mapping->attributes : variable.attributes);
    for (const ArrayVariable& each : file.variables()) {
        definition = definition.empty() && each.shape.size() < 2 ? definitionIn(each.attributes) : definition;
    }
    return definition.empty() ? definitionIn(file.attributes()) : definition;
}

/// Cut-outs from ERDDAP lose their projection, but keep NSIDC's coordinates.
std::string guessedProjection(const ArrayFile& file, const Layout& layout) {
    const std::string about = file.provenance() + ' ' + lowerCase(file.attributes().text("summary"));
    const auto mentions = [&](std::initializer_list<std::string_view> words) {
        return std::ranges::any_of(words, [&](std::string_view word) { return contains(about, word); });
    };
    const double stepM = std::abs(layout.x[1] - layout.x[0]);
    const auto spans = [&](double acrossKm, double downKm) {
        return stepM * static_cast<double>(layout.x.size()) == 1000 * acrossKm &&
               stepM * static_cast<double>(layout.y.size()) == 1000 * downKm;
    };
    const bool isSouth = spans(7900, 8300) ||
                         mentions({"southern", "antarctic", "south polar", "_sh_", "sh1day", "shmday", "pss25"});
    const bool isNorth =
        spans(7600, 11200) || mentions({"northern", " arctic", "north polar", "_nh_", "nh1day", "nhmday", "psn25"});
    const bool isOnLattice =
        stepM >= 3125 && std::remainder(25000, stepM) == 0 && std::remainder(layout.x[0] - stepM / 2, stepM) == 0;
    if (isSouth == isNorth || !isOnLattice || mentions({"ease"})) {
        return "";
    }
    return isSouth ? "EPSG:3412" : "EPSG:3411";
}

std::vector<double> metresOf(const ArrayFile& file, const ArrayVariable& coordinate) {
    const std::string units = lowerCase(coordinate.attributes.text("units"));
    const double metres =
        parseQuantity(
            isDigit(units.empty() ? ' ' : units.front()) ? units : "1" + units,
            {{"km", 1000}, {"kilometer", 1000}, {"kilometers", 1000}, {"kilometre", 1000}, {"kilometres", 1000}})
            .value_or(1);
    std::vector<double> values = file.readScaled(coordinate);
    std::ranges::transform(values, values.begin(), [&](double value) { return value * metres; });
    return values;
}

std::vector<double> degreesOf(const ArrayFile& file, const ArrayVariable& coordinate,
                              const std::vector<Slice>& slices = {}) {
    std::vector<double> values = file.readScaled(coordinate, slices);
    if (lowerCase(coordinate.attributes.text("units")).starts_with("rad")) {
        std::ranges::transform(values, values.begin(), [](double radians) { return radians / radiansPerDegree; });
    }
    return values;
}

bool isDimensionAlongX(const ArrayFile& file, const std::string& dimension) {
    const ArrayVariable* coordinate = coordinateOf(file, dimension);
    const std::string name = lowerCase(dimension);
    return (coordinate != nullptr && roleOf(*coordinate) == AxisRole::ProjectedX) || name.starts_with('x') ||
           name == "i" || name == "ni" || name == "nx";
}

CurvedGrid transposed(const CurvedGrid& grid) {
    CurvedGrid other{.columns = grid.rows, .rows = grid.columns};
    for (std::size_t i = 0; i < grid.centres.size(); ++i) {
        other.centres.push_back(grid.centres[i % grid.rows * grid.columns + i / grid.rows]);
    }
    return other;
}

using AxisPair = std::pair<const ArrayVariable*, const ArrayVariable*>;

class LayoutFinder {
public:
    LayoutFinder(const ArrayFile& file, const ArrayVariable& variable) : file_(file), variable_(variable) {}

    /// Sets the dimensions, and gives their coordinates.
    std::optional<AxisPair> axes(AxisRole across, AxisRole down) {
        AxisPair found;
        for (std::size_t i = 0; i < variable_.dimensions.size(); ++i) {
            const ArrayVariable* coordinate = coordinateOf(file_, variable_.dimensions[i]);
            if (const AxisRole role = coordinate != nullptr ? roleOf(*coordinate) : AxisRole::Other;
                role == across || role == down) {
                (role == across ? found.first : found.second) = coordinate;
                (role == across ? result.columnDimension : result.rowDimension) = i;
            }
        }
        return found.first != nullptr && found.second != nullptr ? std::optional(found) : std::nullopt;
    }

    /// The variable's own latitudes and longitudes, for each pixel.
    bool findCurved() {
        if (!findPositions()) {
            return false;
        }
        result.layout = {.curved = readPositions({})};
        // Currents that follow the grid are turned by its rows, so those must run along the model's x.
        if (isDimensionAlongX(file_, lat_->dimensions[0]) && !isDimensionAlongX(file_, lat_->dimensions[1])) {
            result.layout.curved = transposed(*result.layout.curved);
            std::swap(result.rowDimension, result.columnDimension);
        }
        return true;
    }

    /// Sets the dimensions, and reads nothing.
    bool findPositions() {
        const std::size_t rank = variable_.dimensions.size();
        result.isBetweenColumns = variable_.dimensions[rank - 1] == "xi_u" && file_.find("lat_rho") != nullptr;
        result.isBetweenRows = variable_.dimensions[rank - 2] == "eta_v" && file_.find("lat_rho") != nullptr;
        const bool isRoms = result.isBetweenColumns || result.isBetweenRows;
        lat_ = isRoms ? file_.find("lat_rho") : positions(AxisRole::Latitude);
        lon_ = isRoms ? file_.find("lon_rho") : positions(AxisRole::Longitude);
        if (lat_ == nullptr || lon_ == nullptr || lat_->shape.size() != 2 || lat_->dimensions != lon_->dimensions) {
            return false;
        }
        result.rowDimension = isRoms ? rank - 2 : indexOf(lat_->dimensions[0]);
        result.columnDimension = isRoms ? rank - 1 : indexOf(lat_->dimensions[1]);
        return true;
    }

    /// No slices means all.
    CurvedGrid readPositions(const std::vector<Slice>& slices) const {
        CurvedGrid grid{static_cast<int>(lat_->shape[1]), static_cast<int>(lat_->shape[0])};
        std::ranges::transform(degreesOf(file_, *lat_, slices), degreesOf(file_, *lon_, slices),
                               std::back_inserter(grid.centres), [](double north, double east) {
                                   return std::abs(north) <= 90 && std::abs(east) <= 720
                                              ? GeoPoint{north, wrapLongitude(east)}
                                              : GeoPoint{NAN, NAN};
                               });
        return grid;
    }

    CfLayout result;

private:
    std::size_t indexOf(const std::string& dimension) const {
        return std::ranges::find(variable_.dimensions, dimension) - variable_.dimensions.begin();
    }

    const ArrayVariable* positions(AxisRole role) const {
        const ArrayVariable* found = nullptr;
        for (const ArrayVariable& each : file_.variables()) {
            const bool fits = each.shape.size() == 2 && roleOf(each) == role &&
                              std::ranges::all_of(each.dimensions, [this](const std::string& name) {
                                  return indexOf(name) < variable_.dimensions.size();
                              });
            found = fits && (found == nullptr ||
                             contains(' ' + variable_.attributes.text("coordinates") + ' ', ' ' + each.name + ' '))
                        ? &each
                        : found;
        }
        return found;
    }

    const ArrayFile& file_;
    const ArrayVariable& variable_;
    const ArrayVariable* lat_ = nullptr;
    const ArrayVariable* lon_ = nullptr;
};

/// Whether a file's own latitudes and longitudes, if it has them, bear out its projection.
bool agrees(const ArrayFile& file, const ArrayVariable& variable, const CfLayout& projected) {
    LayoutFinder other(file, variable);
    if (!other.findPositions() || other.result.rowDimension != projected.rowDimension) {
        return true;
    }
    const Layout& layout = projected.layout;
    const std::size_t row = layout.y.size() / 4;
    const std::size_t column = (layout.x.size() - 1) / 3;
    const auto pair =
        layout.projection->unproject(std::span(layout.x).subspan(column, 2), std::span(layout.y).subspan(row, 1))
            .centres;
    // To give one position a large file may have to unpack them all.
    const std::string fingerprint =
        layout.x.size() * layout.y.size() > mostPixelsReadWhole ? os::changeStampOf(file.path()) : "";
    const std::vector<float> position =
        DiskCache().get(fingerprint.empty() ? "" : fingerprint + " position " + variable.name, [&] {
            const GeoPoint centre = other.readPositions({{row}, {column}}).centres.front();
            return std::vector{static_cast<float>(centre.lat), static_cast<float>(centre.lon)};
        });
    const GeoPoint stated{position[0], position[1]};
    return std::isnan(stated.lat) || greatCircleKm(pair[0], stated) < greatCircleKm(pair[0], pair[1]);
}

/// A tripolar model's plain latitudes and longitudes are true only away from the Arctic.
bool areNominal(const ArrayFile& file, const ArrayVariable& variable, const CfLayout& plain) {
    LayoutFinder other(file, variable);
    const Layout& layout = plain.layout;
    if (layout.x.size() < 2 || layout.y.size() < 2 || !other.findPositions() ||
        other.result.rowDimension != plain.rowDimension) {
        return false;
    }
    const std::size_t row = layout.y.front() < layout.y.back() ? layout.y.size() - 1 : 0;
    const std::size_t column = layout.x.size() / 8;
    const GeoPoint stated = other.readPositions({{row}, {column}}).centres.front();
    const double pixelDegrees =
        std::max(std::abs(layout.y[1] - layout.y[0]), std::abs(wrapLongitude(layout.x[1] - layout.x[0])));
    return !std::isnan(stated.lat) &&
           greatCircleKm(stated, {layout.y[row], layout.x[column]}) > pixelDegrees * kmPerDegree;
}

/// Axes that are only named lon and lat are not true ones if the variable says that its pole is rotated.
bool areRotated(const ArrayFile& file, const ArrayVariable& variable, const AxisPair& axes) {
    const ArrayVariable* mapping = gridMappingOf(file, variable);
    return mapping != nullptr && !rotatedPoleIn(mapping->attributes).empty() &&
           axes.first->attributes.text("standard_name") != "longitude" &&
           !contains(axes.first->attributes.text("units"), "_e");
}

/// In metres, a whole grid of such numbers would be a few kilometres round its origin.
bool seemToBeKm(const AxisPair& plane, const Layout& layout, const FileProjection& projection) {
    constexpr double farthestKm = 13000;
    const auto isNear = [](double value) { return std::abs(value) < farthestKm; };
    return projection.polar && plane.first->attributes.text("units").empty() &&
           std::ranges::all_of(layout.x, isNear) && std::ranges::all_of(layout.y, isNear);
}

/// Empty if the file's own latitudes and longitudes should be used, or there is nothing to go by.
std::optional<CfLayout> layoutOnPlane(const ArrayFile& file, const ArrayVariable& variable, const AxisPair& plane,
                                      CfLayout found, const std::string& givenProjection,
                                      std::vector<Message>& warnings) {
    Layout& layout = found.layout;
    layout = {metresOf(file, *plane.first), metresOf(file, *plane.second)};
    const bool hasPositions = LayoutFinder(file, variable).findPositions();
    std::string definition = givenProjection.empty() ? statedProjection(file, variable) : givenProjection;
    if (const std::string guess = definition.empty() && !hasPositions ? guessedProjection(file, layout) : "";
        !guess.empty()) {
        definition = guess;
        warnings.push_back(say("%1 names no projection. Its coordinates fit NSIDC's grid, so %2 is used.",
                               file.path().string(), definition));
    }
    if (definition.empty()) {
        // MITgcm's XC and YC are degrees, whether or not they say so.
        return !hasPositions && (plane.first->name == "XC" || plane.first->name == "XG") ? std::optional(found)
                                                                                         : std::nullopt;
    }
    const FileProjection projection = FileProjection::named(definition, file.path());
    const bool isInKm = seemToBeKm(plane, layout, projection);
    for (std::vector<double>* axis : {&layout.x, &layout.y}) {
        std::ranges::transform(*axis, axis->begin(),
                               [&](double value) { return value / ((isInKm ? 1 : 1000) * projection.kmPerUnit); });
    }
    layout.projection = projection.isDegrees ? std::nullopt : std::optional(projection);
    if (givenProjection.empty() && (projection.isDegrees ? hasPositions : !agrees(file, variable, found))) {
        return std::nullopt;
    }
    if (isInKm) {
        warnings.push_back(
            say("The x and y in %1 have no units, and by their size are taken for km.", file.path().string()));
    }
    return found;
}

Problem cannotPlace(const ArrayFile& file, const ArrayVariable& variable, bool hasPlane) {
    return {ProblemCode::BadFile,
            hasPlane ? say("%1 in %2 has x and y, but no projection that is understood. Give one "
                           "(--ice-projection, --current-projection or "
                           "--depth-projection), such as EPSG:3412 for NSIDC's southern grid, EPSG:3411 for its "
                           "northern one or EPSG:4326 for degrees.",
                           variable.name, file.path().string())
                     : say("%1 in %2 has no coordinates that lay it out in rows and columns on the globe. "
                           "Download it with its latitudes and longitudes, or regrid an unstructured mesh.",
                           variable.name, file.path().string())};
}

} // namespace

CfLayout layoutOf(const ArrayFile& file, const ArrayVariable& variable, const std::string& givenProjection,
                  std::vector<Message>& warnings) {
    LayoutFinder finder(file, variable);
    std::optional<AxisPair> plane = finder.axes(AxisRole::Longitude, AxisRole::Latitude);
    if (!plane) {
        plane = finder.axes(AxisRole::ProjectedX, AxisRole::ProjectedY);
    } else if (!areRotated(file, variable, *plane)) {
        finder.result.layout = {degreesOf(file, *plane->first), degreesOf(file, *plane->second)};
        if (areNominal(file, variable, finder.result)) {
            finder.findCurved();
        }
        return finder.result;
    }
    if (plane && plane->first->shape[0] > 1) {
        if (auto found = layoutOnPlane(file, variable, *plane, finder.result, givenProjection, warnings)) {
            return std::move(*found);
        }
    }
    if (!finder.findCurved()) {
        throw cannotPlace(file, variable, plane.has_value());
    }
    return finder.result;
}

} // namespace polynya
