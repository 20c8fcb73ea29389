#pragma once

#include "widgets/map/overlay.h"

namespace polynya {

class RehearsalReplay;

/// Lays every year's track over the mission's journey, or plays one back in its place as of the overlay's time.
void showReplay(const RehearsalReplay& replay, Overlay& overlay);

} // namespace polynya
