#pragma once

#include "planner/advice/rehearsal.h"

#include <QObject>

namespace polynya {

class Clock;

/// The rehearsal that the map shows in place of the mission's journey, and the year of it that is played back.
class RehearsalReplay : public QObject {
    Q_OBJECT

public:
    explicit RehearsalReplay(Clock& clock) : clock_(clock) {}

    /// Null while the map shows the mission.
    const std::shared_ptr<const Rehearsal>& rehearsal() const { return rehearsal_; }
    /// Null while it shows all years together.
    const RehearsedRun* run() const { return run_ ? &rehearsal_->runs[*run_] : nullptr; }

    /// A run takes the clock to its own year. It comes back when none is shown.
    void show(std::shared_ptr<const Rehearsal> rehearsal, std::optional<std::size_t> run = std::nullopt);

signals:
    void changed();

private:
    Clock& clock_;
    std::shared_ptr<const Rehearsal> rehearsal_;
    std::optional<std::size_t> run_;
    UtcTime missionTime_;
};

} // namespace polynya
