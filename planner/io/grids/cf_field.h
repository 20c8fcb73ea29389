#pragma once

#include "planner/io/grids/cf_layout.h"
#include "planner/io/grids/field.h"

namespace polynya {

/// A NetCDF or Zarr variable, whatever the order and direction of its dimensions. Where a model writes an ordinary
/// 0 on land, the mask beside it makes that missing.
class CfField final : public Field {
public:
    CfField(std::shared_ptr<const ArrayFile> file, const ArrayVariable& variable, const ReadOptions& options);

    const ArrayFile& file() const { return *file_; }
    const ArrayVariable& variable() const { return *variable_; }
    /// Null if there is no depth axis.
    const ArrayVariable* levels() const { return levels_; }
    bool hasLandMask() const { return mask_ != nullptr; }
    std::vector<float> readWindow(std::size_t step, std::size_t level, PixelWindow window) const override;
    /// Another variable of the file on the same points, such as ROMS's depth or angle; empty if there is none.
    std::vector<float> readCompanion(std::string_view companionName) const;
    /// Values outside the variable's valid range are then no longer missing. Not while it is being read.
    void dropValidRange() { hasStaleRange_ = true; }
    /// Likewise, with a warning, if the range leaves out some of these real values. Tools that unpack or rescale a
    /// variable often leave its old range behind.
    void dropValidRangeUnlessItHolds(double least, double most);

private:
    void readOtherDimensions();
    void readSteps(const ArrayVariable* time, const ArrayVariable* lead);
    std::vector<float> readMap(const ArrayVariable& map, std::size_t step, std::size_t level, PixelWindow window,
                               std::size_t version = 0) const;
    std::vector<float> movedToCentres(const std::vector<float>& values) const;

    std::shared_ptr<const ArrayFile> file_;
    const ArrayVariable* variable_;
    const ArrayVariable* mask_ = nullptr;
    const ArrayVariable* levels_ = nullptr;
    std::string rowDimension_;
    std::string columnDimension_;
    std::string timeDimension_;
    /// A forecast has this many steps for each time.
    std::string leadDimension_;
    std::size_t leads_ = 1;
    /// ERA5 keeps its final and its provisional values apart, each missing where the other is not.
    std::size_t versions_ = 1;
    bool hasStaleRange_ = false;
    bool isBetweenColumns_ = false;
    bool isBetweenRows_ = false;
};

/// A NetCDF file or a Zarr store; null if the path is neither.
std::shared_ptr<const ArrayFile> openArrayFile(const Path& path);

} // namespace polynya
