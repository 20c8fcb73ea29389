#include "planner/io/routes/route_reader.h"

#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/io/backends/xml.h"
#include "planner/io/backends/zip_archive.h"
#include "planner/io/routes/geojson_reader.h"
#include "planner/io/routes/gis_places.h"
#include "planner/io/routes/gpx_file.h"
#include "planner/io/routes/kml_file.h"
#include "planner/io/routes/place_table.h"
#include "planner/io/routes/rtz_file.h"
#include "planner/io/routes/seaglider_targets.h"
#include "planner/io/routes/slocum_list.h"
#include "planner/io/tables/cast_header.h"
#include "planner/io/tables/spreadsheet.h"

#include <algorithm>

namespace polynya {
namespace {

constexpr std::size_t largestMarkupBytes = 100'000'000;

RouteFile parseXml(std::string_view bytes, const Path& name) {
    const XmlInput document(bytes, name);
    const std::string_view root = localName(document.root());
    if (root == "gpx") {
        return parseGpx(document);
    }
    if (root == "kml" || root == "Document") {
        return parseKml(document);
    }
    if (lowerCase(root) == "html") {
        throw badFile(name, say("it is a web page"), say("Download the file itself, not the page that shows it."));
    }
    if (root != "route") {
        throw badFile(name, say("it is XML, but not GPX, KML or RTZ"),
                      say("Export it as one of those, or as a table."));
    }
    return parseRtz(document);
}

/// Of a workbook, the first sheet that has places.
RouteFile parseArchive(std::string_view bytes, const Path& name, std::string_view columns) {
    const auto members = unzipped(bytes, name);
    const auto largest =
        std::ranges::max_element(members, {}, [](const auto& member) { return member.second.size(); });
    requireAtMost(largest->second.size(), largestMarkupBytes, name);
    if (members.contains("xl/workbook.xml") || members.contains("content.xml")) {
        std::optional<Problem> failure;
        for (const std::vector<TableRow>& rows : sheetsIn(bytes, members.contains("content.xml"), name)) {
            try {
                return placesIn(rows, name, columns);
            } catch (const Problem& problem) {
                failure = !failure || problem.code() != ProblemCode::BadFile ? problem : failure;
            }
        }
        throw Problem(failure.value_or(badFile(name, say("it holds no points"))));
    }
    auto main = members.find("doc.kml");
    main = main != members.end() ? main : std::ranges::find_if(members, [](const auto& member) {
        return extensionOf(member.first) == ".kml" || extensionOf(member.first) == ".rtz";
    });
    if (main == members.end()) {
        throw badFile(name, say("it is an archive with no KML, RTZ or workbook in it"),
                      say("Unpack it, and give the file of points."));
    }
    return parseXml(main->second, name);
}

bool isJson(std::string_view start) {
    return start.starts_with('{') || (start.starts_with('[') && trimmed(start.substr(1)).starts_with('{'));
}

RouteFile parseText(std::string_view bytes, const Path& name, std::string_view columns,
                    std::optional<std::size_t> line) {
    const std::string text = decodedText(bytes);
    const std::string_view start = trimmed(text);
    const bool isSlocum = isSlocumList(text);
    if (start.starts_with("<?") || start.starts_with("<!") ||
        (!isSlocum && start.starts_with('<') && start.ends_with('>'))) {
        return parseXml(bytes, name);
    }
    if (isJson(start)) {
        RouteFile file = parseJsonRoute(text, name, line.value_or(1));
        if (line && (*line < 1 || *line > file.lines)) {
            throw Problem(ProblemCode::BadUsage,
                          say("%1 has no line %2: it holds %3.", name.string(), *line, file.lines));
        }
        if (!line && file.lines > 1 && !file.sheet.speedKmh) {
            file.warnings.push_back(say(
                "%1 holds %2 lines, of which the first is used. With convert or simulate, --line N picks another.",
                name.string(), file.lines));
        }
        file.lines = std::min<std::size_t>(file.lines, 1);
        return file;
    }
    requireTableSize(text.size(), name);
    if (isSlocum || isSeagliderTargets(text)) {
        RouteFile file = isSlocum ? parseSlocumList(text, name) : parseSeagliderTargets(text, name);
        if (std::ranges::all_of(file.sheet.places(), [](const Place& place) {
                return std::abs(place.position.lat) < 1 && std::abs(place.position.lon) < 2;
            })) {
            file.warnings.push_back(say("%1 seems to be in decimal degrees, but the vehicle would read degrees and "
                                        "minutes, and head for 0° 0°.",
                                        name.string()));
        }
        return file;
    }
    const std::vector<TableRow> cast = columns.empty() ? castHeaderIn(text) : std::vector<TableRow>{};
    return placesIn(cast.empty() ? parseTable(bytes, name) : cast, name, columns);
}

void checkPositions(RouteFile& file, const Path& name) {
    const auto check = [&](GeoPoint& position, std::size_t number) {
        if (!(std::abs(position.lat) <= 90 && position.lon >= -180 && position.lon <= 360)) {
            throw badFile(name, say("point %1 is not a latitude and longitude in degrees", number),
                          say("Mend or remove it."));
        }
        // So that the two ends of a cut at 180 are one place.
        position.lon = wrapLongitude(position.lon);
    };
    RouteFile::requireFew(std::max(file.sheet.points.size(), file.waypoints.size()), name);
    for (std::size_t i = 0; i < file.sheet.points.size(); ++i) {
        check(file.sheet.points[i].place.position, i + 1);
    }
    for (std::size_t i = 0; i < file.waypoints.size(); ++i) {
        check(file.waypoints[i].position, i + 1);
    }
}

/// A line has times at all of its points, in order, or at none.
void settleTimes(RouteFile& file, const Path& name) {
    Line& sheet = file.sheet;
    const bool isTimed = sheet.isTimed() && !file.hasBadTime;
    if (!isTimed && !file.hasBadTime &&
        std::ranges::any_of(sheet.points, [](const LinePoint& point) { return point.arrive.has_value(); })) {
        file.warnings.push_back(
            say("The points of %1 are read without their times, since some have none or they are not in order.",
                name.string()));
    }
    for (LinePoint& point : sheet.points) {
        point.arrive = isTimed ? point.arrive : std::nullopt;
        point.leave = isTimed && point.leave > point.arrive ? point.leave : std::nullopt;
    }
    sheet.speedKmh = isTimed && sheet.speedKmh > 0 ? sheet.speedKmh : std::nullopt;
}

} // namespace

RouteFile readRouteFile(const Path& path, std::string_view columns, std::optional<std::size_t> line) {
    const std::optional<std::string> converted = geoJsonOfGisFile(path);
    return parseRouteFile(converted ? *converted : readFile(path, largestMarkupBytes), path, columns, line);
}

RouteFile parseRouteFile(std::string_view bytes, const Path& name, std::string_view columns,
                         std::optional<std::size_t> line) {
    if (bytes.starts_with("\xD0\xCF\x11\xE0")) {
        throw Problem(ProblemCode::BadFile,
                      say("%1 is an old or locked Office file. Save it as .xlsx or .csv.", name.string()));
    }
    RouteFile file =
        isZipArchive(bytes) ? parseArchive(bytes, name, columns) : parseText(bytes, name, columns, line);
    if (line.value_or(1) != 1 && !isJson(trimmed(decodedText(bytes)))) {
        throw Problem(ProblemCode::BadUsage,
                      say("A line can be picked only from GeoJSON or PolarRoute's output, and %1 is neither.",
                          name.string()));
    }
    checkPositions(file, name);
    Line& sheet = file.sheet;
    if (file.lines > 1 && !sheet.speedKmh) {
        file.warnings.push_back(say("%1 holds %2 lines, of which the first is used.", name.string(), file.lines));
    }
    if (sheet.points.empty()) {
        file.warnings.push_back(say("%1 holds no route, track or waypoints.", name.string()));
    }
    settleTimes(file, name);
    for (LinePoint& point : sheet.points) {
        point.isStop = point.isStop || !point.place.name.empty() || sheet.points.size() == 1;
    }
    sheet.title = sheet.title.empty() ? decodedText(name.stem().string()) : sheet.title;
    if (sheet.notices.empty() && contains(bytes, "practice data, not for navigation")) {
        sheet.notices.push_back(say("This route was planned on practice data, not for navigation."));
    }
    sheet.isOnPracticeIce = contains(bytes, "Built-in ice");
    // Other formats hold a verdict only as its sentences.
    if (!sheet.danger && contains(bytes, "Not safe to fly")) {
        sheet.danger = say("%1 says that its route is not safe to fly.", name.filename().string());
        sheet.notices.push_back(say("Not safe to fly: %1", *sheet.danger));
    }
    if (sheet.danger) {
        file.warnings.push_back(*sheet.danger);
    }
    return file;
}

RouteFile parsePasted(std::string_view text, const Path& name, std::string_view columns) {
    RouteFile file;
    const bool isTyped = trimmed(text).find_first_of("\t\n") == std::string_view::npos &&
                         succeeds([&] { file.sheet.points = {{{"", parsePosition(text)}}}; });
    return isTyped ? file : parseRouteFile(text, name, columns);
}

std::vector<Place> waypointsOf(const RouteFile& file, const Path& name) {
    if (file.sheet.points.empty()) {
        throw badFile(name, say("it holds no points"));
    }
    return file.waypoints.empty() ? file.sheet.places() : file.waypoints;
}

Line routeOf(const RouteFile& file, const Path& name) {
    if (file.sheet.points.size() < 2) {
        throw badFile(name, say("it holds no line of two or more points"),
                      say("Add a point, or use it as waypoints."));
    }
    return file.sheet.unfolded();
}

} // namespace polynya
