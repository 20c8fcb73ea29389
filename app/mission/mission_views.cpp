#include "app/mission/mission_views.h"

#include "app/mission/data_report.h"

#include <map>
#include <utility>

namespace polynya {
namespace {

std::vector<Path> OceanSources::* listOf(FileKind kind) {
    static const std::map<FileKind, std::vector<Path> OceanSources::*> lists{
        {FileKind::Currents, &OceanSources::currents},
        {FileKind::Coast, &OceanSources::land},
        {FileKind::KeepOut, &OceanSources::avoid},
        {FileKind::Icebergs, &OceanSources::icebergs}};
    return lists.at(kind);
}

Message datesFrom(UtcDay begin, UtcDay end) {
    const UtcDay last = end - std::chrono::days(1);
    return begin == last ? dateOf(begin) : say("%1 to %2", dateOf(begin), dateOf(last));
}

void addIceCoverage(const IceRecord& ice, Hemisphere hemisphere, std::vector<Message>& lines) {
    constexpr std::size_t mostGapsListed = 4;
    const auto span = ice.span(hemisphere);
    if (!span || ice.servesAnyDate()) {
        return;
    }
    lines.push_back(hemisphere == Hemisphere::South ? say("South: %1.", datesFrom(span->first, span->second))
                                                    : say("North: %1.", datesFrom(span->first, span->second)));
    if (const auto charted = ice.observed().span(hemisphere); !charted || charted->second < span->second) {
        lines.push_back(
            say("A forecast, not observed: %1.", datesFrom(charted ? charted->second : span->first, span->second)));
    }
    const std::vector<IcePeriod> gaps = ice.gaps(hemisphere);
    std::vector<Message> listed;
    for (const IcePeriod& gap : std::span(gaps).first(std::min(gaps.size(), mostGapsListed))) {
        listed.push_back(datesFrom(gap.begin, gap.end));
    }
    if (gaps.size() > listed.size()) {
        listed.push_back(say("and %1 more", gaps.size() - listed.size()));
    }
    lines.push_back(gaps.empty() ? say("No gaps.") : say("Gaps: %1.", joined(listed, "; ")));
}

} // namespace

std::vector<GeoPoint> pointsToShow(const MissionState& state, const Journey* journey) {
    std::vector<GeoPoint> points;
    std::ranges::transform(state.places(), std::back_inserter(points), &Place::position);
    if (journey != nullptr) {
        std::ranges::transform(journey->track, std::back_inserter(points), &TrackPoint::position);
    }
    if (state.watch.baseline) {
        std::ranges::transform(state.watch.baseline->track, std::back_inserter(points), &TrackPoint::position);
    }
    for (const Alternative& kept : state.alternatives) {
        std::ranges::transform(kept.journey->track, std::back_inserter(points), &TrackPoint::position);
    }
    return points;
}

std::vector<Message> coverageOf(FileKind kind, const Ocean& ocean) {
    std::vector<Message> lines;
    if (kind == FileKind::Ice) {
        addIceCoverage(*ocean.ice, Hemisphere::South, lines);
        addIceCoverage(*ocean.ice, Hemisphere::North, lines);
    } else if (const auto span = ocean.currents->span();
               kind == FileKind::Currents && !ocean.practice.currents && ocean.currents->fieldCount() > 0) {
        lines.push_back(span && ocean.currents->fieldCount() > 1
                            ? say("%1 fields, %2. Other dates take their mean.", ocean.currents->fieldCount(),
                                  datesFrom(span->first, span->second))
                            : say("One field, used for every date."));
    } else if (kind == FileKind::Icebergs && !ocean.icebergs.empty()) {
        const auto [first, last] = std::ranges::minmax(ocean.icebergs, {}, &IcebergReport::time);
        lines.push_back(say("%1 reports, %2.", ocean.icebergs.size(),
                            datesFrom(dayOf(first.time), dayOf(last.time) + std::chrono::days(1))));
    }
    return lines;
}

std::vector<DataSource> OceanSources::* getSourceListMember(FileKind kind) {
    return kind == FileKind::Ice ? &OceanSources::ice
                                 : (kind == FileKind::Imagery ? &OceanSources::images : nullptr);
}

std::vector<Path> pathsOf(const OceanSources& sources, FileKind kind) {
    if (const auto stack = getSourceListMember(kind)) {
        return pathsOf(sources.*stack);
    }
    if (kind == FileKind::Seabed) {
        return sources.depth ? std::vector{*sources.depth} : std::vector<Path>{};
    }
    return sources.*listOf(kind);
}

void setPaths(OceanSources& sources, FileKind kind, std::vector<Path> paths) {
    sources.isStillWater = sources.isStillWater && kind != FileKind::Currents;
    if (const auto stack = getSourceListMember(kind)) {
        (sources.*stack).assign(paths.begin(), paths.end());
    } else if (kind == FileKind::Seabed) {
        sources.depth = paths.empty() ? std::nullopt : std::optional(paths.back());
    } else {
        sources.*listOf(kind) = std::move(paths);
    }
}

void addSources(std::vector<DataSource>& stack, std::span<const DataSource> added) {
    for (const DataSource& source : added) {
        if (const auto known = std::ranges::find(stack, source.path, &DataSource::path); known != stack.end()) {
            *known = source;
        } else {
            stack.push_back(source);
        }
    }
}

void addPaths(OceanSources& sources, FileKind kind, const std::vector<Path>& paths) {
    if (const auto stack = getSourceListMember(kind)) {
        std::ranges::copy_if(paths, std::back_inserter(sources.*stack), [&](const Path& path) {
            return std::ranges::count(sources.*stack, path, &DataSource::path) == 0;
        });
        return;
    }
    // Currents must share one grid, so new ones replace the old.
    std::vector<Path> all = kind == FileKind::Currents ? std::vector<Path>{} : pathsOf(sources, kind);
    std::erase_if(all, [&](const Path& path) { return std::ranges::count(paths, path) > 0; });
    all.insert(all.end(), paths.begin(), paths.end());
    setPaths(sources, kind, std::move(all));
    if (kind <= FileKind::Seabed) {
        setHints(sources, kind, {});
    }
}

Message titleOf(FileKind kind) {
    return std::array{
        say("Ice"),      say("Currents"), say("Seabed"),    say("Coast"), say("Keep-out areas"),
        say("Icebergs"), say("Images"),   say("Waypoints"), say("Route"), say("Logs")}[static_cast<int>(kind)];
}

Message standInFor(const OceanSources& sources, FileKind kind) {
    if (kind >= FileKind::KeepOut) {
        return say("No file");
    }
    return kind == FileKind::Currents && sources.isStillWater ? say("Still water")
           : kind == FileKind::Coast                          ? say("Built in, and good to a few km")
                                                              : say("Practice data, not for navigation");
}

} // namespace polynya
