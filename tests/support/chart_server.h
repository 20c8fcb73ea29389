#pragma once

#include <functional>
#include <thread>

namespace polynya {

/// An HTTP server on loopback, in a thread of its own.
class ChartServer {
public:
    /// `answer` turns the head of a request into the whole reply.
    explicit ChartServer(std::function<std::string(const std::string&)> answer);

    std::string address() const { return "http://127.0.0.1:" + std::to_string(port_); }

private:
    int port_ = 0;
    std::jthread thread_;
};

/// `promisedBytes` may be more than the body has, to break the transfer off.
std::string httpReply(int status, const std::string& body = "", std::size_t promisedBytes = 0);
/// A small GeoTIFF on NSIDC's southern plane, with this value in every pixel.
std::string madeUpGeoTiff(int value);

} // namespace polynya
