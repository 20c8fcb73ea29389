#include "planner/io/grids/cf_axes.h"

#include "planner/base/text.h"

#include <algorithm>
#include <array>

namespace polynya {

namespace {

/// Such as lat, ULAT, nav_lat_u, geolat_t and lat2d, for the stem "lat".
bool isSpellingOf(std::string_view name, std::initializer_list<std::string_view> stems) {
    constexpr std::array<std::string_view, 8> starts{"", "nav_", "geo", "t", "u", "v", "x", "p"};
    constexpr std::array<std::string_view, 13> ends{"",   "s",  "2d", "_2d", "t",    "u",   "v",
                                                    "_t", "_u", "_v", "_c",  "_rho", "_psi"};
    return std::ranges::any_of(starts, [&](std::string_view start) {
        return name.starts_with(start) &&
               std::ranges::any_of(stems, [rest = name.substr(start.size()), &ends](std::string_view stem) {
                   return rest.starts_with(stem) && std::ranges::count(ends, rest.substr(stem.size())) > 0;
               });
    });
}

/// Latitude, Longitude or Other.
AxisRole roleOnGlobe(const ArrayVariable& coordinate, const std::string& name, const std::string& units) {
    const std::string standardName = coordinate.attributes.text("standard_name");
    const std::string longName = lowerCase(coordinate.attributes.text("long_name"));
    const auto isDegrees = [&](std::string_view direction) {
        return units.starts_with("degree") &&
               (units.ends_with(direction) || units.ends_with(direction.substr(0, 2)));
    };
    const bool mayBeAngle = units.empty() || units.starts_with("deg") || units.starts_with("rad");
    if (isDegrees("_north") || standardName == "latitude" || name.starts_with("nav_lat") || name == "lat" ||
        name == "latitude" ||
        (mayBeAngle && (longName == "latitude" || isSpellingOf(name, {"lat", "latitude", "gphi"})))) {
        return AxisRole::Latitude;
    }
    if (isDegrees("_east") || standardName == "longitude" || name.starts_with("nav_lon") || name == "lon" ||
        name == "longitude" ||
        (mayBeAngle && (longName == "longitude" || isSpellingOf(name, {"lon", "long", "longitude", "glam"})))) {
        return AxisRole::Longitude;
    }
    // On a curved grid, MITgcm's XC and YC have a value for each pixel.
    if (mayBeAngle && coordinate.shape.size() == 2 && (coordinate.name == "XC" || coordinate.name == "YC")) {
        return coordinate.name == "XC" ? AxisRole::Longitude : AxisRole::Latitude;
    }
    return AxisRole::Other;
}

} // namespace

AxisRole roleOf(const ArrayVariable& coordinate) {
    const ArrayAttributes& attributes = coordinate.attributes;
    const std::string units = lowerCase(attributes.text("units"));
    const std::string standardName = attributes.text("standard_name");
    const std::string name = lowerCase(coordinate.name);
    const auto isNamed = [&](std::initializer_list<std::string_view> names) {
        return std::ranges::count(names, name) > 0;
    };
    const AxisRole onGlobe = roleOnGlobe(coordinate, name, units);
    const bool isRotated =
        coordinate.shape.size() == 1 && contains(lowerCase(attributes.text("long_name")), "rotated");
    if (standardName == "grid_longitude" || name == "rlon" || (isRotated && onGlobe == AxisRole::Longitude)) {
        return AxisRole::ProjectedX;
    }
    if (standardName == "grid_latitude" || name == "rlat" || (isRotated && onGlobe == AxisRole::Latitude)) {
        return AxisRole::ProjectedY;
    }
    if (onGlobe != AxisRole::Other) {
        return onGlobe;
    }
    if (contains(units, " since ") || contains(units, " as %y") || standardName == "time" || name == "time" ||
        (coordinate.shape.size() == 1 && !coordinate.isText &&
         isNamed({"date", "dates", "yyyymmdd", "yyyymm", "valid_time"}))) {
        return AxisRole::Time;
    }
    if (standardName == "projection_x_coordinate" || attributes.text("axis") == "X" ||
        isNamed({"x", "xc", "xg", "xgrid"})) {
        return AxisRole::ProjectedX;
    }
    if (standardName == "projection_y_coordinate" || attributes.text("axis") == "Y" ||
        isNamed({"y", "yc", "yg", "ygrid"})) {
        return AxisRole::ProjectedY;
    }
    const bool isVertical =
        attributes.text("axis") == "Z" || !attributes.text("positive").empty() || isNamed({"z", "lev", "s_rho"});
    return isVertical || standardName == "depth" || name.starts_with("depth") ? AxisRole::Level : AxisRole::Other;
}

const ArrayVariable* coordinateOf(const ArrayFile& file, const std::string& dimension) {
    const ArrayVariable* found = nullptr;
    for (const ArrayVariable& variable : file.variables()) {
        const bool isBetter =
            found == nullptr || variable.name == dimension || (variable.name == "time" && found->name != dimension);
        if (isBetter && variable.dimensions == std::vector{dimension} && roleOf(variable) != AxisRole::Other) {
            found = &variable;
        }
    }
    return found;
}

std::vector<const ArrayVariable*> mapsIn(const ArrayFile& file) {
    std::vector<const ArrayVariable*> maps;
    for (const ArrayVariable& variable : file.variables()) {
        const AxisRole role = roleOf(variable);
        const bool isCoordinate = role == AxisRole::Latitude || role == AxisRole::Longitude ||
                                  role == AxisRole::Time || contains(variable.name, "bnds") ||
                                  contains(variable.name, "bounds") || contains(variable.name, "vertices");
        if (variable.shape.size() >= 2 && !isCoordinate) {
            maps.push_back(&variable);
        }
    }
    return maps;
}

const ArrayVariable* firstNamed(const std::vector<const ArrayVariable*>& maps,
                                std::initializer_list<std::string_view> names) {
    for (const std::string_view name : names) {
        if (const auto found = std::ranges::find(maps, lowerCase(name),
                                                 [](const ArrayVariable* map) { return lowerCase(map->name); });
            found != maps.end()) {
            return *found;
        }
    }
    return nullptr;
}

const ArrayVariable& requireMap(const ArrayFile& file, std::string_view name) {
    if (const ArrayVariable* map = firstNamed(mapsIn(file), {trimmed(name)})) {
        return *map;
    }
    throw Problem(ProblemCode::BadUsage, say("%1 has no variable named \"%2\". It has: %3.", file.path().string(),
                                             name, namesOfMaps(file)));
}

Message namesOfMaps(const ArrayFile& file) {
    std::vector<Message> names;
    std::ranges::transform(mapsIn(file), std::back_inserter(names),
                           [](const ArrayVariable* map) { return Message::verbatim(map->name); });
    return names.empty() ? say("none") : joined(names, ", ");
}

} // namespace polynya
