#pragma once

#include "planner/io/grids/field.h"

namespace polynya {

/// The bands of a GeoTIFF or GRIB file that hold one quantity, a step each.
class RasterField final : public Field {
public:
    /// In a GRIB file it takes the first of `gribElements` that is there, and has no name if none is.
    RasterField(const Path& file, const ReadOptions& options,
                std::initializer_list<std::string_view> gribElements = {});

    static bool hasSignature(const Path& file);
    std::vector<float> readWindow(std::size_t step, std::size_t level, PixelWindow window) const override;
    /// Bytes or a palette, which suit ice but cannot be depths.
    bool isPicture() const { return isPicture_; }

private:
    std::vector<int> bands_;
    bool isPicture_ = false;
};

} // namespace polynya
