#pragma once

#include "planner/base/on_progress.h"
#include "planner/base/problem.h"

#include <QObject>

#include <condition_variable>
#include <mutex>
#include <thread>

namespace polynya {

/// Runs one kind of work off the GUI thread. Starting again stops the work before, whose answer is then dropped.
class LatestJob : public QObject {
    Q_OBJECT

public:
    explicit LatestJob(QObject* parent = nullptr);
    /// Waits for the work to notice that it was stopped.
    ~LatestJob() override;

    /// `work` takes a stop token and runs on another thread, so it must own all that it uses. `done` gets its
    /// result on the GUI thread; if it throws, `failed` is emitted instead.
    template <class Task, class Done>
    void start(Task work, Done done) {
        run([work = std::move(work), done = std::move(done)](const std::stop_token& stop) -> Delivery {
            return [done, result = work(stop)]() mutable { done(std::move(result)); };
        });
    }
    /// For the work to report through, from its own thread.
    OnProgress progress() {
        return [this](double share) { emit progressed(static_cast<int>(100 * share)); };
    }

    void cancel();
    /// Returns only when no work is running.
    void cancelAndWait();
    /// Whether any job at all is under way. GUI thread.
    static bool isAnyBusy();
    bool isBusy() const { return isBusy_; }

signals:
    void failed(const polynya::Problem& problem);
    /// Emitted after the answer or the failure has been delivered.
    void busyChanged();
    void progressed(int percent);
    /// From the worker, for this object alone.
    void workEnded(QPrivateSignal);

private:
    using Delivery = std::function<void()>;
    using Work = std::function<Delivery(const std::stop_token&)>;
    void run(Work work);
    void serve(const std::stop_token& closing);
    Delivery attempt(const Work& work, const std::stop_token& stop);
    void deliver();
    void setBusy(bool isBusy);

    bool isBusy_ = false;
    // The mutex guards these four.
    std::stop_source stop_;
    Work waiting_;
    Delivery ready_;
    bool isRunning_ = false;
    std::mutex mutex_;
    std::condition_variable_any changed_;
    /// Not a QThreadPool, whose locks the thread sanitizer cannot see.
    std::jthread worker_;
};

} // namespace polynya
