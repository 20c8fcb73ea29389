#include "planner/io/routes/kml_file.h"

#include "planner/base/text.h"
#include "planner/io/backends/xml.h"
#include "planner/io/tables/heading.h"
#include "planner/methods/paper/path_book.h"

#include <algorithm>

namespace polynya {
namespace {

std::vector<GeoPoint> tuplesIn(std::string text) {
    // People put blanks after the commas, which the standard forbids and Google Earth allows.
    std::vector<GeoPoint> points;
    text = replaced(replaced(std::move(text), ", ", ","), " ,", ",");
    for (const std::string_view tuple : wordsIn(text)) {
        const std::vector<std::string_view> parts = split(tuple, ',');
        const bool isSound = parts.size() == 2 || parts.size() == 3;
        points.push_back(
            {isSound ? parseNumber(parts[1]).value_or(NAN) : NAN, parseNumber(parts[0]).value_or(NAN)});
    }
    return points;
}

/// The library walks without recursion, so nesting cannot overflow the stack.
class KmlWalker : public pugi::xml_tree_walker {
public:
    bool for_each(pugi::xml_node& node) override {
        const std::string_view kind = localName(node);
        if (kind == "Placemark") {
            const pugi::xml_node span = childNamed(node, "TimeSpan");
            mark_ = {{textIn(node, "name")},
                     file.timeFrom(span ? textIn(span, "begin") : textIn(childNamed(node, "TimeStamp"), "when")),
                     file.timeFrom(textIn(span, "end"))};
            readTerms(childNamed(node, "ExtendedData"));
        } else if (kind == "Point") {
            readPoint(node);
        } else if (kind == "LineString" || kind == "Track") {
            // A logger begins a new part after each gap.
            const bool goesOn = localName(node.parent()).starts_with("Multi") && node.parent() == holder_;
            if (line.empty() || goesOn) {
                holder_ = node.parent();
                readLine(node);
            }
            file.lines += line.empty() || (goesOn && file.lines > 0) ? 0 : 1;
        } else if (kind == "Data" && std::string_view(node.attribute("name").value()) == "polynya_speed_kmh") {
            file.sheet.speedKmh = parseNumber(textIn(node, "value"));
        }
        return true;
    }

    RouteFile file;
    std::vector<LinePoint> line;
    std::vector<LinePoint> marks;
    std::vector<std::pair<GeoPoint, StopTerms>> markTerms;

private:
    void readPoint(pugi::xml_node node) {
        const std::vector<GeoPoint> positions = tuplesIn(textIn(node, "coordinates"));
        if (positions.empty()) {
            file.noteNoPosition(mark_.place.name);
        }
        for (const GeoPoint position : positions) {
            marks.emplace_back(mark_).place.position = position;
            markTerms.emplace_back(position, terms_);
        }
    }

    /// Google Earth writes Data, and a GIS SimpleData.
    void readTerms(pugi::xml_node extended) {
        std::vector<std::string> names;
        std::vector<std::string> values;
        for (const pugi::xml_node data : childrenNamed(extended, "Data")) {
            names.push_back(attributeText(data, "name"));
            values.push_back(textIn(data, "value"));
        }
        for (const pugi::xml_node data : childrenNamed(childNamed(extended, "SchemaData"), "SimpleData")) {
            names.push_back(attributeText(data, "name"));
            values.emplace_back(data.text().get());
        }
        if (const auto column = nameColumnIn({0, names}); column && mark_.place.name.empty()) {
            mark_.place.name = decodedText(trimmed(values[*column]));
        }
        terms_ = file.termsFrom(names, values, mark_.place.name);
    }

    void readLine(pugi::xml_node node) {
        file.sheet.title = mark_.place.name;
        for (const GeoPoint position : tuplesIn(textIn(node, "coordinates"))) {
            line.push_back({{"", position}});
        }
        const std::vector<pugi::xml_node> times = childrenNamed(node, "when");
        std::size_t index = 0;
        for (const pugi::xml_node coord : childrenNamed(node, "coord")) {
            // An empty one marks a time at which there was no fix.
            if (const std::vector<std::string_view> parts = wordsIn(coord.text().get()); !parts.empty()) {
                const std::vector<GeoPoint> position =
                    tuplesIn(parts.size() > 1 && !contains(parts[0], ",")
                                 ? std::string(parts[0]) + ',' + std::string(parts[1])
                                 : coord.text().get());
                line.push_back({{"", position.front()},
                                file.timeFrom(index < times.size() ? trimmed(times[index].text().get()) : "")});
            }
            ++index;
        }
    }

    /// Of the line's parts.
    pugi::xml_node holder_;
    LinePoint mark_;
    StopTerms terms_;
};

void addTimeSpan(pugi::xml_node mark, UtcTime begin, UtcTime end) {
    const pugi::xml_node span = mark.append_child("TimeSpan");
    addText(span, "begin", formatTime(begin));
    addText(span, "end", formatTime(end));
}

std::string tupleOf(GeoPoint position) {
    return longitudeText(position.lon) + ',' + decimalText(position.lat);
}

pugi::xml_node addFeature(pugi::xml_node parent, const char* kind, const std::string& name, bool isShown,
                          const Message& about = {}) {
    const pugi::xml_node feature = parent.append_child(kind);
    addText(feature, "name", name);
    addText(feature, "visibility", isShown ? "1" : "0");
    if (!about.text().empty()) {
        // Viewers read a description as HTML.
        addText(feature, "description", replaced(replaced(about.text(), "&", "&amp;"), "<", "&lt;"));
    }
    return feature;
}

void addLine(pugi::xml_node mark, const char* colour, const std::vector<GeoPoint>& points) {
    const pugi::xml_node style = mark.append_child("Style").append_child("LineStyle");
    addText(style, "color", colour);
    addText(style, "width", "3");
    std::string tuples;
    for (const GeoPoint point : points) {
        tuples += (tuples.empty() ? "" : " ") + tupleOf(point);
    }
    const pugi::xml_node line = mark.append_child("LineString");
    addText(line, "tessellate", "1");
    addText(line, "coordinates", tuples);
}

void addMonths(pugi::xml_node folder, const Track& track) {
    // Viewers join points by great circles, which over this distance keep to the rhumb line.
    constexpr double longestKm = 25;
    for (Month month = monthOf(track.front().time); firstDayOf(month) < track.back().time;
         month = nextMonth(month)) {
        const Track part = densified(partOf(track, std::max<UtcTime>(firstDayOf(month), track.front().time),
                                            std::min<UtcTime>(firstDayOf(nextMonth(month)), track.back().time)),
                                     longestKm);
        std::vector<GeoPoint> points(part.size());
        std::ranges::transform(part, points.begin(), &TrackPoint::position);
        if (lengthKm(part) > 0) {
            const pugi::xml_node mark = addFeature(folder, "Placemark", formatMonth(month), true);
            addTimeSpan(mark, part.front().time, part.back().time);
            addLine(mark, indexInYear(month) % 2 == 0 ? "ff1a70e8" : "ffb05cd4", points);
        }
    }
}

} // namespace

RouteFile parseKml(const XmlInput& document) {
    KmlWalker walker;
    document.root().traverse(walker);
    RouteFile file = std::move(walker.file);

    const auto positionOf = [](const LinePoint& point) { return point.place.position; };
    const bool marksAreTheLine =
        file.lines == 0 || std::ranges::equal(walker.line, walker.marks, {}, positionOf, positionOf);
    for (const LinePoint& mark : walker.marks) {
        if (!mark.place.name.empty()) {
            file.waypoints.push_back(mark.place);
        }
    }
    file.waypoints.resize(file.lines > 0 ? file.waypoints.size() : 0);
    for (std::size_t i = 0; marksAreTheLine && i < walker.line.size(); ++i) {
        walker.marks[i].arrive = walker.marks[i].arrive ? walker.marks[i].arrive : walker.line[i].arrive;
    }
    file.sheet.points = std::move(marksAreTheLine ? walker.marks : walker.line);
    file.takeTermsOf(walker.markTerms);
    return file;
}

std::string toKml(const Line& sheet) {
    const XmlOutput document("kml", "http://www.opengis.net/kml/2.2");
    pugi::xml_node top = addFeature(document.root(), "Document", sheet.title, true, joined(sheet.notices, " "));
    if (sheet.speedKmh) {
        const pugi::xml_node speed = top.append_child("ExtendedData").append_child("Data");
        addAttribute(speed, "name", "polynya_speed_kmh");
        addText(speed, "value", decimalText(*sheet.speedKmh));
    }
    const bool hasMonths = sheet.isTimed() && sheet.speedKmh &&
                           sheet.points.back().lastTime() <= latestArrival(*sheet.points.front().arrive);
    if (sheet.points.size() > 1) {
        addLine(addFeature(top, "Placemark", sheet.title, !hasMonths), "ff1a70e8", positionsOf(sheet.places()));
    }
    if (hasMonths) {
        addMonths(addFeature(top, "Folder", "Months", true), sheet.track());
    }
    const pugi::xml_node folder = addFeature(top, "Folder", "Points and waits", true);
    for (const LinePoint& point : sheet.points) {
        pugi::xml_node mark = addFeature(folder, "Placemark", point.place.name, point.isStop || point.leave,
                                         point.leave ? point.waitDescription() : Message());
        if (point.leave) {
            addTimeSpan(mark, *point.arrive, *point.leave);
        } else if (point.arrive) {
            addText(mark.append_child("TimeStamp"), "when", formatTime(*point.arrive));
        }
        addText(mark.append_child("Point"), "coordinates", tupleOf(point.place.position));
    }
    return document.text();
}

} // namespace polynya
