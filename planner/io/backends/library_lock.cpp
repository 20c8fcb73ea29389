#include "planner/io/backends/library_lock.h"

#include <H5Epublic.h>

namespace polynya {
namespace {

/// All but the mutex is guarded by it.
struct LockState {
    std::recursive_mutex mutex;
    int depth = 0;
    bool isSilenced = false;
    H5E_auto2_t hostHandler = nullptr;
    void* hostData = nullptr;
};

LockState& lockState() {
    static LockState state;
    return state;
}

} // namespace

LibraryLock::LibraryLock() : lock_(lockState().mutex) {
    if (LockState& state = lockState(); state.depth++ == 0) {
        state.isSilenced = H5Eget_auto2(H5E_DEFAULT, &state.hostHandler, &state.hostData) >= 0 &&
                           H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr) >= 0;
    }
}

LibraryLock::~LibraryLock() {
    if (LockState& state = lockState(); --state.depth == 0 && state.isSilenced) {
        H5Eset_auto2(H5E_DEFAULT, state.hostHandler, state.hostData);
    }
}

} // namespace polynya
