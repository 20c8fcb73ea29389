#include "tests/support/test_files.h"

#include <QFile>

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <future>

namespace polynya {
namespace {

struct Pipe {
    Pipe() {
        if (pipe2(ends.data(), O_CLOEXEC) != 0) {
            throw std::system_error(errno, std::generic_category(), "pipe");
        }
    }
    /// Reads until the other writers are done, and closes both ends.
    std::string drain() const {
        close(ends[1]);
        QFile file;
        return file.open(ends[0], QIODevice::ReadOnly, QFile::AutoCloseHandle) ? file.readAll().toStdString() : "";
    }

    std::array<int, 2> ends{};
};

} // namespace

// Not QProcess, whose way of forking the thread sanitizer cannot follow.
ProgramRun runProgram(const QString& program, const QStringList& arguments) {
    std::vector<std::string> words{program.toStdString()};
    std::ranges::transform(arguments, std::back_inserter(words),
                           [](const QString& word) { return word.toStdString(); });
    std::vector<char*> pointers(words.size() + 1);
    std::ranges::transform(words, pointers.begin(), [](std::string& word) { return word.data(); });
    Pipe output;
    Pipe errors;
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, output.ends[1], STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, errors.ends[1], STDERR_FILENO);
    pid_t child = 0;
    const bool hasStarted = posix_spawnp(&child, pointers[0], &actions, nullptr, pointers.data(), environ) == 0;
    posix_spawn_file_actions_destroy(&actions);
    auto errorText = std::async(std::launch::async, &Pipe::drain, &errors);
    ProgramRun run{.output = output.drain(), .errors = errorText.get()};
    if (int status = 0; hasStarted && waitpid(child, &status, 0) == child && WIFEXITED(status)) {
        run.status = WEXITSTATUS(status);
    }
    return run;
}

} // namespace polynya
