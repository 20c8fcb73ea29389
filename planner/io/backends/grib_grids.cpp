#include "planner/io/backends/grib_grids.h"

#include <fstream>

namespace polynya {
namespace {

/// Past its start, a definition only lists levels or rows.
constexpr std::size_t edition1GridBytes = 28;
constexpr std::size_t edition2GridBytes = 84;
/// A bulletin's header or padding may come before a message.
constexpr std::size_t longestLeadIn = 4096;

std::string gribBytesAt(std::istream& file, std::uintmax_t offset, std::size_t count) {
    std::string bytes(count, '\0');
    file.clear();
    file.seekg(static_cast<std::streamoff>(offset)).read(bytes.data(), static_cast<std::streamsize>(count));
    bytes.resize(file.gcount());
    return bytes;
}

std::uintmax_t gribNumberAt(std::istream& file, std::uintmax_t offset, std::size_t bytes) {
    std::uintmax_t value = 0;
    for (const char byte : gribBytesAt(file, offset, bytes)) {
        value = value * 256 + static_cast<unsigned char>(byte);
    }
    return value;
}

} // namespace

GribGrids::GribGrids(Path path) : path_(std::move(path)) {
    const std::uintmax_t size = requireFile(path_);
    std::ifstream file(path_, std::ios::binary);
    for (std::uintmax_t start = 0; start < size;) {
        const std::size_t leadIn = gribBytesAt(file, start, longestLeadIn).find("GRIB");
        if (leadIn == std::string::npos) {
            return;
        }
        start += leadIn;
        const bool isEdition1 = gribNumberAt(file, start + 7, 1) == 1;
        const std::uintmax_t length =
            isEdition1 ? gribNumberAt(file, start + 4, 3) : gribNumberAt(file, start + 8, 8);
        const std::uintmax_t end = start + std::min(std::max<std::uintmax_t>(length, 4), size - start);
        isEdition1 ? addEdition1(file, start) : addEdition2(file, start, end);
        start = end;
    }
}

void GribGrids::addEdition1(std::istream& file, std::uintmax_t start) {
    const std::uintmax_t section = start + 8 + gribNumberAt(file, start + 8, 3);
    // The first five bytes count the levels.
    definitions_.push_back(definitionOf(gribBytesAt(file, section + 5, edition1GridBytes - 5), 11));
}

void GribGrids::addEdition2(std::istream& file, std::uintmax_t start, std::uintmax_t end) {
    constexpr int gridSection = 3;
    constexpr int dataSection = 7;
    Definition definition;
    for (std::uintmax_t section = start + 16; section + 5 <= end;) {
        const std::uintmax_t length = std::max<std::uintmax_t>(gribNumberAt(file, section, 4), 5);
        const std::uintmax_t kind = gribNumberAt(file, section + 4, 1);
        if (kind == gridSection) {
            // Mercator, stereographic, conic and azimuthal grids have their flags earlier than the others.
            const std::uintmax_t grid = gribNumberAt(file, section + 12, 2);
            const bool isProjected = (grid >= 10 && grid < 40) || grid == 140;
            definition =
                definitionOf(gribBytesAt(file, section, std::min<std::uintmax_t>(length, edition2GridBytes)),
                             isProjected ? 46 : 54);
        } else if (kind == dataSection) {
            definitions_.push_back(definition);
        }
        section += length;
    }
}

GribGrids::Definition GribGrids::definitionOf(std::string section, std::size_t flagsAt) {
    constexpr char followsGrid = 0x08;
    section.resize(std::max(section.size(), flagsAt + 1));
    const bool isSet = (section[flagsAt] & followsGrid) != 0;
    section[flagsAt] = 0;
    return {std::move(section), isSet};
}

bool GribGrids::vectorsFollowGrid(int band) const {
    return band <= std::ssize(definitions_) && definitions_[band - 1].vectorsFollowGrid;
}

void GribGrids::requireFirstGrid(int band) const {
    if (band <= std::ssize(definitions_) && definitions_[band - 1].bytes != definitions_.front().bytes) {
        throw Problem(
            ProblemCode::BadFile,
            say("Map %1 in %2 is on another grid than its first. Put each grid's maps in a file of their own.",
                band, path_.string()));
    }
}

} // namespace polynya
