#include "tests/support/safety_oracle.h"

#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"
#include "planner/ocean/ice_chances.h"

#include <QRegularExpression>

namespace polynya {
namespace {

constexpr std::chrono::days oracleHold(3);
constexpr std::chrono::hours oracleDive(6);

double unpackDegrees(const QString& text) {
    const double packed = text.toDouble();
    const double degrees = std::trunc(packed / 100);
    return degrees + (packed - 100 * degrees) / 60;
}

QList<QStringList> findMatches(const QString& text, const char* pattern) {
    QList<QStringList> matches;
    for (const auto& match : QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text)) {
        matches << match.capturedTexts();
    }
    return matches;
}

/// The time after `label`, which a comment may wrap across lines.
std::optional<UtcTime> findCommentTime(const QString& text, const char* label) {
    const QString joinedComments = QString(text).replace(QRegularExpression("\n[#/] *"), " ");
    const auto matches = findMatches(joinedComments, qPrintable(QString(label) + " (\\S+Z)"));
    return matches.isEmpty() ? std::nullopt : std::optional(parseTime(matches.front()[1].toStdString()));
}

struct ParsedGotoList {
    explicit ParsedGotoList(const QString& text)
        : legCount(findMatches(text, R"(num_legs_to_run\S+ (\S+))").at(0)[1].toInt()),
          radiusKm(findMatches(text, R"(list_when_wpt_dist\S+ (\S+))").at(0)[1].toDouble() / 1000),
          release(findCommentTime(text, "Release on")) {
        for (const QStringList& point : findMatches(text, R"(^(-?[\d.]+) (-?[\d.]+) #)")) {
            points.push_back({unpackDegrees(point[2]), unpackDegrees(point[1])});
        }
        if (const auto section =
                findMatches(QString(text).replace(QRegularExpression("\n# *"), " "), R"(last leg of pass (\d+))");
            !section.isEmpty()) {
            passCount = section.front()[1].toInt();
        }
    }

    int legCount;
    double radiusKm;
    std::optional<UtcTime> release;
    std::vector<GeoPoint> points;
    /// Set for a section's loop, whose points make two passes.
    int passCount = 0;
};

} // namespace

std::string SafetyOracle::findPointFault(const TrackPoint& at) const {
    const auto describe = [&](const char* fault) {
        return fault + (" at " + formatPosition(at.position)) + " " + formatTime(at.time);
    };
    const auto getNearestStopKm = [&](GeoPoint point, const auto& counts) {
        double km = INFINITY;
        for (const Stop& stop : request_.stops) {
            km = counts(stop.place.position) ? std::min(km, greatCircleKm(stop.place.position, point)) : km;
        }
        return km;
    };
    const Limits& limits = request_.limits;
    if (ocean_.land->contains(at.position)) {
        return describe("on land");
    }
    if (at.time <= wayOutEnd_) {
        return "";
    }
    if (ocean_.keepOut && ocean_.keepOut->contains(at.position)) {
        return describe("in a keep-out area");
    }
    const auto isShallow = [&](GeoPoint point) { return !(ocean_.seabed->depthM(point) >= limits.minDepthM); };
    // A leg may touch the limiting contour, and two integrations of it differ by some metres.
    constexpr double depthToleranceM = 0.5;
    if (limits.minDepthM > 0 && !(ocean_.seabed->depthM(at.position) >= limits.minDepthM - depthToleranceM) &&
        getNearestStopKm(at.position, isShallow) > 54) {
        return describe("too shallow");
    }
    const IceChances chances(*ocean_.ice, dayOf(at.time), hemisphereOf(at.position), limits.phiPercent);
    if (chances.at(at.position).value_or(1) > 0.51) {
        return describe("in ice that is charted or likely");
    }
    for (const IcebergReport& berg : ocean_.icebergs) {
        const double ageDays = daysBetween(berg.time, at.time);
        double radiusKm = berg.lengthKm + 2 + 5 * std::clamp(ageDays, 0.0, limits.icebergDays);
        // An expired zone may shrink to exclude a stop.
        if (ageDays >= limits.icebergDays) {
            radiusKm =
                std::min(radiusKm, 0.95 * getNearestStopKm(berg.position, [](GeoPoint) { return true; }) - 3);
        }
        if (ageDays >= -7 && greatCircleKm(berg.position, at.position) < radiusKm - 0.05) {
            return describe("in an iceberg's zone");
        }
    }
    return "";
}

std::string SafetyOracle::findHoldFault(TrackPoint& vehicle, UtcTime end) const {
    for (; vehicle.time < end; vehicle.time = std::min(end, vehicle.time + std::chrono::hours(4))) {
        if (std::string fault = findPointFault(vehicle); !fault.empty()) {
            return "holding " + fault;
        }
    }
    return "";
}

std::string SafetyOracle::findLegFault(TrackPoint& vehicle, GeoPoint target, double radiusKm) const {
    constexpr double stepKm = 0.5;
    // Where the current forbids the direct heading, the vehicle waits for it to change.
    constexpr int maxStalledHours = 24 * 30;
    for (int stalledHours = 0;
         greatCircleKm(vehicle.position, target) > radiusKm + 1e-6 && stalledHours < maxStalledHours;) {
        const double bearing = bearingBetween(vehicle.position, target);
        const EastNorth ahead{std::sin(bearing * radiansPerDegree), std::cos(bearing * radiansPerDegree)};
        const EastNorth current = ocean_.currents->at(vehicle.time)->at(vehicle.position);
        const double across = current.east * ahead.north - current.north * ahead.east;
        const double kmh = current.east * ahead.east + current.north * ahead.north +
                           std::sqrt(request_.speedKmh * request_.speedKmh - across * across);
        if (kmh > 0.02) {
            const double km = std::min({stepKm, kmh, greatCircleKm(vehicle.position, target) - radiusKm});
            vehicle = {travelled(vehicle.position, bearing, km), plusHours(vehicle.time, km / kmh)};
        } else {
            vehicle.time += std::chrono::hours(1);
            ++stalledHours;
        }
        if (std::string fault = findPointFault(vehicle); !fault.empty()) {
            return fault;
        }
    }
    return "";
}

std::string SafetyOracle::findTrackFault(const Track& track) const {
    for (std::size_t i = 1; i < track.size(); ++i) {
        const double hours = hoursBetween(track[i - 1].time, track[i].time);
        const RhumbLine line(track[i - 1].position, track[i].position);
        const int steps = hours > 0 ? static_cast<int>(std::max(line.lengthKm(), hours / 4)) + 1 : 0;
        for (int step = 0; step < steps; ++step) {
            const double fraction = (step + 0.5) / steps;
            if (std::string fault =
                    findPointFault({line.at(fraction), plusHours(track[i - 1].time, fraction * hours)});
                !fault.empty()) {
                return fault;
            }
        }
    }
    TrackPoint vehicle = track.back();
    return findHoldFault(vehicle, vehicle.time + oracleHold);
}

std::string SafetyOracle::findSlocumFault(std::span<const OutputFile> lists) const {
    TrackPoint vehicle{request_.start().position, request_.depart};
    for (const OutputFile& file : lists) {
        const ParsedGotoList list(QString::fromStdString(file.bytes));
        const std::size_t pointCount = list.points.size();
        const std::size_t legCount = list.legCount > 0 ? list.legCount : pointCount;
        // The last leg of a section is in the next list.
        const std::size_t flownCount = list.passCount > 0 ? pointCount * list.passCount / 2 - 1 : legCount;
        std::string fault;
        for (std::size_t leg = 0; leg < flownCount && fault.empty(); ++leg) {
            fault = findLegFault(vehicle, list.points[leg % pointCount], list.radiusKm);
        }
        // A re-read at the last point wraps the furthest.
        TrackPoint wrapping = vehicle;
        const std::size_t resumeIndex =
            std::ranges::find(list.points, list.points.back()) - list.points.begin() + 1;
        for (std::size_t leg = 0; list.legCount != -1 && leg < legCount && fault.empty(); ++leg) {
            fault = findLegFault(wrapping, list.points[(resumeIndex + leg) % pointCount], list.radiusKm);
            fault.insert(0, fault.empty() ? "" : "after a re-read, ");
        }
        if (fault.empty() && list.release) {
            fault = *list.release - vehicle.time < oracleDive / 2 ? "a hold is shorter than a dive"
                                                                  : findHoldFault(vehicle, *list.release);
        }
        if (!fault.empty()) {
            return file.path.string() + ": " + fault;
        }
    }
    return findHoldFault(vehicle, vehicle.time + oracleHold);
}

std::string SafetyOracle::findSeagliderFault(const OutputFile& targets) const {
    const QString text = QString::fromStdString(targets.bytes).section("Escapes, off the route", 0, 0);
    const QString comments = QString(text).replace(QRegularExpression("\n/ *"), " ");
    const QList<QStringList> rows = findMatches(text, R"(^(\S+) lat=(\S+) lon=(\S+) radius=(\S+) goto=(\S+))");
    TrackPoint vehicle{request_.start().position, request_.depart};
    const auto findRowFault = [&](const QStringList& row) {
        return findLegFault(vehicle, {unpackDegrees(row[2]), unpackDegrees(row[3])}, row[4].toDouble() / 1000);
    };
    const QList<QStringList> sections = findMatches(comments, R"(last leg of pass (\d+))");
    for (qsizetype index = 0, sectionIndex = 0; index < rows.size(); ++index) {
        const qsizetype loopEnd =
            std::ranges::find_if(rows.begin() + index + 1, rows.end(),
                                 [&](const QStringList& row) { return row[5] == rows[index][1]; }) -
            rows.begin();
        std::string fault;
        if (loopEnd < rows.size()) {
            const qsizetype loopSize = loopEnd + 1 - index;
            const qsizetype legCount = loopSize * sections.at(sectionIndex++)[1].toInt() / 2 - 1;
            for (qsizetype leg = 0; leg < legCount && fault.empty(); ++leg) {
                fault = findRowFault(rows[index + leg % loopSize]);
            }
            index = loopEnd;
        } else {
            fault = findRowFault(rows[index]);
            if (const auto release =
                    findCommentTime(text, qPrintable("HOLD at " + rows[index][1] + "\\. Release on"));
                release && fault.empty()) {
                fault = *release - vehicle.time < oracleDive / 2 ? "a hold is shorter than a dive"
                                                                 : findHoldFault(vehicle, *release);
            }
        }
        if (!fault.empty()) {
            return rows[index][1].toStdString() + ": " + fault;
        }
    }
    return findHoldFault(vehicle, vehicle.time + oracleHold);
}

} // namespace polynya
