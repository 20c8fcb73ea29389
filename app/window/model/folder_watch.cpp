#include "app/window/model/folder_watch.h"

namespace polynya {

FolderWatch::FolderWatch() {
    timer_.setSingleShot(true);
    timer_.setInterval(std::chrono::seconds(2));
    connect(&timer_, &QTimer::timeout, this, &FolderWatch::look);
}

void FolderWatch::watch(std::vector<Path> paths) {
    if (paths != paths_) {
        paths_ = std::move(paths);
        fingerprint_.reset();
        look();
    }
}

void FolderWatch::look() {
    timer_.stop();
    job_.start([paths = paths_](const std::stop_token&) { return fingerprintOf(paths); },
               [this](std::size_t fingerprint) {
                   if (!paths_.empty()) {
                       timer_.start();
                   }
                   if (std::exchange(fingerprint_, fingerprint) != fingerprint) {
                       emit changed();
                   }
               });
}

} // namespace polynya
