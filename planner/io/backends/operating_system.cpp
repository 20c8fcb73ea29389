#include "planner/io/backends/operating_system.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>

#ifdef _WIN32
#include <io.h>
#include <windows.h>
#else
#include <dlfcn.h>
#include <unistd.h>
#endif
#ifdef __linux__
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#endif

#include <array>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <memory>

namespace polynya::os {
namespace {

namespace fs = std::filesystem;

std::error_code lastError() {
    return {errno, std::generic_category()};
}

// Each system gives these three, and the public functions after them.
std::FILE* createFile(const fs::path& file);
bool awaitDisk(std::FILE* file);
fs::path usualFolder(Folder kind);

} // namespace

fs::path folderFor(Folder kind) {
    constexpr std::array variables{"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"};
    const char* chosen = std::getenv(variables[static_cast<int>(kind)]);
    return chosen != nullptr && fs::path(chosen).is_absolute() ? fs::path(chosen) / "polynya" : usualFolder(kind);
}

std::error_code writeNewFile(const fs::path& file, std::string_view bytes, bool awaitsDisk) {
    const auto close = [](std::FILE* open) { std::fclose(open); };
    const std::unique_ptr<std::FILE, decltype(close)> stream(createFile(file));
    const bool isWritten = stream &&
                           (bytes.empty() || std::fwrite(bytes.data(), bytes.size(), 1, stream.get()) == 1) &&
                           std::fflush(stream.get()) == 0 && (!awaitsDisk || awaitDisk(stream.get()));
    return isWritten ? std::error_code() : lastError();
}

#ifdef _WIN32

namespace {

std::FILE* createFile(const fs::path& file) {
    const int descriptor =
        _wopen(file.c_str(), _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY | _O_NOINHERIT, _S_IWRITE);
    return descriptor < 0 ? nullptr : _fdopen(descriptor, "wb");
}

bool awaitDisk(std::FILE* file) {
    return _commit(_fileno(file)) == 0;
}

fs::path usualFolder(Folder kind) {
    const wchar_t* base = _wgetenv(kind == Folder::Settings ? L"APPDATA" : L"LOCALAPPDATA");
    const fs::path own = fs::path(base != nullptr ? base : L".") / "Polynya";
    return kind == Folder::Cache ? own / "cache" : own;
}

} // namespace

long processId() {
    return static_cast<long>(GetCurrentProcessId());
}

bool isErrorStreamTerminal() {
    return _isatty(_fileno(stderr)) != 0;
}

std::error_code writeProtectionOf(const fs::path& file) {
    constexpr int forWriting = 2;
    return _waccess(file.c_str(), forWriting) != 0 ? lastError() : std::error_code();
}

std::string changeStampOf(const fs::path& file) {
    std::error_code error;
    return fs::is_regular_file(file, error)
               ? fmt::format("{}:{}:{}", fs::absolute(file, error).string(), fs::file_size(file, error),
                             fs::last_write_time(file, error).time_since_epoch().count())
               : "";
}

void isolateThread() {}

Function functionBeside(Function neighbour, const char* name) {
    HMODULE library = nullptr;
    GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                       reinterpret_cast<const char*>(neighbour), &library);
    return reinterpret_cast<Function>(GetProcAddress(library, name));
}

#else

namespace {

std::FILE* createFile(const fs::path& file) {
    const int descriptor = ::open(file.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    return descriptor < 0 ? nullptr : ::fdopen(descriptor, "wb");
}

bool awaitDisk(std::FILE* file) {
    return ::fsync(::fileno(file)) == 0;
}

fs::path usualFolder(Folder kind) {
#ifdef __APPLE__
    constexpr std::array underHome{"Library/Preferences/Polynya", "Library/Application Support/Polynya",
                                   "Library/Caches/Polynya"};
#else
    constexpr std::array underHome{".config/polynya", ".local/share/polynya", ".cache/polynya"};
#endif
    const char* home = std::getenv("HOME");
    return fs::path(home != nullptr ? home : ".") / underHome[static_cast<int>(kind)];
}

} // namespace

long processId() {
    return ::getpid();
}

bool isErrorStreamTerminal() {
    return ::isatty(STDERR_FILENO) != 0;
}

std::error_code writeProtectionOf(const fs::path& file) {
    return ::access(file.c_str(), W_OK) != 0 ? lastError() : std::error_code();
}

std::string changeStampOf(const fs::path& file) {
    struct stat status{};
    if (::stat(file.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) {
        return "";
    }
    // The change time moves even if a copy keeps the old file's size and date.
#ifdef __APPLE__
    const timespec written = status.st_mtimespec;
    const timespec changed = status.st_ctimespec;
#else
    const timespec written = status.st_mtim;
    const timespec changed = status.st_ctim;
#endif
    return fmt::format("{}:{}:{}:{}.{}:{}.{}", status.st_dev, status.st_ino, status.st_size, written.tv_sec,
                       written.tv_nsec, changed.tv_sec, changed.tv_nsec);
}

void isolateThread() {
    sigset_t signals;
    sigfillset(&signals);
    pthread_sigmask(SIG_BLOCK, &signals, nullptr);
#ifdef __linux__
    std::array<sock_filter, 4> rules{{BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, nr)),
                                      BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_socket, 0, 1),
                                      BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | EACCES),
                                      BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW)}};
    const sock_fprog filter{rules.size(), rules.data()};
    ::prctl(PR_SET_NO_NEW_PRIVS, 1UL, 0UL, 0UL, 0UL);
    ::prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter);
#endif
}

Function functionBeside(Function /*neighbour*/, const char* name) {
    return reinterpret_cast<Function>(::dlsym(RTLD_DEFAULT, name));
}

#endif

} // namespace polynya::os
