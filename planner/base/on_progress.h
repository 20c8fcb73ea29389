#pragma once

#include <cstddef>
#include <functional>
#include <mutex>

namespace polynya {

/// Hears the share of some work that is done, rising from 0 to 1, from any thread. It may be empty.
using OnProgress = std::function<void(double)>;

/// Turns steps that end on several threads into a rising share.
class StepCounter {
public:
    StepCounter(const OnProgress& progress, std::size_t steps) : progress_(progress), steps_(steps) {}

    void step() {
        const std::scoped_lock lock(mutex_);
        if (progress_) {
            progress_(static_cast<double>(++done_) / static_cast<double>(steps_));
        }
    }

private:
    const OnProgress& progress_;
    std::size_t steps_;
    std::size_t done_ = 0;
    std::mutex mutex_;
};

} // namespace polynya
