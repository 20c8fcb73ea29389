#include "app/window/map/cursor_readout.h"

#include "app/window/model/clock.h"
#include "planner/geo/sphere.h"
#include "planner/ocean/ice_chances.h"
#include "widgets/common/display_text.h"
#include "widgets/common/units.h"
#include "widgets/map/cell_layer.h"
#include "widgets/map/map_view.h"

namespace polynya {

CursorReadout::CursorReadout(const Clock& clock, MapView& map) : clock_(clock), map_(map) {
    setObjectName("readout");
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    connect(&map, &MapView::cursorMoved, this, &CursorReadout::pointAt);
    connect(&clock_, &Clock::changed, this, [this] { pointAt(position_); });
    connect(&probing_, &LatestJob::failed, this, &QLabel::clear);
}

void CursorReadout::pointAt(std::optional<GeoPoint> position) {
    position_ = position;
    if (!position || !map_.backdrop().ocean) {
        probing_.cancel();
        clear();
        return;
    }
    probing_.start(
        [backdrop = map_.backdrop(), at = *position, time = clock_.iceTime()](const std::stop_token&) {
            const Ocean& ocean = *backdrop.ocean;
            Reading reading{at, probe(ocean, at, time)};
            const UtcDay day = dayOf(time);
            const IceChartSource* source = reading.probe.iceSource;
            if (ocean.ice->hasForecast() && !ocean.ice->isCharted(day, hemisphereOf(at)) &&
                (source == nullptr || source->issued)) {
                reading.iceChance = IceChances(*ocean.ice, day, hemisphereOf(at)).at(at);
                if (const auto forecast = ocean.ice->forecastFor(day, hemisphereOf(at));
                    forecast && forecast->issuedAt(at)) {
                    reading.iceOrigin = say("forecast from %1", dateOf(*forecast->issuedAt(at)));
                }
            } else if (source != nullptr) {
                reading.iceOrigin = describeAge(*source, day);
            }
            reading.depthM = backdrop.layers.shows(MapLayer::Seabed) ? ocean.seabed->depthM(at) : std::nullopt;
            reading.reachDays = backdrop.reach ? backdrop.reach->daysTo(at) : std::nullopt;
            if (backdrop.layers.shows(MapLayer::PastIce)) {
                reading.openPercent = percentOf(
                    openChanceIn(*ocean.ice, monthOf(time), hemisphereOf(at), backdrop.phiPercent).at(at));
            }
            if (const CellOutline* cell = backdrop.cells ? cellAt(*backdrop.cells, at) : nullptr) {
                reading.cell = *cell;
                if (!cell->icePercent && cell->state == CellState::Open &&
                    ocean.ice->at(cell->node, time) > iceLevelOf(backdrop.phiPercent)) {
                    reading.cell->state = CellState::Closed;
                }
            }
            return reading;
        },
        [this](const Reading& reading) { setText(describe(reading)); });
}

QString CursorReadout::describe(const CellOutline& cell) {
    const double km = greatCircleKm(cell.corners.front(), cell.corners.back());
    const QStringList states{tr("Open cell of %1"), tr("Closed cell of %1"), tr("Land cell of %1")};
    const QStringList splits{"", tr("split near the way"), tr("split by a month's ice edge"),
                             tr("split by current"), tr("split by the coast")};
    QStringList parts{states[static_cast<int>(cell.state)].arg(distanceText(km, km < 10 ? 1 : 0)),
                      cell.icePercent && std::isfinite(*cell.icePercent)
                          ? tr("mean ice %1").arg(percentText(*cell.icePercent, 1))
                          : "",
                      splits[static_cast<int>(cell.split)]};
    parts.removeAll("");
    return parts.join(", ");
}

QString CursorReadout::describe(const Reading& reading) {
    const Probe& found = reading.probe;
    QStringList parts{positionText(reading.position)};
    if (found.isLand) {
        return parts.first() + "     " + tr("Land or ice shelf");
    }
    if (reading.iceChance) {
        parts << tr("Chance of ice %1").arg(percentText(100 * *reading.iceChance));
    } else {
        parts << (found.icePercent ? tr("Ice %1").arg(percentText(*found.icePercent, 1)) : tr("No ice data"));
    }
    if (reading.iceOrigin) {
        parts.last() += " (" + translated(*reading.iceOrigin) + ')';
    }
    parts << (found.currentKmh
                  ? tr("Current %1 towards %2")
                        .arg(speedText(found.currentKmh->length()), bearingText(bearingOf(*found.currentKmh)))
                  : tr("No current data"));
    if (reading.depthM) {
        parts << tr("Depth %1 m").arg(numberText(std::max(*reading.depthM, 0.0)));
    }
    if (reading.openPercent) {
        parts << tr("Ice in %1 of years").arg(percentText(100 - *reading.openPercent));
    }
    if (reading.reachDays) {
        parts << tr("Reached in %1 days").arg(numberText(*reading.reachDays));
    }
    if (reading.cell) {
        parts << describe(*reading.cell);
    }
    return parts.join("     ");
}

} // namespace polynya
