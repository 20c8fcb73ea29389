#include "tests/fuzz/harnesses.h"

#include <cstdlib>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer names it.
extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
    static const char* const name = std::getenv("POLYNYA_HARNESS");
    static const polynya::Harness harness = polynya::harnesses().at(name != nullptr ? name : "");
    harness({bytes, size});
    return 0;
}
