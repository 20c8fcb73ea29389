#pragma once

#include "planner/geo/geo_point.h"

#include <string_view>

namespace polynya {

enum class Axis { Latitude, Longitude };

/// Reads decimal degrees, degrees and minutes, or degrees, minutes and seconds, with signs or hemisphere letters.
/// Latitude comes first unless letters say otherwise. Throws a Problem that names the fault.
GeoPoint parsePosition(std::string_view text);

/// One half of a position, as a table cell holds it. A comma is a decimal comma.
double parseCoordinate(std::string_view text, Axis axis);

/// Both halves, from two cells or fields.
GeoPoint parseCoordinates(std::string_view lat, std::string_view lon);
/// Whether the text says N, S, E or W.
bool namesHemisphere(std::string_view text);

/// Gliders' packed degrees and minutes, in which -6430.0 is 64°30'S. Most decimal degrees are legal packed values
/// too, so this is only for text that is known to be packed.
double parsePacked(std::string_view text, Axis axis);
/// To a ten-thousandth of a minute.
std::string formatPacked(double degrees);
constexpr double packedUnitsPerDegree = 600'000;

/// 64.500°S 60.250°W, which `parsePosition` reads back.
std::string formatPosition(GeoPoint point);

/// 64.50000°S or 64°30.000'S, good to two metres.
std::string formatCoordinate(double degrees, Axis axis, bool withMinutes);
/// The place's name, or its position if it has none.
std::string labelOf(const Place& place);

} // namespace polynya
