#pragma once

#include "planner/base/on_progress.h"
#include "planner/io/json_file.h"

namespace polynya {

/// What a command found, for programs and for people.
struct Report {
    Json json = Json::object();
    std::string text;
    /// Set if the command failed, though it has something to show.
    std::optional<Problem> failure;
    bool needsPilot = false;
};

/// Gathered as a command runs, so that they are shown even if it fails.
using Warnings = std::vector<Message>;

/// Shows a per cent on standard error, if that is a terminal.
void showProgress(double share);

} // namespace polynya
