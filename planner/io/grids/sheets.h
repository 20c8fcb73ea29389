#pragma once

#include "planner/ocean/pixels.h"

#include <string>

namespace polynya {

/// A map of up to this many pixels costs less to read at once than in sheets.
constexpr std::size_t mostPixelsReadWhole = 250'000;

/// Parts a grid into sheets, each of which is read from its file in one go. A compressed file must unpack a whole
/// chunk to give one pixel, so sheets follow its chunks.
struct SheetCuts {
    /// Where each sheet begins, and where the last one ends.
    std::vector<int> columns;
    std::vector<int> rows;

    static SheetCuts none(const Grid& grid) { return {{0, grid.columns()}, {0, grid.rows()}}; }
};

/// Serves any window from sheets that it reads once. They are kept in the disk cache, which gives back single
/// tiles, or else for a while in memory. Any thread.
class Sheets {
public:
    /// Writes the values of a window to the address.
    using Reader = std::function<void(PixelWindow, char*)>;

    /// `key` is as for the disk cache.
    Sheets(SheetCuts cuts, std::size_t valueBytes, std::string key, Reader readSheet);

    void copy(PixelWindow window, char* values) const;

private:
    class Sheet;

    SheetCuts cuts_;
    std::size_t valueBytes_;
    std::string key_;
    /// Names it in memory, even if it has no key.
    std::string name_;
    Reader readSheet_;
};

/// The same values as `readSheet` gives, at little cost however small the windows are and however often asked for.
template <class Value>
WindowReader<Value> inSheets(SheetCuts cuts, std::string key, WindowReader<Value> readSheet) {
    const Sheets sheets(std::move(cuts), sizeof(Value), std::move(key),
                        [readSheet = std::move(readSheet)](PixelWindow sheet, char* bytes) {
                            std::memcpy(bytes, readSheet(sheet).data(), sheet.size() * sizeof(Value));
                        });
    return [sheets](PixelWindow window) {
        std::vector<Value> values(window.size());
        sheets.copy(window, reinterpret_cast<char*>(values.data()));
        return values;
    };
}

} // namespace polynya
