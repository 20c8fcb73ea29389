#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace polynya {

/// What a product's files do not say of themselves, or say wrongly.
struct IceProduct {
    std::string_view name;
    /// Any of these in a file's name or title marks it.
    std::vector<std::string_view> marks;
    /// For files whose numbers are not scaled, or whose units mislead.
    std::optional<double> percentPerUnit;
    /// The fill value stands for open water as well as land.
    bool leavesOpenWaterEmpty = false;
    double reliableAbovePercent = 0;
};

/// One with no name if none is marked. `provenance` is in lower case.
const IceProduct& iceProductOf(std::string_view provenance);

} // namespace polynya
