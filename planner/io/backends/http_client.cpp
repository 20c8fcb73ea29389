#include "planner/io/backends/http_client.h"

#include <curl/curl.h>

#include <fstream>

namespace polynya {
namespace {

constexpr long patienceSeconds = 20;

struct Transfer {
    CURL* handle;
    const Path& draft;
    std::uintmax_t bytesLeft;
    std::ofstream file;

    static std::size_t write(char* bytes, std::size_t /*one*/, std::size_t count, void* self) {
        auto& transfer = *static_cast<Transfer*>(self);
        long status = 0;
        curl_easy_getinfo(transfer.handle, CURLINFO_RESPONSE_CODE, &status);
        if (count > transfer.bytesLeft) {
            return 0;
        }
        transfer.bytesLeft -= count;
        if (status == 200 || status == 206) {
            if (!transfer.file.is_open()) {
                // A server that ignores the range sends it all again.
                transfer.file.open(transfer.draft,
                                   std::ios::binary | (status == 206 ? std::ios::app : std::ios::trunc));
            }
            transfer.file.write(bytes, static_cast<std::streamsize>(count)).flush();
        }
        return transfer.file.fail() ? 0 : count;
    }
};

int checkForStop(void* stop, curl_off_t /*unused*/, curl_off_t /*unused*/, curl_off_t /*unused*/,
                 curl_off_t /*unused*/) {
    return static_cast<const std::stop_token*>(stop)->stop_requested() ? 1 : 0;
}

} // namespace

HttpClient::HttpClient(ProxyFinder proxyFor)
    : proxyFor_(std::move(proxyFor)), handle_(curl_easy_init(), curl_easy_cleanup) {
    CURL* handle = handle_.get();
    curl_easy_setopt(handle, CURLOPT_PROTOCOLS_STR, "http,https");
    curl_easy_setopt(handle, CURLOPT_FOLLOWLOCATION, 1L);
    curl_easy_setopt(handle, CURLOPT_MAXREDIRS, 5L);
    curl_easy_setopt(handle, CURLOPT_USERAGENT, "Polynya");
    curl_easy_setopt(handle, CURLOPT_NOSIGNAL, 1L);
    curl_easy_setopt(handle, CURLOPT_CONNECTTIMEOUT, patienceSeconds);
    curl_easy_setopt(handle, CURLOPT_LOW_SPEED_LIMIT, 1L);
    curl_easy_setopt(handle, CURLOPT_LOW_SPEED_TIME, patienceSeconds);
    curl_easy_setopt(handle, CURLOPT_WRITEFUNCTION, Transfer::write);
    curl_easy_setopt(handle, CURLOPT_XFERINFOFUNCTION, checkForStop);
    curl_easy_setopt(handle, CURLOPT_NOPROGRESS, 0L);
}

HttpClient::Reply HttpClient::fetch(const std::string& url, const Path& draft, std::uintmax_t mostBytes,
                                    const std::stop_token& stop) {
    CURL* handle = handle_.get();
    Transfer transfer{handle, draft, mostBytes};
    std::error_code absent;
    const std::string range = std::to_string(std::filesystem::file_size(draft, absent)) + '-';
    curl_easy_setopt(handle, CURLOPT_HTTPGET, 1L);
    curl_easy_setopt(handle, CURLOPT_RANGE, absent ? nullptr : range.c_str());
    curl_easy_setopt(handle, CURLOPT_WRITEDATA, &transfer);
    Reply reply = perform(url, stop);
    if (transfer.file.fail()) {
        throw Problem(ProblemCode::CannotWrite,
                      say("Cannot write in %1. Check that the folder is writable and has room.",
                          draft.parent_path().string()));
    }
    return reply;
}

HttpClient::Reply HttpClient::head(const std::string& url, const std::stop_token& stop) {
    curl_easy_setopt(handle_.get(), CURLOPT_NOBODY, 1L);
    curl_easy_setopt(handle_.get(), CURLOPT_RANGE, nullptr);
    return perform(url, stop);
}

HttpClient::Reply HttpClient::perform(const std::string& url, const std::stop_token& stop) {
    CURL* handle = handle_.get();
    const std::optional<std::string> proxy = proxyFor_ ? proxyFor_(url) : std::nullopt;
    curl_easy_setopt(handle, CURLOPT_URL, url.c_str());
    curl_easy_setopt(handle, CURLOPT_PROXY, proxy ? proxy->c_str() : nullptr);
    curl_easy_setopt(handle, CURLOPT_XFERINFODATA, &stop);
    const CURLcode result = curl_easy_perform(handle);
    throwIfStopped(stop);
    if (result != CURLE_OK) {
        return {0, curl_easy_strerror(result)};
    }
    Reply reply;
    curl_off_t seconds = 0;
    curl_easy_getinfo(handle, CURLINFO_RESPONSE_CODE, &reply.status);
    curl_easy_getinfo(handle, CURLINFO_RETRY_AFTER, &seconds);
    return {reply.status, "HTTP " + std::to_string(reply.status), std::chrono::seconds(seconds)};
}

} // namespace polynya
