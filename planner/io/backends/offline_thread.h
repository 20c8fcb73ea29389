#pragma once

#include <functional>

namespace polynya {

/// Runs `job` on a thread to which Linux refuses sockets, waits for it, and throws what it throws. A file can
/// name a server in more ways than a library has switches, and those switches belong to the host program.
/// The caller must not hold the LibraryLock, unless it is itself such a job.
void runOffline(const std::function<void()>& job);

} // namespace polynya
