#!/bin/bash
# Installs what is missing, builds, and runs the benchmarks. Arguments go to Google Benchmark.
set -euo pipefail
# shellcheck source=packaging/setup.sh
source "$(dirname "$0")/setup.sh"

prepare build test bench
build polynya-bench
exec "$root/build/bin/polynya-bench" "$@"
