#pragma once

#include "planner/io/backends/files.h"
#include "planner/ocean/ice_chart_source.h"
#include "planner/ocean/reading.h"

namespace polynya {

/// The ice services' charts in one file.
struct SigridCharts {
    std::vector<IceChartSource> charts;
    /// Of the first.
    Reading reading;
    std::vector<Message> warnings;
};

/// Whether its name says that it may hold polygons.
bool mayHoldSigridChart(const Path& path);
/// Whether it has polygons with SIGRID-3's fields, even if it cannot be used as a chart.
bool holdsSigridChart(const Path& path);
/// No charts if it has no such polygons. Throws a Problem if it is damaged, or a chart has no date.
SigridCharts openSigridCharts(const Path& path, std::optional<UtcDay> givenDay);

/// The most ice that a code of total concentration allows. Empty if it is unknown, or no code.
std::optional<int> sigridPercentOf(std::string_view code);

} // namespace polynya
