#include "app/cli/commands.h"
#include "app/mission/data_report.h"
#include "planner/base/text.h"
#include "planner/io/routes/journey_json.h"
#include "widgets/map/viewport.h"

#include <fmt/format.h>

#include <iostream>

namespace polynya {
namespace {

/// Characters are about twice as tall as they are wide.
std::string sketchOf(const DataSample& sample, const Areas& land) {
    constexpr std::string_view shades = " .:-=+*%@";
    Viewport view{.size = {640, 480}};
    view.fit(sample.extent, 0);
    std::string text;
    for (int y = 10; y < view.size.height(); y += 20) {
        for (int x = 5; x < view.size.width(); x += 10) {
            const GeoPoint point = view.toGeo(QPointF(x, y));
            const auto share = sample.shareAt(point);
            text += land.contains(point)
                        ? '#'
                        : (share ? shades[static_cast<std::size_t>(std::ceil(*share * (shades.size() - 1)))] : '?');
        }
        text += '\n';
    }
    return text + "# is land, ? has no value, and \"" + std::string(shades) + "\" run from least to most.\n";
}

Json jsonOfData(const Ocean& ocean, FileKind kind) {
    const Reading& reading = readingsOf(ocean, kind).front();
    Json json{
        {"kind", lowerCase(titleOf(kind).text())}, {"file", reading.file},          {"variable", reading.variable},
        {"other_variables", reading.others},       {"units", reading.units.text()}, {"grid", reading.grid.text()},
        {"dates_from", reading.dates.text()},      {"dates", Json::array()},        {"gaps", Json::array()}};
    const auto add = [&](const char* key, UtcDay begin, UtcDay end) {
        json[key].push_back({{"first", formatDate(begin)}, {"last", formatDate(end - std::chrono::days(1))}});
    };
    for (const Hemisphere hemisphere : {Hemisphere::South, Hemisphere::North}) {
        if (const auto span = ocean.ice->span(hemisphere); span && kind == FileKind::Ice) {
            add("dates", span->first, span->second);
            std::ranges::for_each(ocean.ice->gaps(hemisphere),
                                  [&](const IcePeriod& gap) { add("gaps", gap.begin, gap.end); });
        }
    }
    if (const auto span = ocean.currents->span(); span && kind == FileKind::Currents) {
        add("dates", span->first, span->second);
    }
    return json;
}

} // namespace

Report runInfo(const Options& options, const CommandOptions& own, Warnings& warnings) {
    OceanSources sources = missionFrom(options, warnings).sources;
    for (const std::string& path : own.places) {
        const std::vector<FileKind> kinds = recognise(path);
        // Reading it as what the hints are for, or as ice, says why it was not recognised.
        const FileKind hinted = sources.currentHints != ReadHints{}
                                    ? FileKind::Currents
                                    : (sources.depthHints != ReadHints{} ? FileKind::Seabed : FileKind::Ice);
        for (const FileKind kind :
             kinds.empty() || kinds.front() > FileKind::Seabed || options.iceHints != ReadHints{}
                 ? std::vector{hinted}
                 : kinds) {
            if (kind == FileKind::Ice) {
                sources.ice.emplace_back(path, options.iceHints);
            } else {
                std::vector<Path> paths = pathsOf(sources, kind);
                paths.emplace_back(path);
                setPaths(sources, kind, paths);
            }
        }
    }
    Report report;
    for (const FileKind kind : {FileKind::Ice, FileKind::Currents, FileKind::Seabed}) {
        if (!pathsOf(sources, kind).empty()) {
            const Ocean ocean = oceanOf({onlyOf(sources, kind)}, warnings);
            report.json["data"].push_back(jsonOfData(ocean, kind));
            report.text +=
                fmt::format("{}\n  {}\n{}\n", titleOf(kind).text(), joined(describe(ocean, kind), "\n  ").text(),
                            sketchOf(sampleOf(ocean, kind), *ocean.land));
        }
    }
    if (report.text.empty()) {
        throw Problem(ProblemCode::BadUsage, say("info needs a file or folder of ice, currents or depth."));
    }
    return report;
}

} // namespace polynya
