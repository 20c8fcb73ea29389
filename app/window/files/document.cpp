#include "app/window/files/document.h"

#include "app/window/common/file_dialogs.h"
#include "app/window/common/preferences.h"
#include "app/window/model/log_source.h"
#include "app/window/model/mission.h"
#include "app/window/model/planned_journey.h"
#include "app/window/model/reports.h"

#include <QMessageBox>
#include <QUndoStack>
#include <QWidget>

namespace polynya {

Document::Document(Mission& mission, const PlannedJourney& planned, const LogSource& logs, Reports& reports,
                   QWidget& window, Path path)
    : mission_(mission), planned_(planned), logs_(logs), reports_(reports), window_(window),
      autosave_([this]() -> std::optional<SavedMission> {
          return mission_.history().isClean()
                     ? std::nullopt
                     : std::optional(SavedMission{mission_.state(), planned_.current(), path_, {}, logs_.logged()});
      }) {
    connect(&mission_.history(), &QUndoStack::cleanChanged, this,
            [this](bool isClean) { window_.setWindowModified(!isClean); });
    connect(&mission_, &Mission::changed, &autosave_, &Autosave::touch);
    connect(&logs, &LogSource::changed, &autosave_, &Autosave::touch);
    connect(&autosave_, &Autosave::failed, this, [this](const Problem& problem) {
        reports_.setNotes({say("No recovery copy can be kept, so save often. %1", problem.message())});
    });
    setPath(std::move(path));
}

QStringList Document::recentFiles() {
    return preferences().value("recentFiles").toStringList();
}

void Document::startNew() {
    if (!mayLeave()) {
        return;
    }
    const MissionState& old = mission_.state();
    MissionState fresh{
        .sources = old.sources, .outlook = old.outlook, .settings = old.settings, .pathEnds = old.pathEnds};
    // A new mission keeps the old one's limits, but none that is less safe than its default.
    for (const auto limit : {&Limits::iceMarginKm, &Limits::minDepthM}) {
        fresh.settings.limits.*limit = std::max(old.settings.limits.*limit, Limits{}.*limit);
    }
    mission_.open({std::move(fresh)});
    setPath({});
}

void Document::openExample(MissionState example) {
    if (mayLeave()) {
        mission_.open({std::move(example)});
        setPath({});
    }
}

void Document::open(const Path& path) {
    try {
        // Read twice, so that a bad file asks no question, and the answer may have saved over this one.
        readMission(path);
        if (mayLeave()) {
            mission_.open(readMission(path));
            setPath(path);
        }
    } catch (const Problem& problem) {
        reports_.report(problem);
    }
}

void Document::askAndOpen() {
    if (const auto path = askForFile(&window_, tr("Open Mission"), tr("Missions (*.polynya)"))) {
        open(*path);
    }
}

void Document::recover(const Path& copy) {
    try {
        if (SavedMission work = readMission(copy); mayLeave()) {
            setPath(work.original);
            mission_.open(std::move(work));
            mission_.history().resetClean();
            autosave_.adopt(copy);
        }
    } catch (const Problem& problem) {
        reports_.report(problem);
    }
}

bool Document::close() {
    if (!mayLeave()) {
        return false;
    }
    mission_.history().setClean();
    autosave_.discard();
    return true;
}

bool Document::save() {
    return path_.empty() ? saveAs() : saveTo(path_);
}

bool Document::saveAs() {
    const auto path = askWhereToSave(&window_, tr("Save Mission"), {tr("Missions (*.polynya)")},
                                     path_.empty() ? tr("mission") : textOf(path_));
    return path && saveTo(*path);
}

bool Document::mayLeave() {
    if (mission_.history().isClean()) {
        return true;
    }
    const auto answer =
        QMessageBox::question(&window_, tr("Unsaved Changes"), tr("Save the changes to this mission?"),
                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool Document::saveTo(const Path& path) {
    try {
        writeMission({.state = mission_.state(), .journey = planned_.current(), .logged = logs_.logged()}, path);
    } catch (const Problem& problem) {
        reports_.report(problem);
        return false;
    }
    mission_.history().setClean();
    autosave_.discard();
    setPath(path);
    emit saved(path);
    return true;
}

void Document::setPath(Path path) {
    constexpr qsizetype mostRecent = 8;
    path_ = path.empty() ? std::move(path) : std::filesystem::absolute(path);
    window_.setWindowTitle(tr("%1[*] – Polynya").arg(path_.empty() ? tr("Untitled") : textOf(path_.stem())));
    if (!path_.empty()) {
        QStringList recent = recentFiles();
        recent.removeAll(textOf(path_));
        recent.prepend(textOf(path_));
        preferences().setValue("recentFiles", recent.mid(0, mostRecent));
    }
}

} // namespace polynya
