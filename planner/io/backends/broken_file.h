#pragma once

#include "planner/io/backends/files.h"

namespace polynya {

/// The Problem for a file that came to harm on its way: one that is empty, cut short or damaged.
inline Problem brokenFile(const Path& path, const Message& reason) {
    return badFile(path, reason, say("Download, copy or export it again."));
}

} // namespace polynya
