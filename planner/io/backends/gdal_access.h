#pragma once

#include "planner/io/backends/files.h"
#include "planner/io/backends/gdal_drivers.h"
#include "planner/io/backends/library_lock.h"

#include <gdal_priv.h>

#include <array>
#include <functional>

namespace polynya {

/// While it lives, this thread may call GDAL: the library lock is held, our drivers are there, and errors are
/// silent. It sets options for this thread only, and leaves GDAL as the host program had it.
class GdalAccess {
public:
    GdalAccess();
    GdalAccess(const GdalAccess&) = delete;
    GdalAccess& operator=(const GdalAccess&) = delete;
    ~GdalAccess();

private:
    LibraryLock lock_;
    CPLErrorStateBackuper hostError_;
    CPLErrorHandlerPusher quiet_{CPLQuietErrorHandler};
    CPLStringList hostOptions_{CPLGetThreadLocalConfigOptions()};
    DriverLoan drivers_;
};

/// Runs `job` with a GdalAccess, where it cannot reach the network. For whatever came from outside the program.
void readWithGdal(const std::function<void()>& job);

// These are for such a job.

/// Read-only, with only these drivers. Null on failure.
GDALDatasetUniquePtr openWithGdal(const Path& path, unsigned kind, std::vector<const char*> drivers);
std::string wktOf(const OGRSpatialReference& reference);

} // namespace polynya
