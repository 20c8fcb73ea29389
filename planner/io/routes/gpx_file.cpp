#include "planner/io/routes/gpx_file.h"

#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/io/backends/xml.h"

#include <fmt/format.h>

#include <algorithm>

namespace polynya {
namespace {

std::vector<pugi::xml_node> firstLinePoints(pugi::xml_node root) {
    for (const pugi::xml_node route : childrenNamed(root, "rte")) {
        if (auto points = childrenNamed(route, "rtept"); !points.empty()) {
            return points;
        }
    }
    for (const pugi::xml_node track : childrenNamed(root, "trk")) {
        std::vector<pugi::xml_node> points;
        for (const pugi::xml_node segment : childrenNamed(track, "trkseg")) {
            std::ranges::copy(childrenNamed(segment, "trkpt"), std::back_inserter(points));
        }
        if (!points.empty()) {
            return points;
        }
    }
    return {};
}

pugi::xml_node lineHolding(pugi::xml_node point) {
    return localName(point) == "trkpt" ? point.parent().parent() : point.parent();
}

pugi::xml_node addGpxPoint(pugi::xml_node parent, const char* kind, const LinePoint& point,
                           const std::string& name) {
    pugi::xml_node node = addPosition(parent, kind, point.place.position);
    if (point.arrive) {
        addText(node, "time", formatTime(*point.arrive));
    }
    if (!name.empty()) {
        addText(node, "name", name);
    }
    if (point.leave) {
        addText(node, "desc", point.waitDescription().text());
        addText(node.append_child("extensions"), "polynya:leave", formatTime(*point.leave));
    }
    return node;
}

} // namespace

RouteFile parseGpx(const XmlInput& document) {
    const std::vector<pugi::xml_node> line = firstLinePoints(document.root());
    const std::vector<pugi::xml_node> loose = childrenNamed(document.root(), "wpt");
    RouteFile file{
        .lines = line.empty()
                     ? 0
                     : childrenNamed(document.root(), localName(line.front()) == "rtept" ? "rte" : "trk").size()};
    file.sheet.speedKmh = parseNumber(textIn(childNamed(document.root(), "extensions"), "speed_kmh"));
    file.sheet.title = line.empty() ? "" : textIn(lineHolding(line.front()), "name");
    RouteFile::requireFew(std::max(line.size(), loose.size()), document.name());
    for (const pugi::xml_node point : line.empty() ? loose : line) {
        file.sheet.points.push_back({{textIn(point, "name"), positionAttributes(point)},
                                     file.timeFrom(textIn(point, "time")),
                                     file.timeFrom(textIn(childNamed(point, "extensions"), "leave"))});
    }
    for (const pugi::xml_node point : loose) {
        file.waypoints.push_back({textIn(point, "name"), positionAttributes(point)});
    }
    return file;
}

std::string toGpx(const Line& sheet) {
    const XmlOutput document("gpx", "http://www.topografix.com/GPX/1/1");
    pugi::xml_node root = document.root();
    addAttribute(root, "xmlns:polynya", "urn:polynya:gpx:1");
    addAttribute(root, "version", "1.1");
    addAttribute(root, "creator", "Polynya");
    const auto addDescribed = [&](const char* name) {
        const pugi::xml_node node = root.append_child(name);
        addText(node, "name", sheet.title);
        if (!sheet.notices.empty()) {
            addText(node, "desc", joined(sheet.notices, " ").text());
        }
        return node;
    };
    addDescribed("metadata");
    for (const LinePoint& point : sheet.points) {
        if (point.isStop || point.leave) {
            addGpxPoint(root, "wpt", point, point.isStop ? labelOf(point.place) : point.waitDescription().text());
        }
    }
    const pugi::xml_node route = addDescribed("rte");
    for (std::size_t i = 0; i < sheet.points.size(); ++i) {
        // Plotters want a name for every point.
        const std::string& name = sheet.points[i].place.name;
        addGpxPoint(route, "rtept", sheet.points[i],
                    name.empty() && sheet.speedKmh ? fmt::format("P{:03}", i + 1) : name);
    }
    if (sheet.isTimed()) {
        const pugi::xml_node segment = addDescribed("trk").append_child("trkseg");
        for (const TrackPoint& point : sheet.track()) {
            addText(addPosition(segment, "trkpt", point.position), "time", formatTime(point.time));
        }
    }
    if (sheet.speedKmh) {
        addText(root.append_child("extensions"), "polynya:speed_kmh", decimalText(*sheet.speedKmh));
    }
    return document.text();
}

} // namespace polynya
