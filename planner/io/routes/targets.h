#pragma once

#include "planner/io/backends/files.h"
#include "planner/model/line.h"

namespace polynya {

/// A point as a vehicle's list has it.
struct Target {
    LinePoint point;
    std::string name;
    /// Where the vehicle goes from it, which is itself where it holds.
    std::string next;
    std::string escape;
    /// A pilot's timeouts, finish lines and the like, as they were written.
    std::string otherFields;
    /// It is off the route, and only an escape leads to it.
    bool isEscape = false;
    /// Set if `next` closes a section's loop. The target after it ends the last pass.
    int passes = 0;
};

/// A line as targets, with each section folded into a loop.
struct Course {
    std::vector<Target> targets;
    /// For each point of the line, the target that leads there.
    std::vector<std::size_t> targetOfPoint;
};

/// A section that would need more than `mostInLoop` targets is written out.
Course courseOf(const Line& line, std::size_t mostInLoop = SIZE_MAX);

/// What a vehicle's lists hold besides their targets.
struct ListSettings {
    std::size_t mostPoints = 8;
    int radiusM = 1000;
    /// What a Slocum does at its last point.
    enum class End { Hold, EndMission, AwaitOrders } end = End::AwaitOrders;
};

struct Lists {
    std::vector<OutputFile> files;
    /// What the pilot must do with them, and check, in order.
    std::vector<Message> steps;
    /// The targets at which the vehicle stays until the pilot acts, in order. For a section it is the loop's last.
    std::vector<const Target*> holds;
};

/// Its name, and when it is due if that is known.
Message dueAt(const Target& target);

} // namespace polynya
