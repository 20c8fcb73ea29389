#pragma once

#include "planner/base/lazy.h"
#include "planner/io/backends/array_file.h"
#include "planner/io/grids/projections.h"
#include "planner/io/grids/read_options.h"
#include "planner/io/grids/sheets.h"

namespace polynya {

/// Where a file says that its pixels are.
struct Layout {
    /// The columns' and rows' coordinates: degrees, or in the projection's units. Empty if there is only `curved`.
    std::vector<double> x;
    std::vector<double> y;
    std::optional<FileProjection> projection;
    std::optional<CurvedGrid> curved;
    /// The size of the blocks that the file stores as one.
    Pixel chunk{1, 1};
};

/// Which of a file's pixels are read, and how they are laid on a grid of ours. Latitude and longitude grids and
/// polar stereographic ones keep their pixels; any other is regridded. Immutable; any thread.
class Placement {
public:
    /// Only what the region needs is read, and as a rule of a grid with over 24 million pixels only every so many.
    /// Files on one grid share a placement. Throws a Problem that names the file.
    static std::shared_ptr<const Placement> of(Layout layout, const ReadOptions& options, const Path& file);

    const std::shared_ptr<const Grid>& grid() const { return grid_; }
    Slice columns() const { return columns_; }
    Slice rows() const { return rows_; }
    bool isRegridded() const { return static_cast<bool>(sources_); }
    /// Of the file's own pixels, as read.
    double spacingKm() const { return spacingKm_; }
    const Message& description() const { return description_; }
    /// Equal for equal placements.
    const std::string& key() const { return key_; }

    /// The pixels that a window of the grid needs, of those that `columns` and `rows` name: all, if it is
    /// regridded.
    PixelWindow storedFor(PixelWindow window) const;
    /// Sheets of about `side` pixels each way, or more if the file's chunks are larger. One, if it is regridded.
    SheetCuts cuts(int side) const;
    /// From those pixels in the file's order, row by row, to the window's. Regridding takes the nearest pixel
    /// unless `isSmooth`.
    std::vector<float> place(std::span<const float> stored, bool isSmooth, PixelWindow window) const;
    std::vector<float> place(std::span<const float> stored, bool isSmooth) const;
    PixelWindow storedWhole() const {
        return {0, 0, static_cast<int>(columns_.count), static_cast<int>(rows_.count)};
    }
    /// Whether a pixel of the grid lies within the file's.
    bool covers(std::size_t pixel) const { return !sources_ || !std::isnan((*sources_)[2 * pixel]); }
    /// Likewise for them all.
    std::vector<bool> coverage() const;
    /// For each pixel of the grid, the cosine and the sine of the angle from east to the file's x axis; empty if
    /// that is east.
    std::array<std::vector<float>, 2> axisDirections() const;

private:
    std::vector<float> reordered(std::span<const float> stored, PixelWindow from, PixelWindow window) const;
    void placeDegrees(const Layout& layout, const Path& file);
    bool placePolar(const Layout& layout);
    void placeCurved(CurvedGrid curved, const Path& file);

    std::string key_;
    Slice columns_;
    Slice rows_;
    Pixel chunk_{};
    std::shared_ptr<const Grid> grid_;
    double spacingKm_ = 0;
    Message description_;
    /// For each of the grid's columns and rows, the one that was read.
    std::vector<std::size_t> columnOrder_;
    std::vector<std::size_t> rowOrder_;
    std::shared_ptr<const CurvedGrid> curved_;
    bool runsAgainstX_ = false;
    Lazy<std::vector<float>> sources_;
};

} // namespace polynya
