#include "planner/io/routes/geojson_writer.h"

#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"
#include "planner/model/journey_text.h"
#include "planner/model/leg_time.h"

#include <nlohmann/json.hpp>

namespace polynya {
namespace {

using Json = nlohmann::ordered_json;

constexpr int decimals = 6;
constexpr double journeyToleranceKm = 0.05;
constexpr double bookToleranceKm = 2;

Json coordinatesOf(GeoPoint point) {
    return {rounded(point.lon, decimals), rounded(point.lat, decimals)};
}

Json feature(const char* type, Json coordinates, Json properties) {
    return {{"type", "Feature"},
            {"properties", std::move(properties)},
            {"geometry", {{"type", type}, {"coordinates", std::move(coordinates)}}}};
}

/// Writes one feature a line, so that a whole path-book is never held as one JSON value.
class Collection {
public:
    explicit Collection(const std::optional<Message>& practiceNotice) : text_(R"({"type":"FeatureCollection",)") {
        if (practiceNotice) {
            text_ += R"("notice":)" + Json(practiceNotice->text()).dump() + ",";
        }
        text_ += R"("features":[)";
    }
    void add(const Json& feature) {
        text_ += text_.ends_with('[') ? "\n" : ",\n";
        text_ += feature.dump(-1, ' ', false, Json::error_handler_t::replace);
    }
    std::string finished() && { return std::move(text_) + "\n]}\n"; }

private:
    std::string text_;
};

/// Halves the leg until straight lines in longitude and latitude stay close to it.
void addFollowingRhumb(Track& track, const TrackPoint& to, double toleranceKm) {
    const TrackPoint from = track.back();
    const RhumbLine line(from.position, to.position);
    // The middle alone would pass a line that crosses the equator, which bends both ways.
    const auto strays = [&](double share) {
        const GeoPoint point = line.at(share);
        return greatCircleKm(point, {point.lat, from.position.lon +
                                                    share * wrapLongitude(to.position.lon - from.position.lon)}) >
               toleranceKm;
    };
    if (strays(0.5) || (from.position.lat * to.position.lat < 0 && strays(0.25))) {
        addFollowingRhumb(track, {line.at(0.5), from.time + (to.time - from.time) / 2}, toleranceKm);
        addFollowingRhumb(track, to, toleranceKm);
    } else {
        track.push_back(to);
    }
}

std::vector<Track> partsCutAt180(const Track& track, double toleranceKm) {
    Track dense{track.front()};
    for (const TrackPoint& point : std::span(track).subspan(1)) {
        addFollowingRhumb(dense, point, toleranceKm);
    }
    std::vector<Track> parts{{dense.front()}};
    for (TrackPoint point : std::span(dense).subspan(1)) {
        const TrackPoint last = parts.back().back();
        const double lon = last.position.lon + wrapLongitude(point.position.lon - last.position.lon);
        if (std::abs(lon) > 180 + 1e-9) {
            const double edge = std::copysign(180, lon);
            const double share = (edge - last.position.lon) / (lon - last.position.lon);
            const double lat = std::lerp(last.position.lat, point.position.lat, share);
            const UtcTime time = plusHours(last.time, share * hoursBetween(last.time, point.time));
            if (share > 0) {
                parts.back().push_back({{lat, edge}, time});
            }
            parts.push_back({{{lat, -edge}, time}});
        } else {
            point.position.lon = lon;
        }
        parts.back().push_back(point);
    }
    if (parts.size() > 1 && parts.front().size() == 1) {
        parts.erase(parts.begin());
    }
    return parts;
}

/// With a sheet, the properties `point_names` and `times` have the shape of the coordinates. A point that was added
/// has a null name.
Json lineFeature(const Track& track, double toleranceKm, Json properties, const Line* sheet = nullptr) {
    Json coordinates = Json::array();
    Json times = Json::array();
    Json names = Json::array();
    const std::vector<Place> own = sheet != nullptr ? sheet->unfolded().places() : std::vector<Place>{};
    auto next = own.begin();
    for (const Track& part : partsCutAt180(track, toleranceKm)) {
        for (Json* list : {&coordinates, &times, &names}) {
            list->push_back(Json::array());
        }
        for (const TrackPoint& point : part) {
            coordinates.back().push_back(coordinatesOf(point.position));
            if (sheet != nullptr) {
                const bool isOwn = next != own.end() && greatCircleKm(next->position, point.position) < 1e-6;
                names.back().push_back(isOwn ? Json((next++)->name) : Json());
                times.back().push_back(formatTime(point.time));
            }
        }
    }
    const bool isWhole = coordinates.size() == 1;
    if (sheet != nullptr) {
        properties["point_names"] = isWhole ? names.front() : names;
        if (sheet->isTimed()) {
            properties["times"] = isWhole ? times.front() : times;
        }
    }
    return feature(isWhole ? "LineString" : "MultiLineString", isWhole ? coordinates.front() : coordinates,
                   std::move(properties));
}

std::string collectionOf(const Line& sheet, const Json& figures, const std::optional<Message>& practiceNotice) {
    Json properties{
        {"kind", "track"}, {"name", sheet.title}, {"speed_kmh", sheet.speedKmh ? Json(*sheet.speedKmh) : Json()}};
    properties.update(figures);
    properties["warnings"] = Json::array();
    for (const Message& notice : sheet.notices) {
        properties["warnings"].push_back(notice.text());
    }
    Collection collection(practiceNotice);
    if (sheet.points.size() > 1) {
        collection.add(lineFeature(sheet.track(), journeyToleranceKm, std::move(properties), &sheet));
    }
    for (const LinePoint& point : sheet.points) {
        if (point.isStop) {
            collection.add(feature("Point", coordinatesOf(point.place.position),
                                   {{"kind", "stop"}, {"name", labelOf(point.place)}}));
        }
        if (point.leave) {
            collection.add(feature("Point", coordinatesOf(point.place.position),
                                   {{"kind", "wait"},
                                    {"name", labelOf(point.place)},
                                    {"begin", formatTime(*point.arrive)},
                                    {"end", formatTime(*point.leave)},
                                    {"days", rounded(daysBetween(*point.arrive, *point.leave), 3)}}));
        }
    }
    return std::move(collection).finished();
}

Json polygonOf(double west, double east, const GeoBox& box) {
    return Json::array({Json::array({coordinatesOf({box.south, west}), coordinatesOf({box.south, east}),
                                     coordinatesOf({box.north, east}), coordinatesOf({box.north, west}),
                                     coordinatesOf({box.south, west})})});
}

} // namespace

std::string toGeoJson(const Journey& journey) {
    Line sheet = lineOf(journey);
    sheet.notices = journey.notices();
    return collectionOf(sheet,
                        {{"method", nameOf(journey.method)},
                         {"depart", formatTime(journey.depart())},
                         {"arrive", formatTime(journey.arrive())},
                         {"days", rounded(journey.days(), 3)},
                         {"wait_days", rounded(journey.waitDays(), 3)},
                         {"distance_km", rounded(journey.distanceKm(), 1)},
                         {"battery", nameOf(journey.battery.endurance())},
                         {"safe", journey.verdict.isSafe()}},
                        journey.practiceNotice);
}

std::string toGeoJson(const Line& sheet) {
    return collectionOf(sheet, Json::object(), std::nullopt);
}

std::string toGeoJson(const Layer& layer, const std::optional<Message>& practiceNotice) {
    Collection collection(practiceNotice);
    for (const Cell& cell : layer.cells()) {
        const CellSummary& summary = cell.summary;
        const auto atSea = [&](double value) { return summary.seaShare > 0 ? Json(rounded(value, 4)) : Json(); };
        const char* seaState = cell.state == CellState::Open ? "open" : "closed";
        const Json properties{{"state", cell.state == CellState::Land ? "land" : seaState},
                              {"ice_percent", atSea(summary.iceMeanPercent)},
                              {"ice_variance", atSea(summary.iceVariance)},
                              {"sea_share", rounded(summary.seaShare, 4)},
                              {"east_ms", atSea(summary.currentKmh.east / kmhPerMetrePerSecond)},
                              {"north_ms", atSea(summary.currentKmh.north / kmhPerMetrePerSecond)}};
        const double west = wrapLongitude(summary.box.west);
        const double east = rounded(west + summary.box.east - summary.box.west, decimals);
        collection.add(east <= 180 ? feature("Polygon", polygonOf(west, east, summary.box), properties)
                                   : feature("MultiPolygon",
                                             Json::array({polygonOf(west, 180, summary.box),
                                                          polygonOf(-180, east - 360, summary.box)}),
                                             properties));
    }
    return std::move(collection).finished();
}

std::string toGeoJson(const PathBook& book, const std::optional<Message>& practiceNotice) {
    Collection collection(practiceNotice);
    for (int index = 0; index < static_cast<int>(book.months.size()); ++index) {
        const MonthBook& month = book.months[index];
        for (std::size_t from = 0; from < book.waypoints.size(); ++from) {
            for (std::size_t to = 0; to < book.waypoints.size(); ++to) {
                if (from == to || month.hours(from, to) == never) {
                    continue;
                }
                Track track = month.route(from, to);
                track.resize(std::max<std::size_t>(track.size(), 2), track.front());
                collection.add(lineFeature(track, bookToleranceKm,
                                           {{"month", formatMonth(makeMonth(book.year, index + 1))},
                                            {"from", labelOf(book.waypoints[from])},
                                            {"to", labelOf(book.waypoints[to])},
                                            {"days", rounded(month.hours(from, to) / hoursPerDay, 3)}}));
            }
        }
    }
    return std::move(collection).finished();
}

} // namespace polynya
