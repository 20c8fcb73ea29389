#pragma once

#include "planner/io/routes/targets.h"
#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

namespace polynya {

/// Begins the name of each training file.
constexpr std::string_view trainingPrefix = "training_";

/// Empty takes what suits the vehicle and the route.
struct VehicleExportSettings {
    /// 8 for a Slocum; no limit for a Seaglider.
    std::optional<int> mostPoints;
    /// 100 km for a journey; no limit for a list that is only converted.
    std::optional<double> longestLegKm;
    /// 1,000 m for a Slocum and 2,000 m for a Seaglider, halved for as long as that is unsafe.
    std::optional<double> radiusM;
    /// A Slocum holds at the end of a route with dates. A list with none is only converted, and gains no hold.
    std::optional<ListSettings::End> end;
    /// Writes the files under names that no vehicle loads. Without it, practice ice is refused.
    bool isTraining = false;
    /// Where a Seaglider's escapes lead.
    std::vector<Place> refuges;
    /// If a Seaglider's file is converted to another, what it says of its targets is kept.
    std::vector<Target> pilotsTargets;
};

/// Files for a vehicle, which have been read back and checked but not yet written.
struct VehicleExport {
    struct Figures {
        double days = 0;
        double distanceKm = 0;
        /// Empty if some days have no chart.
        std::optional<double> riskDays;
    };

    /// A target at which the vehicle stays until the pilot acts.
    struct Hold {
        std::string target;
        /// When the next upload or command is due.
        UtcTime due;
        /// When a danger first reaches it; empty if none does within `HoldSafety::lookahead` of `due`.
        std::optional<UtcTime> unsafeFrom;

        Message describe() const;
    };

    std::vector<OutputFile> files;
    OutputFile handOver;
    /// What the files hold, with every pass of a section.
    Line line;
    Course course;
    /// Some points may have a smaller one.
    double radiusM = 0;
    /// Both set if the route has dates. The second is the line flown at the vehicle's speed, and held at each wait
    /// until its release.
    std::optional<Figures> planned;
    std::optional<Figures> exported;
    std::vector<Message> warnings;
    /// In order. None if the route has no dates.
    std::vector<Hold> holds;
    /// The files end short of the goal, because the rest of the route is not safe.
    bool isTruncated = false;

    bool isAtRisk() const { return exported && exported->riskDays > 0; }
    /// On the route, with each section once round.
    std::size_t points() const;
    Message summary() const;
};

// `path` names the format and the first file. Both validate the route again on this ocean. Before launch, any
// danger but a late arrival throws an UnsafeExport Problem. At sea, when the request has `followed`, the files go
// as far as the route is safe, and always include the way out of a hazard.

/// Thins the journey, and adds points to long legs.
VehicleExport prepareVehicleExport(const Ocean& ocean, const JourneyRequest& request, const Journey& journey,
                                   const Path& path, const VehicleExportSettings& settings,
                                   const std::stop_token& stop = {});
/// Keeps every point. Ice is checked only if Polynya timed the sheet.
VehicleExport prepareVehicleExport(const Ocean& ocean, const JourneyRequest& request, const Line& sheet,
                                   const Path& path, const VehicleExportSettings& settings,
                                   const std::stop_token& stop = {});
/// The name that a vehicle's first list usually has.
Path usualListName(const std::string& vehicleName);

} // namespace polynya
