#!/bin/bash
# Installs what is missing, builds, and opens the window with these arguments.
set -euo pipefail
# shellcheck source=packaging/setup.sh
source "$(dirname "$0")/setup.sh"

prepare build
build polynya_installable
exec "$root/build/bin/polynya" "$@"
