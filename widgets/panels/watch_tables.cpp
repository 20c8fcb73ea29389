#include "widgets/panels/watch_tables.h"

#include "planner/geo/sphere.h"
#include "planner/mission/status_text.h"
#include "widgets/common/display_text.h"
#include "widgets/common/units.h"

namespace polynya {

TextRows WatchTables::changes(const Offer& offer) {
    return {{"", tr("In force"), tr("New")},
            offer.changes.size(),
            [rows = offer.changes](std::size_t i) -> QStringList {
                return {translated(rows[i].what), translated(rows[i].inForce), translated(rows[i].offered)};
            }};
}

TextRows WatchTables::lessons(const Learned& learned, const MissionState& mission) {
    const auto rows = lessonsOf(learned, mission);
    return {{"", tr("Assumed"), tr("Learned")}, rows.size(), [rows](std::size_t i) -> QStringList {
                return {translated(rows[i].label), translated(rows[i].assumed), translated(rows[i].learned)};
            }};
}

TextRows WatchTables::record(std::vector<WatchEntry> entries) {
    const std::size_t count = entries.size();
    return {{tr("Time (UTC)"), tr("Kind"), tr("Entry")},
            count,
            [entries = std::move(entries)](std::size_t i) -> QStringList {
                const auto& [time, kind, text] = entries[entries.size() - 1 - i];
                return {timeText(time), kind == WatchEntry::Kind::Note ? tr("Note") : tr("Decision"),
                        QString::fromStdString(text)};
            }};
}

const Fix& WatchTables::fixInRow(const Logbook& logbook, std::size_t row) {
    const std::size_t aside = logbook.setAside.size();
    return row < aside ? logbook.setAside[aside - 1 - row].fix
                       : logbook.fixes[logbook.fixes.size() - 1 - (row - aside)];
}

TextRows WatchTables::fixes(const std::shared_ptr<const Logbook>& logbook) {
    const std::size_t aside = logbook->setAside.size();
    return {{tr("Time (UTC)"), tr("Position"), tr("Current"), tr("Battery"), tr("Remark")},
            aside + logbook->fixes.size(),
            [=](std::size_t i) -> QStringList {
                const Fix& fix = fixInRow(*logbook, i);
                QStringList battery;
                for (const auto& [reading, unit] :
                     {std::pair(fix.leftPercent, tr("%1% left")), std::pair(fix.usedAh, tr("%1 Ah used")),
                      std::pair(fix.volts, tr("%1 V"))}) {
                    battery << (reading ? QStringList{unit.arg(numberText(*reading, 1))} : QStringList());
                }
                const auto& kmh = fix.currentKmh;
                return {timeText(fix.time), positionText(fix.position),
                        kmh ? speedText(kmh->length()) + "  " + bearingText(bearingOf(*kmh)) : "",
                        battery.join(", "),
                        i < aside ? tr("Set aside: %1.").arg(translated(logbook->setAside[aside - 1 - i].reason))
                                  : (kmh && fix.isCurrentMagnetic ? tr("The current is by the compass.") : "")};
            },
            [aside](std::size_t i) { return i < aside; }};
}

} // namespace polynya
