#pragma once

#include <cstddef>
#include <functional>

namespace polynya {

/// Calls `work` for 0 to count - 1 on all allowed threads. If calls throw, the lowest index's exception is
/// rethrown, so that not even a failure depends on the number of threads.
void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work);

/// Caps the threads of the whole process.
void limitThreads(int count);

} // namespace polynya
