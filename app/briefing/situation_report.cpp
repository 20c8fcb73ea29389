#include "app/briefing/situation_report.h"

#include "app/mission/mission_views.h"
#include "planner/mission/status_text.h"
#include "planner/rules/validation.h"
#include "widgets/common/display_text.h"
#include "widgets/map/kept_journeys.h"
#include "widgets/map/map_picture.h"
#include "widgets/panels/watch_tables.h"

#include <QCoreApplication>

namespace polynya {
namespace {

struct SituationText {
    Q_DECLARE_TR_FUNCTIONS(Situation)
};

// These keep it to one page.
constexpr std::size_t mostAlertsPrinted = 4;
constexpr std::size_t mostEntriesPrinted = 4;
constexpr qsizetype longestPrinted = 330;

QString shortened(const QString& text, qsizetype most) {
    const QString line = text.simplified();
    return line.size() > most ? line.left(most) + "…" : line;
}

TextRows headed(QStringList headings, std::vector<QStringList> rows) {
    const std::size_t count = rows.size();
    return {std::move(headings), count, [rows = std::move(rows)](std::size_t i) { return rows[i]; }};
}

} // namespace

Situation gatherSituation(const Ocean& ocean, const MissionState& mission, std::shared_ptr<const Logbook> logbook,
                          const MissionStatus& status, const std::stop_token& stop) {
    constexpr double legendPixels = 150;
    const Limits& limits = mission.settings.limits;
    Situation situation{
        mission, std::move(logbook), status, {ocean, dayOf(status.now), limits.phiPercent, limits.icebergDays}};
    situation.backdrop.iceMarginKm = limits.iceMarginKm;
    situation.backdrop.minDepthM = limits.minDepthM;
    situation.backdrop.layers[MapLayer::Waypoints].isShown = false;
    situation.backdrop.layers[MapLayer::Currents].isShown = false;
    situation.backdrop.layers.isLegendOpen = true;
    std::vector<GeoPoint> points = pointsToShow(mission, mission.watch.route.get());
    std::ranges::transform(situation.logbook->fixes, std::back_inserter(points), &Fix::position);
    for (const Drift::Day& day : status.drift.value_or(Drift{}).days) {
        points.push_back(day.centre.position);
    }
    Viewport viewport{.size = {860, 460}};
    viewport.fit(points, legendPixels);
    situation.map = paintBackdrop(situation.backdrop, viewport, 2, stop);
    return situation;
}

PdfPages pagesOf(const Situation& situation) {
    const auto& [mission, logbook, status, backdrop, map] = situation;
    const QString vehicle = shortened(
        QString::fromStdString(logbook->vehicle.empty() ? mission.settings.vehicleName : logbook->vehicle), 20);
    PdfPages pages((vehicle.isEmpty() ? "" : vehicle + ": ") +
                       SituationText::tr("Situation at %1 UTC").arg(timeText(status.now)),
                   translated(makePracticeNotice(*backdrop.ocean, mission.settings.limits).value_or(Message())));
    TextRows alerts = headed(
        {status.alerts.size() > mostAlertsPrinted
             ? SituationText::tr("The first %1 of %2 alerts").arg(mostAlertsPrinted).arg(status.alerts.size())
             : SituationText::tr("Alerts")},
        {});
    alerts.count = std::clamp<std::size_t>(status.alerts.size(), 1, mostAlertsPrinted);
    alerts.row = [all = status.alerts](std::size_t i) {
        return QStringList{all.empty() ? SituationText::tr("None")
                                       : shortened(translated(all[i].message), longestPrinted)};
    };
    alerts.isFlagged = [hasAny = !status.alerts.empty()](std::size_t) { return hasAny; };
    pages.addTable(alerts);

    std::vector<QStringList> lines;
    for (const auto& [label, value] : linesOf(status)) {
        lines.push_back({translated(label), shortened(translated(value), longestPrinted / 3)});
    }
    pages.addTable(headed({SituationText::tr("Status"), ""}, std::move(lines)));

    Overlay overlay{.stops = placesOf(mission.watch.route->stops),
                    .hasStart = true,
                    .hasGoal = true,
                    .refuges = mission.refuges,
                    .journey = mission.watch.route,
                    .others = keptJourneysOf(mission),
                    .flown = {logbook, status.drift},
                    .time = status.lastFix.time};
    const bool showsOffer = status.offer && status.offer->differsMuch;
    if (showsOffer) {
        overlay.others.push_back(offeredJourneyOf(*status.offer));
    }
    pages.addPicture({}, mapImage(map, backdrop, overlay));
    pages.addTable(WatchTables::lessons(status.learned, mission));
    if (showsOffer) {
        TextRows changes = WatchTables::changes(*status.offer);
        changes.headings.front() = SituationText::tr("Not yet accepted");
        pages.addTable(changes);
    }
    std::vector<WatchEntry> record = mission.watch.record;
    record.erase(record.begin(), record.end() - std::min<std::ptrdiff_t>(std::ssize(record), mostEntriesPrinted));
    for (WatchEntry& entry : record) {
        entry.text = shortened(QString::fromStdString(entry.text), longestPrinted / 2).toStdString();
    }
    pages.addTable(WatchTables::record(std::move(record)));
    return pages;
}

} // namespace polynya
