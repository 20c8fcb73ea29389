#include "widgets/common/latest_job.h"

#include <utility>

namespace polynya {

namespace {

int busyCount = 0;

} // namespace

LatestJob::LatestJob(QObject* parent) : QObject(parent) {
    connect(this, &LatestJob::workEnded, this, &LatestJob::deliver, Qt::QueuedConnection);
}

LatestJob::~LatestJob() {
    stop_.request_stop();
    worker_ = {};
    setBusy(false);
}

void LatestJob::cancelAndWait() {
    cancel();
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [this] { return !isRunning_; });
}

bool LatestJob::isAnyBusy() {
    return busyCount > 0;
}

void LatestJob::setBusy(bool isBusy) {
    busyCount += static_cast<int>(isBusy) - static_cast<int>(std::exchange(isBusy_, isBusy));
}

void LatestJob::cancel() {
    run(nullptr);
}

void LatestJob::run(Work work) {
    const bool hasWork = work != nullptr;
    {
        const std::scoped_lock lock(mutex_);
        std::exchange(stop_, {}).request_stop();
        waiting_ = std::move(work);
        ready_ = nullptr;
    }
    changed_.notify_all();
    if (hasWork && !worker_.joinable()) {
        worker_ = std::jthread([this](const std::stop_token& closing) { serve(closing); });
    }
    if (isBusy_ != hasWork) {
        setBusy(hasWork);
        emit busyChanged();
    }
}

void LatestJob::serve(const std::stop_token& closing) {
    std::unique_lock lock(mutex_);
    while (changed_.wait(lock, closing, [this] { return waiting_ != nullptr; })) {
        Work work = std::exchange(waiting_, nullptr);
        const std::stop_token stop = stop_.get_token();
        isRunning_ = true;
        lock.unlock();
        Delivery delivery = attempt(work, stop);
        work = nullptr;
        lock.lock();
        isRunning_ = false;
        changed_.notify_all();
        if (!stop.stop_requested()) {
            ready_ = std::move(delivery);
            emit workEnded(QPrivateSignal());
        }
    }
}

LatestJob::Delivery LatestJob::attempt(const Work& work, const std::stop_token& stop) {
    try {
        throwIfStopped(stop);
        return work(stop);
    } catch (const Problem& problem) {
        return [this, problem] { emit failed(problem); };
    } catch (const std::exception& error) {
        const Problem problem(
            ProblemCode::PastLimit,
            say("The work stopped unexpectedly (%1). Try smaller data or another request.", error.what()));
        return [this, problem] { emit failed(problem); };
    }
}

void LatestJob::deliver() {
    std::unique_lock lock(mutex_);
    const Delivery delivery = std::exchange(ready_, nullptr);
    lock.unlock();
    if (delivery) {
        setBusy(false);
        delivery();
        emit busyChanged();
    }
}

} // namespace polynya
