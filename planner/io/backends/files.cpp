#include "planner/io/backends/files.h"

#include "planner/base/text.h"
#include "planner/io/backends/broken_file.h"
#include "planner/io/backends/operating_system.h"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <fstream>
#include <list>

namespace polynya {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t mostFilesInFolder = 200'000;

std::error_code lastError() {
    return {errno, std::generic_category()};
}

Problem cannotRead(const Path& path, const std::error_code& error) {
    return {ProblemCode::CannotRead,
            say("Cannot read %1: %2. Check the name and its permissions.", path.string(), error.message())};
}

/// A file's new content, on disk beside it under a hidden name until it is put in place.
class Draft {
public:
    explicit Draft(Path path) : path_(std::move(path)) {
        static std::atomic<unsigned> serial = 0;
        std::error_code ignored;
        // Through a link, so that the link survives.
        target_ = fs::is_symlink(path_, ignored) ? fs::weakly_canonical(path_, ignored) : path_;
        draft_ = target_.parent_path() / fmt::format(".polynya-{}-{}.part", os::processId(), serial++);
    }
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    ~Draft() {
        std::error_code ignored;
        fs::remove(draft_, ignored);
    }

    void write(std::string_view bytes, bool awaitsDisk = true) const {
        std::error_code ignored;
        const fs::file_status before = fs::status(target_, ignored);
        if (fs::exists(before) && !fs::is_regular_file(before)) {
            check(std::make_error_code(fs::is_directory(before) ? std::errc::is_a_directory
                                                                : std::errc::not_supported));
        }
        // Renaming would get round a file's own write protection.
        check(fs::exists(before) ? os::writeProtectionOf(target_) : std::error_code());
        fs::remove(draft_, ignored);
        check(os::writeNewFile(draft_, bytes, awaitsDisk));
        if (fs::exists(before)) {
            fs::permissions(draft_, before.permissions(), ignored);
        }
    }

    void putInPlace() const {
        std::error_code error;
        fs::rename(draft_, target_, error);
        check(error);
    }

private:
    void check(const std::error_code& error) const {
        if (error) {
            throw Problem(ProblemCode::CannotWrite,
                          say("Cannot write %1: %2. Check that the folder exists, is writable and has room.",
                              path_.string(), error.message()));
        }
    }

    Path path_;
    Path target_;
    Path draft_;
};

} // namespace

std::uintmax_t requireFile(const Path& path) {
    std::error_code error;
    const std::uintmax_t size = fs::file_size(path, error);
    if (error) {
        throw cannotRead(path, error);
    }
    if (size == 0) {
        throw brokenFile(path, say("it is empty"));
    }
    return size;
}

void requireAtMost(std::uintmax_t bytes, std::size_t limitBytes, const Path& name) {
    if (bytes > limitBytes) {
        throw Problem(ProblemCode::PastLimit,
                      say("%1 is larger than %2 MB, the limit for this kind of file. Cut it "
                          "down to the part that is needed.",
                          name.string(), static_cast<double>(limitBytes) / 1e6));
    }
}

std::string readFile(const Path& path, std::size_t limitBytes) {
    requireAtMost(requireFile(path), limitBytes, path);
    return readStartOfFile(path, limitBytes);
}

std::string readStartOfFile(const Path& path, std::size_t count) {
    std::string bytes(std::min<std::uintmax_t>(count, requireFile(path)), '\0');
    std::ifstream file(path, std::ios::binary);
    if (!file.read(bytes.data(), static_cast<std::streamsize>(bytes.size()))) {
        throw cannotRead(path, lastError());
    }
    return bytes;
}

std::vector<Path> filesIn(const Path& path, bool (*isWhole)(const Path&)) {
    if (isWhole != nullptr && isWhole(path)) {
        return {path};
    }
    std::error_code error;
    if (!fs::is_directory(path, error)) {
        requireFile(path);
        return {path};
    }
    std::vector<Path> files;
    std::size_t seen = 0;
    for (fs::recursive_directory_iterator entry(path, error), end; !error && entry != end; entry.increment(error)) {
        std::error_code brokenLink;
        if (entry->path().filename().string().starts_with('.')) {
            entry.disable_recursion_pending();
        } else if (entry->is_regular_file(brokenLink) || (isWhole != nullptr && isWhole(entry->path()))) {
            entry.disable_recursion_pending();
            files.push_back(entry->path());
        }
        if (++seen > mostFilesInFolder) {
            throw Problem(ProblemCode::PastLimit, say("%1 holds more than %2 files. Choose a folder inside it.",
                                                      path.string(), mostFilesInFolder));
        }
    }
    if (error) {
        throw cannotRead(path, error);
    }
    std::ranges::sort(files);
    return files;
}

void writeFileAtomically(const Path& path, std::string_view bytes) {
    const Draft draft(path);
    draft.write(bytes);
    draft.putInPlace();
}

void writeFileQuickly(const Path& path, std::string_view bytes) {
    const Draft draft(path);
    draft.write(bytes, false);
    draft.putInPlace();
}

void writeFilesAtomically(std::span<const OutputFile> files) {
    std::list<Draft> drafts;
    for (const OutputFile& file : files) {
        drafts.emplace_back(file.path).write(file.bytes);
    }
    std::ranges::for_each(drafts, &Draft::putInPlace);
}

std::size_t fingerprintOf(std::span<const Path> paths) {
    std::string listing;
    for (const Path& path : paths) {
        std::vector<Path> files;
        listing += succeeds([&] { files = filesIn(path); }) ? '+' : '-';
        for (const Path& file : files) {
            listing += file.string() + ' ' + os::changeStampOf(file);
        }
    }
    return std::hash<std::string>()(listing);
}

void requireNotAnInput(const Path& output, std::span<const Path> inputs) {
    constexpr std::array<std::string_view, 8> readableExtensions{".csv",  ".geojson", ".gpkg", ".gpx",
                                                                 ".json", ".kml",     ".tif",  ".tiff"};
    std::error_code error;
    if (!fs::exists(output, error)) {
        return;
    }
    const bool isReadable = std::ranges::contains(readableExtensions, extensionOf(output));
    const auto isOutput = [&](const Path& path) { return fs::equivalent(path, output, error); };
    for (const Path& input : inputs) {
        if (isOutput(input) ||
            (isReadable && fs::is_directory(input, error) && std::ranges::any_of(filesIn(input), isOutput))) {
            throw Problem(
                ProblemCode::BadUsage,
                say("%1 is an input of this command (%2), so nothing was written. Choose another output name.",
                    output.string(), input.string()));
        }
    }
}

std::string extensionOf(const Path& path) {
    return lowerCase(path.extension().string());
}

Problem badFile(const Path& path, const Message& reason) {
    return {ProblemCode::BadFile, say("Cannot use %1: %2.", path.string(), reason)};
}

Problem badFile(const Path& path, const Message& reason, const Message& advice) {
    return {ProblemCode::BadFile, say("Cannot use %1: %2. %3", path.string(), reason, advice)};
}

} // namespace polynya
