#include "planner/io/backends/memory_file.h"

#include <cpl_vsi.h>

namespace polynya {

MemoryFile::MemoryFile(std::string_view extension, std::string_view bytes) {
    static int serial = 0;
    name_ = "/vsimem/polynya" + std::to_string(++serial) + std::string(extension);
    if (!bytes.empty()) {
        VSILFILE* file = VSIFOpenL(name(), "wb");
        VSIFWriteL(bytes.data(), 1, bytes.size(), file);
        VSIFCloseL(file);
    }
}

MemoryFile::~MemoryFile() {
    VSIUnlink(name());
}

std::string MemoryFile::bytes() const {
    vsi_l_offset size = 0;
    const GByte* first = VSIGetMemFileBuffer(name(), &size, FALSE);
    return {first, first + size};
}

} // namespace polynya
