#pragma once

#include "planner/geo/utc.h"
#include "planner/io/grids/placement.h"
#include "planner/io/grids/read_options.h"
#include "planner/ocean/reading.h"

namespace polynya {

/// The days that one step of a time axis stands for; `end` is the first day after.
struct TimeStep {
    UtcDay begin;
    UtcDay end;
    bool isMonthly = false;
    /// Tells apart several steps of one day.
    UtcTime moment;
    /// Set for a forecast: when it began.
    std::optional<UtcTime> issued;
    /// It is known to be the mean of its days, and no snapshot from among them.
    bool isMean = false;

    static TimeStep wholeMonth(UtcTime time) {
        return {firstDayOf(monthOf(time)), firstDayOf(nextMonth(monthOf(time))), true};
    }
    static TimeStep wholeDay(UtcTime time) { return {dayOf(time), dayOf(time) + std::chrono::days(1)}; }
};

/// One quantity in a file, seen as maps, whatever the format. Every function throws a Problem that names the file.
/// Any thread.
class Field {
public:
    Field(const Field&) = delete;
    Field& operator=(const Field&) = delete;
    virtual ~Field() = default;

    /// Part of one map in the file's own order, row by row, with NaN where the value is missing. The window counts
    /// the pixels that the placement reads.
    virtual std::vector<float> readWindow(std::size_t step, std::size_t level, PixelWindow window) const = 0;
    /// Likewise for all of it.
    std::vector<float> readStored(std::size_t step, std::size_t level) const {
        return readWindow(step, level, placement->storedWhole());
    }
    std::vector<float> read(std::size_t step = 0, bool isSmooth = true) const {
        return placement->place(readStored(step, 0), isSmooth);
    }
    /// For the disk cache, of values made from one step in a way that `recipe` names. Empty if the file cannot be
    /// told from a changed one.
    std::string cacheKey(std::size_t step, const std::string& recipe) const;
    /// What to tell the pilot of it. `units` is how they were understood.
    Reading reading(Message understoodUnits) const;

    Path path;
    std::string name;
    std::string units;
    /// The file's name, title and sources in lower case, by which a product is known.
    std::string provenance;
    /// The other quantities in the file that are maps too.
    std::vector<std::string> others;
    /// Whole numbers with no scale, among which flags may hide.
    bool isPlainInteger = false;
    std::shared_ptr<const Placement> placement;
    /// Empty if it has no date.
    std::vector<TimeStep> steps;
    Message dateOrigin;
    /// What had to be guessed.
    std::vector<Message> warnings;

protected:
    Field() = default;
    /// The file's columns and rows that a window counts.
    std::pair<Slice, Slice> slicesOf(PixelWindow window) const;
    /// Takes the date in the file's name if there is no other, and warns if the two disagree.
    void consultName();
};

} // namespace polynya
