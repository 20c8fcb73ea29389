#include "planner/io/logs/track_log.h"

#include "planner/base/text.h"
#include "planner/io/backends/xml.h"

namespace polynya {
namespace {

/// From KML's "lon,lat,height", or the same with blanks.
GeoPoint kmlPositionIn(const std::string& text) {
    const std::string spaced = replaced(text, ",", " ");
    const std::vector<std::string_view> words = wordsIn(spaced);
    return words.size() < 2 ? GeoPoint{NAN, NAN}
                            : GeoPoint{parseNumber(words[1]).value_or(NAN), parseNumber(words[0]).value_or(NAN)};
}

class TimedPointFinder : public pugi::xml_tree_walker {
public:
    bool for_each(pugi::xml_node& node) override {
        const std::string_view name = localName(node);
        if (name == "trkpt" || name == "wpt" || name == "rtept") {
            add(textIn(node, "time"), positionAttributes(node));
        } else if (name == "Placemark" && !childNamed(node, "Point").empty()) {
            const std::string stamp = textIn(childNamed(node, "TimeStamp"), "when");
            add(stamp.empty() ? textIn(childNamed(node, "TimeSpan"), "begin") : stamp,
                kmlPositionIn(textIn(childNamed(node, "Point"), "coordinates")));
        } else if (name == "Track") {
            const std::vector<pugi::xml_node> times = childrenNamed(node, "when");
            const std::vector<pugi::xml_node> places = childrenNamed(node, "coord");
            for (std::size_t i = 0; i < std::min(times.size(), places.size()); ++i) {
                add(times[i].child_value(), kmlPositionIn(places[i].child_value()));
            }
        }
        return true;
    }

    LogFile log;
    std::size_t unreadable = 0;

private:
    void add(const std::string& time, GeoPoint position) {
        const bool isPlace = std::abs(position.lat) <= 90 && std::abs(position.lon) <= 360;
        if (!time.empty() && !(isPlace && succeeds([&] { log.fixes.push_back({parseTime(time), position}); }))) {
            ++unreadable;
        }
    }
};

} // namespace

std::optional<LogFile> parseTrackLog(std::string_view bytes, const Path& name) {
    const XmlInput document(bytes, name);
    if (const std::string_view root = localName(document.root()); root != "gpx" && root != "kml") {
        return std::nullopt;
    }
    TimedPointFinder finder;
    document.root().traverse(finder);
    if (finder.unreadable > 0) {
        finder.log.warnings.push_back(
            say("Points of %1 whose time or position cannot be read were left out (%2 in all).", name.string(),
                finder.unreadable));
    }
    return std::move(finder.log);
}

} // namespace polynya
