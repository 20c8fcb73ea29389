#pragma once

#include "planner/base/lazy.h"
#include "planner/base/message.h"
#include "planner/ocean/areas.h"
#include "planner/ocean/current_record.h"
#include "planner/ocean/expiring_area.h"
#include "planner/ocean/ice_record.h"
#include "planner/ocean/iceberg.h"
#include "planner/ocean/map_image.h"
#include "planner/ocean/reading.h"
#include "planner/ocean/seabed.h"

namespace polynya {

/// Which parts of an ocean are the built-in practice data.
struct PracticeParts {
    bool ice = false;
    bool currents = false;
    bool seabed = false;
    bool coast = false;

    /// The notice that every answer shaped by these parts must carry; empty if there are none.
    std::optional<Message> notice() const;
};

/// All that is known of the sea. Copies are cheap and share their data; any thread.
struct Ocean {
    std::shared_ptr<const IceRecord> ice;
    std::shared_ptr<const CurrentRecord> currents;
    Lazy<Seabed> seabed;
    /// Land and ice shelves.
    std::shared_ptr<const Areas> land;
    /// Null if there are none.
    std::shared_ptr<const Areas> keepOut;
    std::vector<ExpiringArea> expiringAreas;
    std::vector<IcebergReport> icebergs;
    /// One for each of the sources' images.
    std::vector<MapImage> images;
    PracticeParts practice;
    /// What the readers had to guess or leave out.
    std::vector<Message> warnings;
    /// For each source of ice, what it holds.
    std::vector<Message> iceContents;
    /// One for each different way in which a file was read.
    std::vector<Reading> iceReadings;
    std::vector<Reading> currentReadings;
    std::vector<Reading> seabedReadings;
    /// Its makers do not vouch for ice below this.
    double iceReliableAbovePercent = 0;
    /// Where the pilot's own coast holds; beyond it `land` is the built-in coast. Null if there is only one coast.
    std::shared_ptr<const Areas> coastReach;

    /// If so, an answer about this place must carry the practice notice for the coast.
    bool usesBuiltInCoastAt(GeoPoint point) const {
        return practice.coast || (coastReach && !coastReach->contains(point));
    }
};

/// Fewer past years than this say little of another.
constexpr int fewestTellingYears = 5;

/// The ocean with ice for the dates that have no chart. No years means all that are loaded. Throws a Problem if
/// none of the years has a chart, unless it is a forecast, and warns of those that have none.
Ocean withOutlook(Ocean ocean, const IceOutlook& outlook);
/// The ocean with a forecast from the years of its outlook, or else from all.
Ocean withForecast(Ocean ocean, double phiPercent);
/// The same ocean, but any forecast closes a place only where the chance of ice is above this.
Ocean withMostChance(Ocean ocean, double mostChance);
/// The ocean with only the charts, forecasts, currents and iceberg reports that were known then, and no outlook.
/// Throws a Problem if there was no chart.
Ocean asKnown(Ocean ocean, const KnownIce& known);
/// The share of the outlook's years, or of all, in which each place was open in this calendar month, in place of an
/// ice level.
IceCover openChanceIn(const IceRecord& ice, Month month, Hemisphere hemisphere, double phiPercent);
/// 1997–2011, 2013.
std::string formatYears(std::span<const int> years);

/// What the ocean holds at one place and time; empty where it is unknown.
struct Probe {
    bool isLand = false;
    std::optional<double> icePercent;
    std::optional<EastNorth> currentKmh;
    /// The chart that the ice is from, if it is from one; it lives as long as the ocean's ice.
    const IceChartSource* iceSource = nullptr;
};
Probe probe(const Ocean& ocean, GeoPoint point, UtcTime time);

/// Names a chart, and says how old it is on that day.
Message describeAge(const IceChartSource& chart, UtcDay day);
/// Says that `day` has no ice chart, and which dates do.
Message explainMissingIce(const IceRecord& ice, UtcDay day, Hemisphere hemisphere);

} // namespace polynya
