#include "planner/io/download/chart_fetcher.h"

#include "planner/io/grids/raster_field.h"

#include <condition_variable>

namespace polynya {
namespace {

constexpr std::uintmax_t largestChartBytes = 20'000'000;
constexpr int mostTries = 5;
constexpr std::chrono::milliseconds firstPause(250);
constexpr std::chrono::seconds longestPause(30);

void pauseFor(std::chrono::milliseconds time, const std::stop_token& stop) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait_for(lock, stop, time, [] { return false; });
    throwIfStopped(stop);
}

std::vector<std::string> rootsOf(const IceOrder& order) {
    const std::string root(order.product->root);
    if (order.server.empty()) {
        return {std::string(order.product->server) + root};
    }
    const std::string server = order.server.substr(0, order.server.find_last_not_of('/') + 1);
    if (!server.starts_with("http://") && !server.starts_with("https://")) {
        throw Problem(ProblemCode::BadUsage, say("The server's address must begin with http:// or https://."));
    }
    // A mirror may keep the maker's folders, or hold the product at its top.
    return server.ends_with(Path(root).filename().string()) ? std::vector{server}
                                                            : std::vector{server + root, server};
}

} // namespace

bool isWholeChart(const Path& path) {
    try {
        const RasterField field(path, {});
        return !field.name.empty() && !field.readStored(0, 0).empty();
    } catch (const Problem&) {
        return false;
    }
}

ChartFetcher::ChartFetcher(const IceOrder& order, const std::stop_token& stop)
    : folder_(order.folder), stop_(stop), roots_(rootsOf(order)), client_(order.proxyFor) {}

bool ChartFetcher::fetch(const std::string& path) {
    const auto root = std::ranges::find_if(
        roots_, [&](const std::string& each) { return fetchFrom(each + path, Path(path).filename().string()); });
    const bool isThere = root != roots_.end();
    roots_ = isThere ? std::vector{*root} : roots_;
    return isThere;
}

bool ChartFetcher::isGone(const std::string& path) {
    return std::ranges::all_of(
        roots_, [&](const std::string& root) { return client_.head(root + path, stop_).isAbsent(); });
}

bool ChartFetcher::fetchFrom(const std::string& url, const std::string& name) {
    const Path draft = folder_ / ('.' + name + ".part");
    std::error_code error;
    Message fault;
    for (int tries = 0; tries < mostTries; ++tries) {
        const HttpClient::Reply reply = client_.fetch(url, draft, largestChartBytes, stop_);
        const bool isSent = reply.status == 200 || reply.status == 206;
        if (isSent && isWholeChart(draft)) {
            std::filesystem::rename(draft, folder_ / name, error);
            if (!error) {
                return true;
            }
        }
        const bool mayPass = reply.status == 0 || reply.status == 408 || reply.status == 429 || reply.status >= 500;
        if (!mayPass) {
            std::filesystem::remove(draft, error);
        }
        if (reply.isAbsent()) {
            return false;
        }
        fault = isSent ? say("what it sent is not an ice chart") : Message::verbatim(reply.fault);
        if (tries + 1 == mostTries || (!mayPass && tries > 0)) {
            break;
        }
        pauseFor(std::max<std::chrono::milliseconds>(firstPause * (1 << tries),
                                                     std::min(reply.retryAfter, longestPause)),
                 stop_);
    }
    throw Problem(ProblemCode::CannotRead, say("Cannot download %1: %2. Check the connection and any proxy, "
                                               "then try again; what has arrived is kept.",
                                               url, fault));
}

} // namespace polynya
