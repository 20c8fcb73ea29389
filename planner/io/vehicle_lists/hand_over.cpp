#include "planner/io/vehicle_lists/hand_over.h"

#include "planner/advice/hold_safety.h"
#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"
#include "planner/io/routes/export.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

namespace polynya {
namespace {

std::string paragraph(const std::string& lead, const std::string& text) {
    constexpr std::size_t widest = 100;
    return wrapped(text, widest, lead, std::string(lead.size(), ' '));
}

std::vector<std::string> listAssumedSettings(const VehicleExport& prepared, const Limits& limits, bool isSlocum) {
    std::vector<std::string> settings;
    if (isSlocum) {
        // The first point of a list may be steered for from its last.
        double farthestKm = 0;
        for (const Target& target : prepared.course.targets) {
            farthestKm = std::max(farthestKm, greatCircleKm(prepared.line.points.front().place.position,
                                                            target.point.place.position));
        }
        settings = {
            "u_use_current_correction is 1. Without it a cross-current bows each leg away from the checked line.",
            "The mission's goto_list behavior has args_from_file set to the number under which the lists are "
            "uploaded.",
            fmt::format("The abend behavior's max_wpt_distance is off, or above {:.0f} km.",
                        std::ceil(2 * farthestKm))};
    } else {
        settings = {
            "$HEADING is -1. Otherwise the targets file is ignored.",
            "$NAV_MODE is 1 or 2. Without current correction a cross-current bows each leg away from the checked "
            "line.",
            "$NOCOMM_ACTION includes 8. Otherwise a glider that loses communications does not fly its escape."};
    }
    if (const auto speedKmh = prepared.line.speedKmh; speedKmh && prepared.exported) {
        settings.push_back(fmt::format("The vehicle is trimmed for {:.2f} km/h ({:.2f} m/s) through the water.",
                                       *speedKmh, *speedKmh / kmhPerMetrePerSecond));
    }
    settings.push_back(limits.minDepthM > 0
                           ? fmt::format("Its altimeter or dive depth keeps it off the seabed in {:g} m of water, "
                                         "and in any shallower water that is noted below.",
                                         limits.minDepthM)
                           : "Its altimeter or dive depth keeps it off the seabed, which was not checked.");
    return settings;
}

} // namespace

OutputFile formatHandOver(const Line& sheet, const VehicleExport& prepared, std::span<const Message> steps,
                          const Limits& limits, bool isSlocum) {
    std::string text = "HAND-OVER SHEET\n" + paragraph("", sheet.title).substr(sheet.title.empty() ? 0 : 1) +
                       "\nWHAT TO DO (times are UTC)\n";
    for (std::size_t i = 0; i < steps.size(); ++i) {
        text += paragraph(fmt::format("{:2}.", i + 1), steps[i].text());
    }
    if (!prepared.holds.empty()) {
        text += "\nIF THE VEHICLE HEARS NOTHING MORE\n";
    }
    for (const VehicleExport::Hold& hold : prepared.holds) {
        text += paragraph(" -", hold.describe().text());
    }
    text += "\nVEHICLE SETTINGS THAT THE CHECKS ASSUME\n";
    for (const std::string& setting : listAssumedSettings(prepared, limits, isSlocum)) {
        text += paragraph(" -", setting);
    }
    text += "\nBEFORE YOU UPLOAD\n" +
            paragraph(" -", "No export has been tried on a real vehicle: run it in your simulator first.");
    if (isSlocum) {
        text += paragraph(" -", "After every upload, check the next waypoint. A list that is read again part-way "
                                "may wrap round from its last point to its first. "
                                "Those legs have been checked, but they lose time.");
    }
    for (const Message& notice : sheet.notices) {
        text += paragraph(" -", notice.text());
    }
    const auto row = [&](const std::string& name, const std::string& lat, const std::string& lon,
                         const std::string& due, const std::string& next, const std::string& escape,
                         const std::string& note) {
        text += trimmed(
            fmt::format("{:8}  {:>11} {:>11}  {:20}  {:8}  {:8}  {}", name, lat, lon, due, next, escape, note));
        text += '\n';
    };
    text += "\nTARGETS (positions in degrees and minutes, packed)\n";
    row("Name", "Latitude", "Longitude", "First due", "Next", isSlocum ? "" : "Escape", "Note");
    for (const Target& target : prepared.course.targets) {
        const LinePoint& point = target.point;
        const std::string own = fmt::format("{}", fmt::join(wordsIn(point.place.name), " "));
        row(target.name, formatPacked(point.place.position.lat), formatPacked(point.place.position.lon),
            point.arrive ? formatTime(*point.arrive) : "", target.next, target.escape,
            (own.empty() || own == target.name ? "" : own + ". ") + (target.isEscape ? "Escape only." : "") +
                (point.leave ? "Hold until " + formatTime(*point.leave) + '.' : ""));
    }
    const Path& first = prepared.files.front().path;
    return {first.parent_path() / ("handover_" + first.stem().string() + ".txt"), text};
}

std::optional<Message> leftoverWarning(const std::vector<OutputFile>& files) {
    const Path& first = files.front().path;
    if (first.filename().string().starts_with(trainingPrefix)) {
        return std::nullopt;
    }
    const bool isSlocum = routeFormatOf(first) == RouteFormat::Slocum;
    const std::string prefix = isSlocum ? "goto_l" : lowerCase(first.filename().string()) + '_';
    std::set<std::string> names;
    std::error_code ignored;
    for (const auto& entry : std::filesystem::directory_iterator(first.parent_path() / ".", ignored)) {
        const std::string name = entry.path().filename().string();
        const std::string stem =
            lowerCase(isSlocum && extensionOf(entry.path()) == ".ma" ? entry.path().stem().string() : name);
        if (stem.starts_with(prefix) && parseInteger(stem.substr(prefix.size()))) {
            names.insert(name);
        }
    }
    for (const OutputFile& file : files) {
        names.erase(file.path.filename().string());
    }
    if (names.empty()) {
        return std::nullopt;
    }
    return say("These lists lie in the same folder, but are not part of this route: %1. Do not send them to the "
               "vehicle with the others.",
               fmt::format("{}", fmt::join(names, ", ")));
}

} // namespace polynya
