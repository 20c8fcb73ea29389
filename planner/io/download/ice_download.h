#pragma once

#include "planner/base/on_progress.h"
#include "planner/io/backends/http_client.h"
#include "planner/io/download/chart_products.h"
#include "planner/io/grids/dated_name.h"

#include <stop_token>

namespace polynya {

/// Charts to fetch.
struct IceOrder {
    const ChartProduct* product = &chartProducts().front();
    Hemisphere hemisphere = Hemisphere::South;
    /// Every month or day that these touch. Empty asks for the newest daily chart.
    std::optional<std::pair<UtcDay, UtcDay>> days;
    bool isDaily = false;
    /// A mirror. Empty is the product's own.
    std::string server;
    Path folder;
    /// An earlier chart of the product that is known to have been published.
    std::optional<ChartDate> heldChart;
    ProxyFinder proxyFor;
};

struct DownloadResult {
    std::size_t downloaded = 0;
    /// Good files that were there already.
    std::size_t kept = 0;
    /// Dates for which the server has no chart.
    std::vector<std::string> missing;
    /// Those that now hold some of the charts.
    std::vector<Path> folders;
    /// Why some could not be fetched, or that the server has none of those that must exist. Running the order again
    /// goes on from there.
    std::optional<Problem> failure;

    Message summary() const;
};

/// How many files are still to fetch, and about how large. It does not touch the network.
Message sizeOf(std::span<const IceOrder> orders, UtcDay today);
/// A file gets its name only once it has been read as a chart. Throws a Problem for a bad order, an unwritable
/// folder or a stop.
DownloadResult download(std::span<const IceOrder> orders, UtcDay today, const std::stop_token& stop = {},
                        const OnProgress& progress = {});

} // namespace polynya
