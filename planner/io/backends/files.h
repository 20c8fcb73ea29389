#pragma once

#include "planner/base/problem.h"

#include <filesystem>
#include <span>

namespace polynya {

using Path = std::filesystem::path;

/// Throws a Problem unless the path is a regular file that is not empty; returns its size.
std::uintmax_t requireFile(const Path& path);
/// Throws a Problem that names the file and the limit if `bytes` is past it.
void requireAtMost(std::uintmax_t bytes, std::size_t limitBytes, const Path& name);
/// The whole file. Throws a Problem if it cannot be read or is larger than `limitBytes`.
std::string readFile(const Path& path, std::size_t limitBytes);
/// Up to `count` bytes from the start.
std::string readStartOfFile(const Path& path, std::size_t count);
/// The path itself if it is a file; else every file in the folder and those inside it, sorted, less hidden ones.
/// A folder for which `isWhole` holds counts as a file.
std::vector<Path> filesIn(const Path& path, bool (*isWhole)(const Path&) = nullptr);
/// A number that changes when any file under these paths is added, removed or written to.
std::size_t fingerprintOf(std::span<const Path> paths);

/// Either the whole new file is there afterwards, or what was there before. Throws a Problem on failure.
void writeFileAtomically(const Path& path, std::string_view bytes);
/// Likewise unless the power fails, since it does not wait for the disk. For what can be made again.
void writeFileQuickly(const Path& path, std::string_view bytes);

struct OutputFile {
    Path path;
    std::string bytes;
};
/// Likewise, and none is replaced until all have been written out.
void writeFilesAtomically(std::span<const OutputFile> files);
/// Throws a Problem if writing `output` would replace one of the `inputs`, by whatever path or link. An input that
/// is a directory covers the files in it whose extension some reader accepts.
void requireNotAnInput(const Path& output, std::span<const Path> inputs);

/// In lower case, with its dot.
std::string extensionOf(const Path& path);

/// The Problem for a file whose content is wrong. `reason` is a clause with no full stop. A file that is empty,
/// cut short or damaged gets the advice to fetch it again.
Problem badFile(const Path& path, const Message& reason);
/// With a sentence that says what to try.
Problem badFile(const Path& path, const Message& reason, const Message& advice);

} // namespace polynya
