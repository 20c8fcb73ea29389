#include "app/window/files/autosave.h"

#include "planner/io/backends/user_folders.h"

#include <QDir>
#include <QFileInfo>
#include <QTimer>
#include <QUuid>

#include <utility>

namespace polynya {
namespace {

constexpr int delayMs = 250;

Path recoveryFolder() {
    return userFolder(UserFolder::Data) / "recovery";
}

std::unique_ptr<QLockFile> lockFor(const Path& copy) {
    auto lock = std::make_unique<QLockFile>(QString::fromStdString(copy.string()) + ".lock");
    // Only its owner's death makes it stale, not its age.
    lock->setStaleLockTime(0);
    lock->tryLock();
    return lock;
}

} // namespace

Autosave::Autosave(std::function<std::optional<SavedMission>()> snapshot) : snapshot_(std::move(snapshot)) {
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &Autosave::write);
    connect(&job_, &LatestJob::failed, this, &Autosave::failed);
}

Autosave::~Autosave() = default;

void Autosave::touch() {
    if (!timer_.isActive()) {
        timer_.start(delayMs);
    }
}

void Autosave::discard() {
    timer_.stop();
    job_.cancelAndWait();
    std::error_code ignored;
    std::filesystem::remove(std::exchange(path_, {}), ignored);
    lock_.reset();
}

std::vector<Path> Autosave::abandonedCopies() {
    std::vector<Path> copies;
    for (const QFileInfo& file :
         QDir(recoveryFolder()).entryInfoList({QString("*") + missionExtension}, QDir::Files, QDir::Time)) {
        if (const Path copy = file.filePath().toStdString(); lockFor(copy)->isLocked()) {
            copies.push_back(copy);
        }
    }
    return copies;
}

void Autosave::adopt(const Path& copy) {
    discard();
    path_ = copy;
    lock_ = lockFor(copy);
}

void Autosave::write() {
    const std::optional<SavedMission> work = snapshot_();
    if (!work) {
        discard();
        return;
    }
    if (path_.empty()) {
        QDir(recoveryFolder()).mkpath(".");
        adopt(recoveryFolder() / (QUuid::createUuid().toString(QUuid::Id128).toStdString() + missionExtension));
    }
    job_.start(
        [work, path = path_](const std::stop_token&) {
            writeMission(*work, path);
            return true;
        },
        [](bool) {});
}

} // namespace polynya
