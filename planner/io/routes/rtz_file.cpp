#include "planner/io/routes/rtz_file.h"

#include "planner/base/text.h"
#include "planner/io/backends/xml.h"

#include <map>

namespace polynya {
namespace {

bool isGreatCircle(pugi::xml_node waypoint, bool otherwise) {
    const std::string_view geometry = childNamed(waypoint, "leg").attribute("geometryType").value();
    return geometry.empty() ? otherwise : geometry == "Orthodrome";
}

void readSchedule(pugi::xml_node entries, const std::map<std::string, std::size_t>& indices, RouteFile& file) {
    for (LinePoint& point : file.sheet.points) {
        point.arrive = point.leave = std::nullopt;
    }
    // Whatever their name, which version 1.0 misspells.
    for (const pugi::xml_node entry : entries) {
        if (const auto index = indices.find(entry.attribute("waypointId").value()); index != indices.end()) {
            LinePoint& point = file.sheet.points[index->second];
            point.leave = file.timeFrom(entry.attribute("etd").value());
            point.arrive = entry.attribute("eta") ? file.timeFrom(entry.attribute("eta").value()) : point.leave;
        }
    }
}

} // namespace

RouteFile parseRtz(const XmlInput& document) {
    constexpr std::size_t mostSchedules = 20;
    RouteFile file{.lines = 1};
    const pugi::xml_node list = childNamed(document.root(), "waypoints");
    const bool areGreatCircles = isGreatCircle(childNamed(list, "defaultWaypoint"), false);
    file.sheet.title = attributeText(childNamed(document.root(), "routeInfo"), "routeName");
    std::map<std::string, std::size_t> indices;
    for (const pugi::xml_node waypoint : childrenNamed(list, "waypoint")) {
        indices[waypoint.attribute("id").value()] = file.sheet.points.size();
        file.sheet.points.push_back(
            {.place = {attributeText(waypoint, "name"), positionAttributes(childNamed(waypoint, "position"))},
             .endsGreatCircle = !file.sheet.points.empty() && isGreatCircle(waypoint, areGreatCircles)});
    }
    std::vector<pugi::xml_node> schedules = childrenNamed(childNamed(document.root(), "schedules"), "schedule");
    schedules.resize(std::min(schedules.size(), mostSchedules));
    for (const pugi::xml_node schedule : schedules) {
        for (const char* kind : {"calculated", "manual"}) {
            if (!file.sheet.isTimed()) {
                readSchedule(childNamed(schedule, kind), indices, file);
            }
        }
    }
    file.sheet.speedKmh = parseNumber(childNamed(document.root(), "extensions")
                                          .find_child_by_attribute("manufacturer", "Polynya")
                                          .attribute("speedKmh")
                                          .value());
    return file;
}

std::string toRtz(const Line& sheet, const std::string& routeName) {
    if (sheet.points.size() < 2) {
        throw Problem(ProblemCode::BadUsage, say("An RTZ route needs two points or more. Choose another format."));
    }
    const XmlOutput document("route", "http://www.cirm.org/RTZ/1/2");
    pugi::xml_node root = document.root();
    addAttribute(root, "version", "1.2");
    const pugi::xml_node info = root.append_child("routeInfo");
    addAttribute(info, "routeName", routeName);
    addAttribute(info, "routeAuthor", "Polynya");
    if (!sheet.notices.empty()) {
        addAttribute(info, "routeStatus", joined(sheet.notices, " ").text());
    }
    pugi::xml_node list = root.append_child("waypoints");
    pugi::xml_node schedule =
        sheet.isTimed() ? root.append_child("schedules").append_child("schedule") : pugi::xml_node();
    addAttribute(schedule, "id", "1");
    pugi::xml_node times = schedule.append_child("calculated");
    for (std::size_t i = 0; i < sheet.points.size(); ++i) {
        const LinePoint& point = sheet.points[i];
        pugi::xml_node waypoint = list.append_child("waypoint");
        addAttribute(waypoint, "id", std::to_string(i + 1));
        addAttribute(waypoint, "revision", "0");
        if (!point.place.name.empty()) {
            addAttribute(waypoint, "name", point.place.name);
        }
        addPosition(waypoint, "position", point.place.position);
        if (i > 0) {
            addAttribute(waypoint.append_child("leg"), "geometryType",
                         point.endsGreatCircle ? "Orthodrome" : "Loxodrome");
        }
        if (const pugi::xml_node entry = times.append_child("scheduleElement")) {
            addAttribute(entry, "waypointId", std::to_string(i + 1));
            if (i > 0 || point.leave) {
                addAttribute(entry, "eta", formatTime(*point.arrive));
            }
            if (i == 0 || point.leave) {
                addAttribute(entry, "etd", formatTime(*point.lastTime()));
            }
        }
    }
    if (sheet.speedKmh) {
        const pugi::xml_node extension = root.append_child("extensions").append_child("extension");
        addAttribute(extension, "manufacturer", "Polynya");
        addAttribute(extension, "name", "plan");
        addAttribute(extension, "speedKmh", decimalText(*sheet.speedKmh));
    }
    return document.text();
}

} // namespace polynya
