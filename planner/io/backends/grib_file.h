#pragma once

#include "planner/io/backends/array_file.h"
#include "planner/io/backends/grib_grids.h"

namespace polynya {

/// The messages of a GRIB 1 or 2 file, read through GDAL and laid out as CF arrays: one for each element, by time,
/// depth, row and column. Of several forecasts for one time it holds the newest.
class GribFile final : public ArrayFile {
public:
    /// Set on each element, to "1" if its vectors follow the grid and "0" if they point east and north.
    static constexpr const char* alongGridKey = "GRIB_uvRelativeToGrid";

    explicit GribFile(Path path);

    static bool hasSignature(const Path& path);

private:
    struct Element;

    void describe();
    void addElement(const std::string& name, const Element& element, ArrayVariable map);
    void addAxis(const std::string& name, const std::string& dimension, std::vector<double> values,
                 std::map<std::string, std::string> texts);
    void readInto(const ArrayVariable& variable, const std::vector<Slice>& slices, double* values) const override;

    GribGrids grids_;
    std::map<std::string, std::vector<double>> axes_;
    /// For each element, GDAL's band for each time and depth, or 0.
    std::map<std::string, std::vector<int>> bands_;
};

} // namespace polynya
