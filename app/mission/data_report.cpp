#include "app/mission/data_report.h"

namespace polynya {
namespace {

std::vector<GeoPoint> extentOf(const Grid& grid) {
    constexpr int steps = 16;
    std::vector<GeoPoint> points;
    for (int row = 0; row <= steps; ++row) {
        for (int column = 0; column <= steps; ++column) {
            points.push_back(
                grid.position({(grid.columns() - 1.0) * column / steps, (grid.rows() - 1.0) * row / steps}));
        }
    }
    if (grid.wraps() || grid.wholeCap()) {
        const double lat = grid.reaches(Hemisphere::South) ? -57 : 57;
        return {{lat, 0}, {lat, 90}, {lat, 180}, {lat, -90}};
    }
    return points;
}

} // namespace

void copyKind(const OceanSources& from, OceanSources& to, FileKind kind) {
    if (kind == FileKind::Ice) {
        to.ice = from.ice;
    } else {
        setPaths(to, kind, pathsOf(from, kind));
        setHints(to, kind, hintsOf(from, kind));
    }
}

OceanSources onlyOf(const OceanSources& sources, FileKind kind) {
    OceanSources only{.diveM = sources.diveM, .region = sources.region};
    copyKind(sources, only, kind);
    return only;
}

ReadHints hintsOf(const OceanSources& sources, FileKind kind) {
    return kind == FileKind::Ice ? sharedHintsOf(sources.ice)
                                 : (kind == FileKind::Currents ? sources.currentHints : sources.depthHints);
}

void setHints(OceanSources& sources, FileKind kind, const ReadHints& hints) {
    if (kind == FileKind::Ice) {
        std::ranges::for_each(sources.ice, [&](DataSource& source) { source.hints = hints; });
    } else {
        (kind == FileKind::Currents ? sources.currentHints : sources.depthHints) = hints;
    }
}

const std::vector<Reading>& readingsOf(const Ocean& ocean, FileKind kind) {
    return kind == FileKind::Ice ? ocean.iceReadings
                                 : (kind == FileKind::Currents ? ocean.currentReadings : ocean.seabedReadings);
}

std::vector<Message> describe(const Ocean& ocean, FileKind kind) {
    std::vector<Message> lines;
    for (const Reading& reading : readingsOf(ocean, kind)) {
        lines.insert(lines.end(), {say("Variable: %1", reading.variable), say("Units: %1", reading.units),
                                   say("Grid: %1", reading.grid)});
        if (kind != FileKind::Seabed) {
            lines.push_back(say("Dates from: %1", reading.dates));
        }
    }
    std::ranges::move(coverageOf(kind, ocean), std::back_inserter(lines));
    return lines;
}

DataSample sampleOf(const Ocean& ocean, FileKind kind) {
    if (kind == FileKind::Ice) {
        const Hemisphere hemisphere = ocean.ice->span(Hemisphere::South) ? Hemisphere::South : Hemisphere::North;
        const UtcDay day = ocean.ice->span(hemisphere)->first;
        const IceCover cover = ocean.ice->coverOn(day, hemisphere);
        return {day, extentOf(cover.charts.front()->grid()), [cover](GeoPoint point) {
                    return cover.at(point) == unknownIce ? std::nullopt
                                                         : std::optional(1.0 * cover.at(point) / fullIce);
                }};
    }
    if (kind == FileKind::Currents) {
        const UtcDay day = ocean.currents->span() ? ocean.currents->span()->first : UtcDay();
        const auto field = ocean.currents->on(day);
        return {day, extentOf(*field->grid()), [field](GeoPoint point) {
                    return field->isMeasuredAt(point)
                               ? std::optional(std::min(field->at(point).length() / 1.8, 1.0))
                               : std::nullopt;
                }};
    }
    return {{}, extentOf(ocean.seabed->grid()), [seabed = ocean.seabed](GeoPoint point) {
                const auto depth = seabed->toDrawEvery(INFINITY).depthM(point);
                return depth ? std::optional(std::clamp(*depth / 5000, 0.0, 1.0)) : std::nullopt;
            }};
}

} // namespace polynya
