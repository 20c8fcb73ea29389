#pragma once

#include "planner/io/grids/cf_field.h"

namespace polynya {

/// One step of a field, averaged from the surface to `diveM` with each level weighted by its thickness, over the
/// levels that have a value. 0 takes the top level. Values beyond `largest` are fill. The window and the
/// order are the file's own.
std::vector<float> averagedOverDive(const CfField& field, std::size_t step, PixelWindow window, double diveM,
                                    double largest);
/// The bottom of its deepest level, or infinity if its levels follow the seabed.
double deepestLevelM(const CfField& field);

} // namespace polynya
