#include "planner/io/backends/user_folders.h"

namespace polynya {

Path userFolder(UserFolder kind) {
    return os::folderFor(kind);
}

void makeFolder(const Path& path) {
    std::error_code error;
    std::filesystem::create_directories(path, error);
    if (error) {
        throw Problem(ProblemCode::CannotWrite,
                      say("Cannot make the folder %1: %2. Check its permissions, or choose another.", path.string(),
                          error.message()));
    }
}

} // namespace polynya
