#pragma once

#include "planner/advice/hold_safety.h"
#include "planner/advice/steering.h"
#include "planner/io/vehicle_lists/vehicle_export.h"

#include <expected>

namespace polynya {

/// Why no files could be made from a line.
struct ListFailure {
    /// A whole refusal, with the file's name.
    Problem problem;
    /// Set if the legs are valid, but the vehicle at full speed meets a danger at this time.
    std::optional<UtcTime> flightDangerTime;
};

/// Turns one line into a vehicle's files: chooses the points, the arrival radius and the holds, checks every leg as
/// the vehicle flies it, and reads the files back. Its arguments must outlive it.
class ListBuilder {
public:
    /// Throws a Problem if the settings or the number of points are out of range.
    ListBuilder(const Ocean& ocean, const JourneyRequest& request, const Line& plan, const Path& path,
                const VehicleExportSettings& settings, const std::stop_token& stop);

    std::expected<VehicleExport, ListFailure> build(SteeringLimits limits) const;

private:
    struct Fault {
        Message message;
        std::optional<UtcTime> flightDangerTime;
    };

    /// The export but for its files.
    std::expected<VehicleExport, Fault> tryRadius(double radiusM, SteeringLimits limits) const;
    double computeMaxBowKm() const;
    void formatFiles(VehicleExport& result) const;
    Course buildCourse(const Line& line, std::size_t maxLoopPoints, const HoldSafety& safety) const;
    void addHolds(VehicleExport& result, std::span<const Target* const> targets, const HoldSafety& safety) const;
    void addWarnings(VehicleExport& result, double requestedRadiusM) const;
    void requireSafeLinksBack(const VehicleExport& result) const;
    void requireReadBack(const std::vector<OutputFile>& files, std::span<const Target> targets) const;
    VehicleExport::Figures computeFigures(const Track& track) const;

    const Ocean& ocean_;
    const JourneyRequest& request_;
    const Line& plan_;
    const Path& path_;
    const VehicleExportSettings& settings_;
    const std::stop_token& stop_;
    bool isSlocum_;
    /// Polynya timed the line, so that it can be flown through the ice.
    bool isDated_;
};

/// The refusal of a route that has this fault.
Problem makeExportRefusal(const Path& path, const Message& fault);

} // namespace polynya
