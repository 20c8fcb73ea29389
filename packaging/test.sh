#!/bin/bash
# Installs what is missing, builds, and runs the tests. Arguments go to ctest.
set -euo pipefail
# shellcheck source=packaging/setup.sh
source "$(dirname "$0")/setup.sh"

prepare build test
build all
ctest --test-dir "$root/build" --output-on-failure --parallel "$(cores)" "$@"
