#pragma once

#include "planner/io/backends/files.h"

#include <stop_token>

namespace polynya {

/// Gives the address of the proxy for a URL. With none, or no finder, the usual proxy variables hold.
using ProxyFinder = std::function<std::optional<std::string>(const std::string& url)>;

/// The one doorway to the network. It speaks only HTTP and HTTPS, and keeps its connection. One thread.
class HttpClient {
public:
    struct Reply {
        /// 0 if the transfer broke off.
        long status = 0;
        std::string fault;
        std::chrono::seconds retryAfter{0};

        bool isAbsent() const { return status == 404 || status == 410; }
    };

    explicit HttpClient(ProxyFinder proxyFor);

    /// Continues `draft` from where it ends. Only a success adds to it. Throws a Problem if it cannot be written,
    /// or on a stop.
    Reply fetch(const std::string& url, const Path& draft, std::uintmax_t mostBytes, const std::stop_token& stop);
    /// Asks after a file without fetching it. Throws a Problem on a stop.
    Reply head(const std::string& url, const std::stop_token& stop);

private:
    Reply perform(const std::string& url, const std::stop_token& stop);

    ProxyFinder proxyFor_;
    std::unique_ptr<void, void (*)(void*)> handle_;
};

} // namespace polynya
