#pragma once

#include "planner/io/routes/targets.h"

namespace polynya {

/// Gives each a name of its own, of at most 8 letters, digits and underscores. A stop's comes from its name, and
/// the points before it count down to it, so that names last while the start moves on.
void nameTargets(std::span<Target> targets, const std::vector<bool>& isInLoop);

/// For a target that is added to those. `stem` is shortened as need be.
std::string freshTargetName(std::span<const Target> targets, const std::string& stem);

} // namespace polynya
