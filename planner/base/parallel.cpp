#include "planner/base/parallel.h"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <atomic>
#include <exception>
#include <memory>
#include <mutex>
#include <thread>

namespace polynya {

namespace {

#ifdef __SANITIZE_THREAD__
// The sanitizer cannot see the locks inside the system's oneTBB, and would take all its work for races.
void spread(std::size_t count, const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    const auto drain = [&] {
        for (std::size_t index = next++; index < count; index = next++) {
            work(index);
        }
    };
    const std::jthread helper(drain);
    drain();
}
#else
// Isolated, so that a waiting thread never picks up outer work that needs a lock it holds.
void spread(std::size_t count, const std::function<void(std::size_t)>& work) {
    tbb::this_task_arena::isolate([&] { tbb::parallel_for(std::size_t{0}, count, work); });
}
#endif

} // namespace

void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work) {
    std::mutex mutex;
    std::atomic<std::size_t> firstFailed = count;
    std::exception_ptr failure;
    spread(count, [&](std::size_t index) {
        try {
            if (index < firstFailed) {
                work(index);
            }
        } catch (...) {
            const std::scoped_lock lock(mutex);
            if (index < firstFailed) {
                firstFailed = index;
                failure = std::current_exception();
            }
        }
    });
    if (failure) {
        std::rethrow_exception(failure);
    }
}

void limitThreads(int count) {
    static std::unique_ptr<tbb::global_control> limit;
    limit.reset();
    limit = std::make_unique<tbb::global_control>(tbb::global_control::max_allowed_parallelism, count);
}

} // namespace polynya
