#include "app/window/model/mission.h"

#include <QUndoCommand>

namespace polynya {

class Mission::Step : public QUndoCommand {
public:
    Step(Mission& mission, const QString& label, MissionState after)
        : QUndoCommand(label), mission_(mission), before_(mission.state_), after_(std::move(after)),
          drag_(mission.drag_) {}

    void undo() override { become(before_); }
    void redo() override { become(after_); }
    int id() const override { return drag_; }

    bool mergeWith(const QUndoCommand* next) override {
        after_ = static_cast<const Step*>(next)->after_;
        return true;
    }

private:
    void become(const MissionState& state) {
        mission_.setState(state);
        emit mission_.changed();
    }

    Mission& mission_;
    MissionState before_;
    MissionState after_;
    int drag_;
};

Mission::Mission() {
    constexpr int mostSteps = 1000;
    history_.setUndoLimit(mostSteps);
}

void Mission::edit(const QString& label, const Change& change) {
    MissionState after = state_;
    change(after);
    if (after != state_) {
        history_.push(new Step(*this, label, std::move(after)));
    }
}

void Mission::record(WatchEntry::Kind kind, const QString& text) {
    edit(tr("Add to the Record"),
         [&](MissionState& state) { state.watch.record.push_back({utcNow(), kind, text.toStdString()}); });
}

void Mission::endDrag() {
    drag_ = noDrag;
    emit dragEnded();
}

void Mission::reset(MissionState state) {
    setState(std::move(state));
    history_.clear();
    emit changed();
}

void Mission::open(SavedMission saved) {
    isExample_ = false;
    emit aboutToOpen(saved);
    reset(std::move(saved.state));
    emit opened();
}

void Mission::setState(MissionState state) {
    isExample_ = isExample_ && state.places() == state_.places();
    state_ = std::move(state);
}

} // namespace polynya
