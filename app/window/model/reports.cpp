#include "app/window/model/reports.h"

#include "app/window/model/mission.h"

#include <utility>

namespace polynya {

Reports::Reports(const Mission& mission) {
    connect(&mission, &Mission::aboutToOpen, this, [this](const SavedMission& saved) {
        problem_.reset();
        setNotes(saved.notes);
    });
}

void Reports::report(const Problem& problem) {
    problem_ = problem;
    emit changed();
}

void Reports::clearProblem() {
    if (std::exchange(problem_, std::nullopt)) {
        emit changed();
    }
}

void Reports::setNotes(std::vector<Message> notes) {
    notes_ = std::move(notes);
    emit changed();
}

void Reports::addNote(Message note) {
    notes_.push_back(std::move(note));
    emit changed();
}

} // namespace polynya
