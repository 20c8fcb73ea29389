#pragma once

#include "planner/mission/status.h"

namespace polynya {

struct StatusLine {
    Message label;
    Message value;
};

/// What a pilot needs at a glance, alike on the card, in the report and on the command line.
std::vector<StatusLine> linesOf(const MissionStatus& status);

/// One figure that the logs teach, beside what the mission assumes.
struct Lesson {
    Message label;
    Message assumed;
    Message learned;
    /// Whether the pilot lets it be planned on.
    bool Watch::* isAllowed;
};

/// The speed, the battery's use and the current.
std::array<Lesson, 3> lessonsOf(const Learned& learned, const MissionState& state);

} // namespace polynya
