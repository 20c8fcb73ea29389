#pragma once

#include "planner/base/problem.h"

#include <QObject>

#include <optional>
#include <vector>

namespace polynya {

class Mission;

/// The problem and the notes on show. Opening a mission replaces both.
class Reports : public QObject {
    Q_OBJECT

public:
    explicit Reports(const Mission& mission);

    /// The last thing that went wrong, until the mission is next planned.
    const std::optional<Problem>& problem() const { return problem_; }
    /// About the data and the waypoints.
    const std::vector<Message>& notes() const { return notes_; }

    void report(const Problem& problem);
    void clearProblem();
    void setNotes(std::vector<Message> notes);
    void addNote(Message note);

signals:
    void changed();

private:
    std::optional<Problem> problem_;
    std::vector<Message> notes_;
};

} // namespace polynya
