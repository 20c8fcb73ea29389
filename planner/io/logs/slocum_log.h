#pragma once

#include "planner/io/logs/log_file.h"

namespace polynya {

/// What the glider prints when it calls.
bool isSlocumDialog(std::string_view text);
LogFile parseSlocumDialog(std::string_view text);

/// The dock server's gliderState.xml, which need not be whole.
bool isGliderState(std::string_view text);
LogFile parseGliderState(std::string_view text, const Path& name);

} // namespace polynya
