#pragma once

#include "planner/io/backends/files.h"

#include <iosfwd>

namespace polynya {

/// What GDAL does not pass on of each map's grid in a GRIB 1 or 2 file. Bands count from 1, as GDAL's do.
class GribGrids {
public:
    /// A file that is damaged gives the grids before the damage.
    explicit GribGrids(Path path);

    /// Otherwise the band's vectors point east and north.
    bool vectorsFollowGrid(int band) const;
    /// GDAL lays every band on the first one's grid, so this throws a Problem for a band that is on another.
    void requireFirstGrid(int band) const;

private:
    struct Definition {
        /// With the flags of its resolution and vectors cleared.
        std::string bytes;
        bool vectorsFollowGrid = false;
    };

    void addEdition1(std::istream& file, std::uintmax_t start);
    void addEdition2(std::istream& file, std::uintmax_t start, std::uintmax_t end);
    static Definition definitionOf(std::string section, std::size_t flagsAt);

    Path path_;
    std::vector<Definition> definitions_;
};

} // namespace polynya
