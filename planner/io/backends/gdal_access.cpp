#include "planner/io/backends/gdal_access.h"

#include "planner/io/backends/offline_thread.h"

#include <cpl_conv.h>
#include <cpl_http.h>

namespace polynya {
namespace {

constexpr auto threadOptions = std::to_array<std::pair<const char*, const char*>>({
    // Listing a folder of thousands of charts for each one opened would take minutes.
    {"GDAL_DISABLE_READDIR_ON_OPEN", "TRUE"},
    // GDAL's pool of threads is shared with the host, and must not be started by a thread with no network.
    {"GDAL_NUM_THREADS", "1"},
    // No address is this one, so the /vsicurl family gives up at once.
    {"CPL_VSIL_CURL_ALLOWED_FILENAME", "none"},
    {"GML_DOWNLOAD_WFS_SCHEMA", "NO"},
    {"GML_SKIP_RESOLVE_ELEMS", "ALL"},
    {"OGR_SQLITE_STATIC_VIRTUAL_OGR", "NO"},
    {"GDAL_VRT_ENABLE_PYTHON", "NO"},
});

CPLHTTPResult* refuseFetch(const char* /*url*/, CSLConstList /*options*/, GDALProgressFunc /*progress*/,
                           void* /*progressData*/, CPLHTTPFetchWriteFunc /*write*/, void* /*writeData*/,
                           void* /*ownData*/) {
    auto* refusal = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
    refusal->nStatus = 1;
    return refusal;
}

} // namespace

GdalAccess::GdalAccess() {
    for (const auto& [key, value] : threadOptions) {
        CPLSetThreadLocalConfigOption(key, value);
    }
    CPLHTTPPushFetchCallback(refuseFetch, nullptr);
    CPLErrorReset();
}

GdalAccess::~GdalAccess() {
    CPLHTTPPopFetchCallback();
    CPLSetThreadLocalConfigOptions(hostOptions_.List());
}

void readWithGdal(const std::function<void()>& job) {
    runOffline([&] {
        const GdalAccess access;
        job();
    });
}

GDALDatasetUniquePtr openWithGdal(const Path& path, unsigned kind, std::vector<const char*> drivers) {
    drivers.push_back(nullptr);
    // GML's driver would leave notes beside the file, and trust them later. Other drivers ignore an option with @.
    constexpr std::array<const char*, 2> options{"@WRITE_GFS=NO", nullptr};
    // A canonical path exists on disk, so GDAL cannot take it for one of its virtual ones.
    std::error_code error;
    const Path real = std::filesystem::canonical(path, error);
    return GDALDatasetUniquePtr(
        error ? nullptr
              : GDALDataset::Open(real.string().c_str(), kind | GDAL_OF_READONLY, drivers.data(), options.data()));
}

std::string wktOf(const OGRSpatialReference& reference) {
    char* text = nullptr;
    reference.exportToWkt(&text, std::array<const char*, 2>{"FORMAT=WKT2", nullptr}.data());
    const std::unique_ptr<char, decltype(&VSIFree)> owned(text, VSIFree);
    return text != nullptr ? text : "";
}

} // namespace polynya
