#pragma once

#include "planner/io/backends/gdal_access.h"

namespace polynya {

/// A file in GDAL's memory, which goes when this does. It gives access to GDAL while it lives.
class MemoryFile {
public:
    /// Drivers go by the `extension`. Without bytes, it is only a name for GDAL to write to.
    explicit MemoryFile(std::string_view extension, std::string_view bytes = {});
    MemoryFile(const MemoryFile&) = delete;
    MemoryFile& operator=(const MemoryFile&) = delete;
    ~MemoryFile();

    const char* name() const { return name_.c_str(); }
    std::string bytes() const;

private:
    GdalAccess access_;
    std::string name_;
};

} // namespace polynya
