#pragma once

#include <filesystem>
#include <string>
#include <system_error>

// All that differs between Linux, macOS and Windows, and that the standard library does not cover.
namespace polynya::os {

enum class Folder { Settings, Data, Cache };

/// Where this system keeps a user's files of that kind, for a program called Polynya.
std::filesystem::path folderFor(Folder kind);

long processId();
bool isErrorStreamTerminal();

/// Why the user may not write to a file that exists; nothing if they may.
std::error_code writeProtectionOf(const std::filesystem::path& file);
/// Fails if the file exists.
std::error_code writeNewFile(const std::filesystem::path& file, std::string_view bytes, bool awaitsDisk);
/// Differs once a file has been changed or replaced. Empty unless it is a regular file.
std::string changeStampOf(const std::filesystem::path& file);

/// Leaves signals to the other threads. On Linux it also refuses sockets to this one, and to any that it starts.
void isolateThread();

using Function = void (*)();
/// A function that the library with `neighbour` in it exports; null if it has none of that name.
Function functionBeside(Function neighbour, const char* name);

} // namespace polynya::os
