#pragma once

#include "app/cli/commands.h"

namespace polynya {

/// Fills in the options, and returns the command to run; null if the arguments asked only for help or the version.
/// Throws a Problem if they are wrong.
Command* parseCommand(const std::vector<std::string>& arguments, Options& options, CommandOptions& own);

} // namespace polynya
