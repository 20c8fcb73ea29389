#pragma once

#include "planner/io/missions/mission_file.h"

#include <QObject>
#include <QUndoStack>

namespace polynya {

/// The document. Forms and the map edit it, and everything else listens. Every edit can be undone.
class Mission : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(MissionState&)>;

    Mission();

    const MissionState& state() const { return state_; }
    QUndoStack& history() { return history_; }
    /// The stops are ours, not the pilot's. That ends when they change.
    bool isExample() const { return isExample_; }
    void markAsExample() { isExample_ = true; }

    /// `label` follows "Undo" in the menu. A change that changes nothing is not recorded.
    void edit(const QString& label, const Change& change);
    /// Adds an entry, dated now, to the record for the next watch.
    void record(WatchEntry::Kind kind, const QString& text);
    /// All edits between these two are one step.
    void beginDrag() { drag_ = ++dragCount_; }
    void endDrag();
    bool isDragging() const { return drag_ != noDrag; }
    /// Starts afresh, with nothing to undo.
    void reset(MissionState state);
    /// Likewise for another mission altogether.
    void open(SavedMission saved);

signals:
    void changed();
    void dragEnded();
    /// The cue to drop all that belongs to the old mission. `changed` follows, and then `opened`.
    void aboutToOpen(const polynya::SavedMission& saved);
    void opened();

private:
    class Step;
    static constexpr int noDrag = -1;

    void setState(MissionState state);

    MissionState state_;
    bool isExample_ = false;
    QUndoStack history_;
    int drag_ = noDrag;
    int dragCount_ = 0;
};

} // namespace polynya
