#include "planner/io/logs/slocum_log.h"

#include "planner/base/text.h"
#include "planner/io/backends/xml.h"
#include "planner/io/tables/table_times.h"

#include <map>
#include <memory>

namespace polynya {
namespace {

std::optional<std::string_view> textAfter(std::string_view line, std::string_view label) {
    const std::size_t at = line.find(label);
    return at == std::string_view::npos ? std::nullopt : std::optional(line.substr(at + label.size()));
}

/// Of a line that ends "43.4 secs ago". Empty for what has never been measured, whose age is 1e+308.
std::optional<double> ageSecondsIn(std::span<const std::string_view> words) {
    constexpr double oldestSeconds = 1e8;
    const auto age =
        words.size() >= 3 && words.back() == "ago" ? parseNumber(words[words.size() - 3]) : std::nullopt;
    return age >= 0 && age < oldestSeconds ? age : std::nullopt;
}

/// One printing of the glider's state, from its clock to the next.
class SurfaceDialog {
public:
    explicit SurfaceDialog(UtcTime clock) : clock_(clock) {}

    void read(std::string_view line) {
        if (const auto location = textAfter(line, "GPS Location:")) {
            // The letters are always N and E.
            const std::vector<std::string_view> words = wordsIn(*location);
            const auto age = ageSecondsIn(words);
            const auto position =
                words.size() == 8 ? unpackedPosition(parseNumber(words[0]), parseNumber(words[2])) : std::nullopt;
            fixAgeSeconds_ = age.value_or(0);
            position_ = age ? position : std::nullopt;
        } else if (const auto sensor = textAfter(line, "sensor:")) {
            const std::vector<std::string_view> words = wordsIn(textAfter(*sensor, "=").value_or(""));
            if (const auto age = ageSecondsIn(words); age && words.size() == 4 && parseNumber(words[0])) {
                sensors_[std::string(trimmed(sensor->substr(0, sensor->find('('))))] = {*parseNumber(words[0]),
                                                                                        *age};
            }
        }
    }

    void addTo(LogFile& log) const {
        if (!position_) {
            return;
        }
        Fix fix{.time = clock_ - std::chrono::seconds(std::llround(fixAgeSeconds_)), .position = *position_};
        fix.volts = valueOf("m_battery");
        fix.usedAh = valueOf("m_coulomb_amphr_total");
        fix.leftPercent = valueOf("m_lithium_battery_relative_charge");
        // The final value is worked out only as the glider leaves, so on a call it is of the dive before.
        const auto current = currentKmhOf(valueOf("m_water_vx"), valueOf("m_water_vy"));
        setSlocumCurrent(fix,
                         current ? current : currentKmhOf(valueOf("m_final_water_vx"), valueOf("m_final_water_vy")),
                         valueOf("m_gps_mag_var"));
        log.fixes.push_back(fix);
    }

private:
    struct Sensor {
        double value;
        double ageSeconds;
    };

    /// Unless it was measured so long before or after the fix that it belongs to another.
    std::optional<double> valueOf(const char* name) const {
        constexpr double farthestSeconds = 12 * 3600;
        const auto found = sensors_.find(name);
        return found != sensors_.end() && std::abs(found->second.ageSeconds - fixAgeSeconds_) < farthestSeconds
                   ? std::optional(found->second.value)
                   : std::nullopt;
    }

    UtcTime clock_;
    std::optional<GeoPoint> position_;
    double fixAgeSeconds_ = 0;
    std::map<std::string, Sensor> sensors_;
};

/// As a child, or as an attribute.
std::string fieldOf(pugi::xml_node node, const char* name) {
    const std::string child = textIn(node, name);
    return child.empty() ? std::string(trimmed(attributeText(node, name))) : child;
}

std::optional<double> leadingNumber(const std::string& text) {
    const std::vector<std::string_view> words = wordsIn(text);
    return words.empty() ? std::nullopt : parseNumber(words.front());
}

} // namespace

bool isSlocumDialog(std::string_view text) {
    return contains(text, "Curr Time:") && contains(text, "GPS Location:");
}

LogFile parseSlocumDialog(std::string_view text) {
    LogFile log;
    std::unique_ptr<SurfaceDialog> dialog;
    const auto finish = [&] {
        if (dialog) {
            dialog->addTo(log);
        }
        dialog.reset();
    };
    for (const std::string_view line : linesIn(text)) {
        if (const auto name = textAfter(line, "Vehicle Name:")) {
            finish();
            log.vehicle = log.vehicle.empty() ? trimmed(*name) : log.vehicle;
        } else if (const auto clock = textAfter(line, "Curr Time:")) {
            finish();
            if (const auto time = parseCTime(*clock)) {
                dialog = std::make_unique<SurfaceDialog>(*time);
            }
        } else if (contains(line, "ABORT HISTORY") || contains(line, "Carrier Detect")) {
            // So that a call whose clock was garbled cannot take the last one's.
            finish();
        } else if (dialog) {
            dialog->read(line);
        }
    }
    finish();
    return log;
}

bool isGliderState(std::string_view text) {
    return contains(text.substr(0, 2000), "<gliderState");
}

LogFile parseGliderState(std::string_view text, const Path& name) {
    constexpr std::string_view opening = "<valid_location";
    constexpr std::string_view closing = "</valid_location>";
    constexpr std::size_t longestElement = 1000;
    LogFile log;
    // Each is read by itself, since the server is often in the middle of writing the file.
    for (std::size_t at = text.find(opening); at != std::string_view::npos; at = text.find(opening, at + 1)) {
        std::string_view element = text.substr(at, longestElement);
        const std::size_t tagEnd = element.find('>');
        const bool isEmpty = tagEnd != std::string_view::npos && element[tagEnd - 1] == '/';
        if (!isEmpty && !contains(element, closing)) {
            continue;
        }
        element = element.substr(0, isEmpty ? tagEnd + 1 : element.find(closing) + closing.size());
        succeeds([&] {
            const XmlInput location(element, name);
            const auto position = unpackedPosition(leadingNumber(fieldOf(location.root(), "lat")),
                                                   leadingNumber(fieldOf(location.root(), "lon")));
            std::string time = fieldOf(location.root(), "time");
            if (time.empty()) {
                const std::string_view before =
                    text.substr(at - std::min(at, longestElement), std::min(at, longestElement));
                const std::string_view clock =
                    textAfter(before.substr(std::min(before.rfind("<surface_date_time>"), before.size())), ">")
                        .value_or("");
                time = clock.substr(0, clock.find('<'));
            }
            if (position) {
                const auto printed = parseCTime(time);
                log.fixes.push_back({printed ? *printed : parseTime(time), *position});
            }
        });
    }
    return log;
}

} // namespace polynya
