#pragma once

#include "planner/io/backends/http_client.h"
#include "planner/io/download/ice_download.h"

namespace polynya {

bool isWholeChart(const Path& path);

/// Fetches single charts into an order's folder. Paths are from the product's root.
class ChartFetcher {
public:
    /// Throws a Problem if the server's address is not one.
    ChartFetcher(const IceOrder& order, const std::stop_token& stop);

    /// False if the server has none. Throws a Problem if it keeps failing.
    bool fetch(const std::string& path);
    /// Whether the server says that it has no such file. Nothing is fetched.
    bool isGone(const std::string& path);
    std::string addressOf(const std::string& path) const { return roots_.front() + path; }

private:
    bool fetchFrom(const std::string& url, const std::string& name);

    Path folder_;
    const std::stop_token& stop_;
    std::vector<std::string> roots_;
    HttpClient client_;
};

} // namespace polynya
