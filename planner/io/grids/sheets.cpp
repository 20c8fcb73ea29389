#include "planner/io/grids/sheets.h"

#include "planner/base/recent_cache.h"
#include "planner/io/grids/disk_cache.h"

#include <fmt/format.h>

namespace polynya {
namespace {

/// For the sheets of all files together.
constexpr std::size_t mostSheetBytes = 100'000'000;

std::size_t tilesSpanned(int first, int end) {
    return (end - 1) / PixelWindow::tileSide - first / PixelWindow::tileSide + 1;
}

PixelWindow inBytes(PixelWindow window, std::size_t valueBytes) {
    const auto bytes = static_cast<int>(valueBytes);
    return {window.column * bytes, window.row, window.columns * bytes, window.rows};
}

/// Which of the spans between the cuts holds the pixel.
std::size_t spanHolding(const std::vector<int>& cuts, int pixel) {
    return std::ranges::upper_bound(cuts, pixel) - cuts.begin() - 1;
}

} // namespace

/// A part for each tile, row by row. A tile that has one value throughout holds it once.
class Sheets::Sheet {
public:
    Sheet(const Sheets& sheets, PixelWindow window)
        : window_(window), valueBytes_(sheets.valueBytes_),
          key_(sheets.key_.empty() ? "" : fmt::format("{} {}", sheets.key_, nameOf(window))),
          parts_(DiskCache().partsOf(key_, [&] { return readParts(sheets); })) {}

    static std::string nameOf(PixelWindow window) {
        return fmt::format("{} {} {} {}", window.column, window.row, window.columns, window.rows);
    }

    std::size_t bytes() const { return parts_.bytes(); }

    void copy(const Sheets& sheets, PixelWindow wanted, char* values) const {
        constexpr int side = PixelWindow::tileSide;
        wanted.within(window_).forEachTile([&](PixelWindow needed) {
            const PixelWindow tile = window_.within({needed.column & -side, needed.row & -side, side, side});
            const std::size_t index =
                (tilesSpanned(window_.row, tile.row + 1) - 1) * tilesSpanned(window_.column, window_.endColumn()) +
                tilesSpanned(window_.column, tile.column + 1) - 1;
            std::string part = parts_.get(index, [&] { return readParts(sheets); });
            while (part.size() < tile.size() * valueBytes_) {
                part += part;
            }
            copyOverlap(part.data(), inBytes(tile, valueBytes_), values, inBytes(wanted, valueBytes_));
        });
    }

private:
    std::vector<std::string> readParts(const Sheets& sheets) const {
        // NOLINTNEXTLINE(modernize-avoid-c-arrays): a container would first clear hundreds of megabytes.
        const auto all = std::make_unique_for_overwrite<char[]>(window_.size() * valueBytes_);
        sheets.readSheet_(window_, all.get());
        std::vector<std::string> parts;
        std::string part;
        window_.forEachTile([&](PixelWindow tile) {
            part.resize(tile.size() * valueBytes_);
            copyOverlap(all.get(), inBytes(window_, valueBytes_), part.data(), inBytes(tile, valueBytes_));
            const bool isPlain = std::string_view(part).starts_with(std::string_view(part).substr(valueBytes_));
            parts.push_back(isPlain ? part.substr(0, valueBytes_) : part);
        });
        return parts;
    }

    PixelWindow window_;
    std::size_t valueBytes_;
    std::string key_;
    CachedParts parts_;
};

Sheets::Sheets(SheetCuts cuts, std::size_t valueBytes, std::string key, Reader readSheet)
    : cuts_(std::move(cuts)), valueBytes_(valueBytes), key_(std::move(key)), readSheet_(std::move(readSheet)) {
    static std::atomic<std::uint64_t> serial = 0;
    name_ = std::to_string(serial++);
}

void Sheets::copy(PixelWindow window, char* values) const {
    static RecentCache<std::string, Sheet> recent(mostSheetBytes);
    for (std::size_t y = spanHolding(cuts_.rows, window.row); cuts_.rows[y] < window.endRow(); ++y) {
        for (std::size_t x = spanHolding(cuts_.columns, window.column); cuts_.columns[x] < window.endColumn();
             ++x) {
            const PixelWindow sheet{cuts_.columns[x], cuts_.rows[y], cuts_.columns[x + 1] - cuts_.columns[x],
                                    cuts_.rows[y + 1] - cuts_.rows[y]};
            recent
                .get(name_ + ' ' + Sheet::nameOf(sheet),
                     [&] { return std::make_shared<const Sheet>(*this, sheet); })
                ->copy(*this, window, values);
        }
    }
}

} // namespace polynya
