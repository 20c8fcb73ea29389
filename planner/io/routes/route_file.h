#pragma once

#include "planner/io/backends/files.h"
#include "planner/io/routes/targets.h"
#include "planner/model/journey.h"
#include "planner/model/path_ends.h"

#include <functional>
#include <set>

namespace polynya {

/// What a file of places holds.
struct RouteFile {
    static constexpr std::size_t mostPoints = 500'000;

    /// Its first route, else its first track, else its waypoints.
    Line sheet;
    /// How many routes or tracks it has. With none, the points are just a list.
    std::size_t lines = 0;
    /// Those that stand apart from the line.
    std::vector<Place> waypoints;
    /// As a table's Source and Destination columns mark them.
    PathEnds pathEnds;
    /// For each point of `sheet`, if the file times its line from the start and gives no dates.
    std::vector<double> travelDays;
    /// Set for a Seaglider's file: every target as it stands there.
    std::vector<Target> targets;
    /// About what was left out or inferred.
    std::vector<Message> warnings;
    /// Set for a mission or a plan: the one of the warnings that a caller who applies its conditions removes.
    std::optional<Message> omittedConditions;
    std::size_t badLines = 0;

    bool hasBadTime = false;

    // These matter only when its points are taken as stops.
    /// For the first points of `sheet`; the rest ask nothing.
    std::vector<StopTerms> terms;
    /// Why the first stop, stay or date that was left out could not be read.
    std::optional<Message> stopFault;
    /// Columns or properties that look like a stay or a date, but are not used as one.
    std::set<std::string> unclearTerms;

    void noteStopFault(const Message& reason);
    /// From the names and values of a point's properties. None, and a `stopFault`, if they cannot be read.
    StopTerms termsFrom(std::span<const std::string> names, std::span<const std::string> values,
                        const std::string& label);
    /// Gives each point of `sheet` the terms of the next mark, if that is where it lies.
    void takeTermsOf(std::span<const std::pair<GeoPoint, StopTerms>> marks);

    /// Empty for no text. One time that cannot be read gives a warning, and the rest are not tried.
    std::optional<UtcTime> timeFrom(std::string_view text);
    /// Gives each point of `sheet` its time, if all can be read, and otherwise warns.
    void takeTimes(std::span<const std::string> cells, DayOrder stated, const Path& name);
    /// For a feature that is left out.
    void noteNoPosition(const std::string& feature);
    /// For formats with a point on each line: one that throws a Problem is left out with a warning.
    void addPoint(int line, const Path& name, const std::function<LinePoint()>& read);
    /// After the last line. Throws a Problem if none was good.
    void finishLines(const Path& name);
    /// Throws a Problem if there are too many.
    static void requireFew(std::size_t points, const Path& name);
};

} // namespace polynya
