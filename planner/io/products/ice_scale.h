#pragma once

#include "planner/io/grids/field.h"

namespace polynya {

/// How a field's numbers become per cent.
struct IceScale {
    double percentPerUnit = 1;
    /// Set if it had to be guessed from the values.
    std::optional<Message> warning;
    /// Its values bear it out, so files like it need no look.
    bool isCertain = true;
    bool hasAnyIce = true;

    Message description() const;
};

/// By the pilot's word, the product, the units and the values, in that order. Throws a Problem if the values cannot
/// be ice.
IceScale iceScaleOf(const Field& field, const std::string& givenUnits);
/// The value of full ice in these units; 1 if they are not known.
double fullIceIn(const std::string& units);
/// That of the `expected` scale. Throws a Problem if the field's values speak for another.
double confirmedPercentPerUnit(const Field& field, const IceScale& expected);

} // namespace polynya
