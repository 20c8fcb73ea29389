#include "planner/io/routes/geojson_reader.h"

#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"
#include "planner/io/json_file.h"
#include "planner/io/routes/journey_json.h"
#include "planner/io/routes/json_table.h"
#include "planner/io/routes/place_table.h"
#include "planner/io/routes/polarroute.h"
#include "planner/io/tables/heading.h"
#include "planner/io/tables/time_columns.h"

#include <algorithm>

namespace polynya {
namespace {

/// A MultiLineString's lists are joined end to end.
std::vector<const Json*> flattened(const Json& lists, bool isMulti) {
    std::vector<const Json*> all;
    for (const Json& item : lists) {
        for (const Json& each : isMulti ? std::span(item.get_ref<const Json::array_t&>()) : std::span(&item, 1)) {
            all.push_back(&each);
        }
    }
    return all;
}

/// NaN for what is not a number, so that the point can be named later.
GeoPoint positionOfPair(const Json& pair) {
    const auto degrees = [](const Json& value) {
        return value.is_number() ? value.get<double>() : parseNumber(cellOf(value)).value_or(NAN);
    };
    return {degrees(pair.at(1)), degrees(pair.at(0))};
}

/// Those that were added to follow the rhumb lines, unless someone has since moved one.
void dropAddedPoints(std::vector<LinePoint>& points, const std::vector<const Json*>& names) {
    constexpr double toleranceKm = 0.2;
    std::vector<LinePoint> kept;
    for (std::size_t i = 0, last = 0; i < points.size(); ++i) {
        if (!names[i]->is_string() && i > 0 && i + 1 < points.size()) {
            continue;
        }
        const GeoPoint from = points[last].place.position;
        const RhumbLine line(from, points[i].place.position);
        const auto between = std::span(points).subspan(last, i - last).subspan(i > last ? 1 : 0);
        if (!std::ranges::all_of(between, [&](const LinePoint& added) {
                const GeoPoint at = added.place.position;
                return greatCircleKm(
                           at, line.at(std::min(RhumbLine(from, at).lengthKm() / std::max(line.lengthKm(), 1e-9),
                                                1.0))) < toleranceKm;
            })) {
            kept.insert(kept.end(), between.begin(), between.end());
        }
        kept.emplace_back(points[i]).place.name = names[i]->is_string() ? names[i]->get<std::string>() : "";
        last = i;
    }
    points = std::move(kept);
}

/// One for each vertex, under the keys that converters use.
std::vector<std::string> vertexTimesIn(const Json& properties, bool isMulti) {
    std::vector<std::string> cells;
    for (const Json* times : {&memberOf(properties, "times"), &memberOf(properties, "coordTimes"),
                              &memberOf(memberOf(properties, "coordinateProperties"), "times"),
                              &memberOf(properties, "timestamps"), &memberOf(properties, "time")}) {
        if (times->is_array() && !times->empty()) {
            std::ranges::transform(flattened(*times, isMulti && times->front().is_array()),
                                   std::back_inserter(cells), [](const Json* time) { return cellOf(*time); });
            break;
        }
    }
    return cells;
}

/// As a header and one row.
std::vector<TableRow> tableOf(const Json& properties) {
    return tableOfRecords({&properties, 1});
}

std::string nameIn(const Json& properties) {
    std::vector<TableRow> table = tableOf(properties);
    // A GIS writes every field, even if it is empty.
    for (std::size_t column = 0; column < table[0].cells.size(); ++column) {
        table[0].cells[column].resize(table[1].cells[column].empty() ? 0 : table[0].cells[column].size());
    }
    return table[1].cell(nameColumnIn(table[0]));
}

using MarkTerms = std::vector<std::pair<GeoPoint, StopTerms>>;

StopTerms termsAmong(const Json& properties, const Place& place, RouteFile& file) {
    std::vector<std::string> names;
    std::vector<std::string> values;
    for (auto item = properties.begin(); properties.is_object() && item != properties.end(); ++item) {
        if (!item->is_null()) {
            names.push_back(item.key());
            values.push_back(item->is_string() ? item->get<std::string>() : item->dump());
        }
    }
    return file.termsFrom(names, values, labelOf(place));
}

class GeoJsonReader {
public:
    GeoJsonReader(const Json& root, const Path& name, std::size_t line)
        : root_(root), name_(name), wantedLine_(line) {}

    RouteFile read() && {
        for (const Json& point : memberOf(root_, "track")) {
            file_.sheet.points.push_back(
                {{"", {point.at("lat"), point.at("lon")}}, file_.timeFrom(point.at("time").get<std::string>())});
            file_.lines = 1;
        }
        if (file_.lines == 0) {
            readNode(root_.contains("paths") ? root_["paths"] : root_, Json(), "");
        }
        if (file_.lines == 0) {
            for (const Place& place : file_.waypoints) {
                file_.sheet.points.push_back({place});
            }
            file_.takeTimes(pointTimes_, DayOrder::Unknown, name_);
        }
        file_.takeTermsOf(marks_);
        return std::move(file_);
    }

private:
    /// `id` is the feature's own.
    void readNode(const Json& node, const Json& properties, const std::string& id) {
        const std::string type = lowerCase(trimmed(cellOf(memberOf(node, "type"))));
        if (node.is_array()) {
            for (const Json& part : node) {
                readNode(part, properties, id);
            }
        } else if (node.contains("geometry")) {
            readNode(node["geometry"], memberOf(node, "properties"), cellOf(memberOf(node, "id")));
        } else if (node.contains("features") || node.contains("geometries")) {
            readNode(node.contains("features") ? node["features"] : node["geometries"], properties, id);
        } else if (type == "linestring" || type == "multilinestring") {
            readLine(node.at("coordinates"), type != "linestring", properties);
        } else if (type == "point") {
            readPoint(node.at("coordinates"), properties, id);
        } else if (type == "multipoint") {
            for (const Json& pair : node.at("coordinates")) {
                file_.waypoints.push_back({"", positionOfPair(pair)});
                pointTimes_.emplace_back();
            }
        } else if (type != "polygon" && type != "multipolygon" && (&node != &root_ || !type.empty())) {
            file_.noteNoPosition(nameIn(properties));
        }
    }

    void readPoint(const Json& pair, const Json& properties, const std::string& id) {
        if (memberOf(properties, "kind") == "wait") {
            return;
        }
        const std::string name = nameIn(properties);
        const Place& place = file_.waypoints.emplace_back(Place{name.empty() ? id : name, positionOfPair(pair)});
        marks_.emplace_back(place.position, termsAmong(properties, place, file_));
        const std::vector<TableRow> table = tableOf(properties);
        pointTimes_.push_back(TimeColumns(table[0], {"arrive", "arrival", "eta"}).textIn(table[1]));
    }

    void readLine(const Json& coordinates, bool isMulti, const Json& properties) {
        if (coordinates.empty() || ++file_.lines != wantedLine_) {
            return;
        }
        file_.sheet.title = nameIn(properties);
        std::vector<LinePoint>& points = file_.sheet.points;
        for (const Json* pair : flattened(coordinates, isMulti)) {
            points.push_back({{"", positionOfPair(*pair)}});
        }
        const std::vector<std::string> times = vertexTimesIn(properties, isMulti);
        if (times.size() == points.size()) {
            file_.takeTimes(times, DayOrder::Unknown, name_);
        } else if (!times.empty()) {
            file_.warnings.push_back(say("The line has %1 points but %2 times, so it is read without them.",
                                         points.size(), times.size()));
        }
        const Json& names = memberOf(properties, "point_names");
        if (names.is_array() && flattened(names, isMulti).size() == points.size()) {
            dropAddedPoints(points, flattened(names, isMulti));
        }
        if (!times.empty() && !names.is_null()) {
            file_.sheet.speedKmh = optionalIn<double>(properties, "speed_kmh");
            file_.sheet.foldWaits();
        }
        readPathProperties(properties, root_, file_);
    }

    const Json& root_;
    const Path& name_;
    std::size_t wantedLine_;
    RouteFile file_;
    MarkTerms marks_;
    /// One for each waypoint.
    std::vector<std::string> pointTimes_;
};

RouteFile routeOfPlan(const Json& root, const Json& journey, const Path& name) {
    RouteFile file{.sheet = lineOf(journeyFrom(journey)), .lines = 1};
    if (root.contains("conditions") || root.contains("data")) {
        file.omittedConditions =
            say("Only the route is taken from %1, and not the data, hazards and limits that it was planned with.",
                name.string());
        file.warnings.push_back(*file.omittedConditions);
    }
    MarkTerms marks;
    for (const Json& each : memberOf(journey, "stops")) {
        const Stop stop = stopFrom(each);
        marks.emplace_back(stop.place.position, stop.terms);
    }
    file.takeTermsOf(marks);
    return file;
}

/// PolarRoute keeps the table that it was given beside its paths.
RouteFile withWaypointTable(RouteFile file, const Json& columns, const Path& name) {
    RouteFile table = placesIn(tableOfColumns(columns), name);
    if (file.lines == 0) {
        return table;
    }
    file.waypoints = table.sheet.places();
    file.pathEnds = table.pathEnds;
    std::ranges::move(table.warnings, std::back_inserter(file.warnings));
    return file;
}

bool areRecords(const Json& list) {
    return list.is_array() && !list.empty() && list.front().is_object() && !list.front().contains("geometry") &&
           !list.front().contains("features");
}

RouteFile routeInJson(const Json& root, const Path& name, std::size_t line) {
    // Small projected coordinates could pass for degrees.
    if (const Json& crs = memberOf(root, "crs");
        !crs.is_null() && !contains(crs.dump(), "CRS84") && !contains(crs.dump(), "4326")) {
        throw badFile(name, say("its coordinates are not longitude and latitude"),
                      say("Export it in WGS 84 (EPSG:4326)."));
    }
    const Json& journey = root.contains("journey") ? root["journey"] : root;
    if (memberOf(journey, "stages").is_array() && journey.contains("battery")) {
        return routeOfPlan(root, journey, name);
    }
    for (const Json* list :
         {&root, &memberOf(root, "points"), &memberOf(root, "stations"), &memberOf(root, "waypoints")}) {
        if (!root.contains("type") && !root.contains("paths") && !root.contains("format") && areRecords(*list)) {
            RouteFile::requireFew(list->size(), name);
            return placesIn(tableOfRecords(list->get_ref<const Json::array_t&>()), name);
        }
    }
    RouteFile file = GeoJsonReader(root, name, line).read();
    const Json& columns = memberOf(root, "waypoints");
    return root.contains("paths") && columns.is_object() ? withWaypointTable(std::move(file), columns, name) : file;
}

} // namespace

RouteFile parseJsonRoute(std::string_view text, const Path& name, std::size_t line) {
    RouteFile file;
    // PolarRoute's output holds its whole mesh.
    withJson(withNulls(text, {"cellboxes", "neighbour_graph"}), name, Message::verbatim("GeoJSON"),
             [&](const Json& root) { file = routeInJson(root, name, line); });
    return file;
}

} // namespace polynya
