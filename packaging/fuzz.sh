#!/bin/bash
# Fuzzes each parser with libFuzzer: fuzz.sh [SECONDS [HARNESS…]]. What it finds lands in build-fuzz/.
set -euo pipefail
# shellcheck source=packaging/setup.sh
source "$(dirname "$0")/setup.sh"
cd "$root"

seconds=${1:-600}
harnesses=("${@:2}")
if ((${#harnesses[@]} == 0)); then
    harnesses=(positions tables vehicle-files routes missions ice-charts polygons logs)
fi
prepare build fuzz
# --fresh discards a cache that names another compiler. It keeps the object files.
# Clang runs the selected GCC's linker, which needs --sysroot=/ to find the system's libraries.
CXXFLAGS="${CXXFLAGS:-} --sysroot=/ $(get_clang_gcc_option)" cmake --fresh --preset fuzz
cmake --build --preset fuzz --parallel "$(cores)"
for harness in "${harnesses[@]}"; do
    mkdir -p "build-fuzz/corpus/$harness"
    POLYNYA_HARNESS=$harness build-fuzz/bin/polynya-fuzz -max_total_time="$seconds" -timeout=10 \
        -artifact_prefix="build-fuzz/$harness-" "build-fuzz/corpus/$harness" "tests/samples/$harness"
done
