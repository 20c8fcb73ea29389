#pragma once

#include <mutex>

namespace polynya {

/// netCDF-C is not thread-safe, even on different files, and GDAL calls it too. Every call to either holds this.
/// It also silences HDF5's routine complaints, and then gives the host program its own handler back.
class LibraryLock {
public:
    LibraryLock();
    LibraryLock(const LibraryLock&) = delete;
    LibraryLock& operator=(const LibraryLock&) = delete;
    ~LibraryLock();

private:
    std::unique_lock<std::recursive_mutex> lock_;
};

} // namespace polynya
