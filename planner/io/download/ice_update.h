#pragma once

#include "planner/io/download/ice_download.h"

namespace polynya {

/// The ice that a mission has.
struct HeldIce {
    /// Files and folders. Those that are gone count for nothing.
    std::vector<Path> paths;
    /// One to bring up to date even if no file's name shows it.
    std::optional<Hemisphere> hemisphere;
    /// The last day that the charts of `hemisphere` cover, whatever their product.
    std::optional<UtcDay> newestDay;
    /// Null leaves the choice to the files' names.
    const ChartProduct* product = nullptr;
};

/// For each hemisphere, the daily charts after its newest one, in the product of the newest file that is named as
/// one, else the Sea Ice Index. They reach back to the start of the third month before today's at most; monthly
/// charts, if the product has them, fill up to twenty years before that. They go into the folder among `paths` that
/// holds that file if it is writable, else the product's usual one. Empty if nothing is missing. It reads only
/// names.
std::vector<IceOrder> ordersToUpdate(const HeldIce& held, UtcDay today);
/// Whether any file's name shows a product and a hemisphere.
bool hasNamedCharts(const HeldIce& held);

} // namespace polynya
