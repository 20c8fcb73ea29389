#include "planner/geo/speed_text.h"

#include "planner/base/problem.h"
#include "planner/base/text.h"
#include "planner/geo/geo_point.h"

namespace polynya {

double parseSpeedKmh(std::string_view text) {
    const auto kmh = parseQuantity(text, {{"", 1},
                                          {"km/h", 1},
                                          {"kmh", 1},
                                          {"kph", 1},
                                          {"m/s", kmhPerMetrePerSecond},
                                          {"cm/s", kmhPerMetrePerSecond / 100},
                                          {"kn", kmPerNauticalMile},
                                          {"kt", kmPerNauticalMile},
                                          {"kts", kmPerNauticalMile},
                                          {"knot", kmPerNauticalMile},
                                          {"knots", kmPerNauticalMile}});
    if (!kmh || *kmh <= 0) {
        throw Problem(ProblemCode::BadUsage,
                      say("\"%1\" is not a speed. Write a number above zero, like 1km/h, 0.35m/s or 0.7kn.", text));
    }
    return *kmh;
}

} // namespace polynya
