#include "planner/io/backends/offline_thread.h"

#include "planner/io/backends/operating_system.h"

#include <condition_variable>
#include <mutex>
#include <thread>
#include <utility>

namespace polynya {
namespace {

thread_local bool isOfflineThread = false;

/// One thread serves the whole process, since GDAL opens PROJ's database afresh for each.
class OfflineThread {
public:
    OfflineThread() {
        std::thread([this] { serve(); }).detach();
    }

    /// A forked child has the object but not the thread.
    bool isAlive() const { return process_ == os::processId(); }

    /// One caller at a time.
    void run(const std::function<void()>& job) {
        std::unique_lock lock(mutex_);
        job_ = &job;
        changed_.notify_all();
        changed_.wait(lock, [this] { return job_ == nullptr; });
        if (failure_) {
            std::rethrow_exception(std::exchange(failure_, nullptr));
        }
    }

private:
    [[noreturn]] void serve() {
        os::isolateThread();
        isOfflineThread = true;
        for (std::unique_lock lock(mutex_);;) {
            changed_.wait(lock, [this] { return job_ != nullptr; });
            try {
                (*job_)();
            } catch (...) {
                failure_ = std::current_exception();
            }
            job_ = nullptr;
            changed_.notify_all();
        }
    }

    long process_ = os::processId();
    std::mutex mutex_;
    std::condition_variable changed_;
    const std::function<void()>* job_ = nullptr;
    std::exception_ptr failure_;
};

} // namespace

void runOffline(const std::function<void()>& job) {
    if (isOfflineThread) {
        job();
        return;
    }
    static std::mutex turn;
    // Never destroyed, since its thread waits on it to the end.
    static OfflineThread* thread = nullptr;
    const std::scoped_lock lock(turn);
    if (thread == nullptr || !thread->isAlive()) {
        thread = new OfflineThread;
    }
    thread->run(job);
}

} // namespace polynya
