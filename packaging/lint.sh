#!/bin/bash
# Checks the format and lint of all code. Give a pattern, such as "mesh", to run clang-tidy on those units alone.
set -euo pipefail
# shellcheck source=packaging/setup.sh
source "$(dirname "$0")/setup.sh"
cd "$root"

prepare build test lint
# Debian 12 has no ruff.
PATH=$PATH:$root/build/ruff/bin
command -v ruff >/dev/null || micromamba create --yes --quiet --prefix "$root/build/ruff" --channel conda-forge --no-deps ruff

files() { git ls-files --cached --others --exclude-standard -z "$@"; }

files '*.cpp' '*.h' | xargs -0 clang-format-22 --dry-run --Werror
files '*.sh' '*.bash' .ci/run | xargs -0 shellcheck
files '*.py' | xargs -0 ruff check --line-length 120 --select E,F,I,B,UP,ANN001,ANN2
files '*.py' | xargs -0 /usr/bin/mypy --strict --ignore-missing-imports --allow-untyped-calls --no-warn-return-any

packaging/translations.py --check

# clang-tidy needs the files that moc makes.
build all
# Each folder is one unit, which includes its sources.
sed -n 's/^ *"file": "\(.*\)",\?$/\1/p' build/compile_commands.json | grep -v -e _autogen/ -e /qrc_ -e /embedded/ | grep -e "${1:-.}" |
    xargs -d '\n' -n 1 -P "$(cores)" clang-tidy-22 -p build --quiet --extra-arg=-Wno-ignored-optimization-argument \
    --extra-arg="$(get_clang_gcc_option)" 2> >(grep -v 'warnings\? generated' >&2)
echo "Format and lint checks passed."
