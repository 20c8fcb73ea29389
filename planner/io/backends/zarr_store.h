#pragma once

#include "planner/io/backends/array_file.h"

namespace polynya {

/// The top group of a Zarr store, read through GDAL.
class ZarrStore final : public ArrayFile {
public:
    explicit ZarrStore(Path path);

    static bool isOne(const Path& folder);

private:
    void describe();
    void readInto(const ArrayVariable& variable, const std::vector<Slice>& slices, double* values) const override;
};

} // namespace polynya
