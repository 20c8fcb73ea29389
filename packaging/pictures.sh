#!/bin/bash
# Runs the commands of the two walk-throughs as they are printed, and draws the manual's pictures from what they make.
set -euo pipefail
# shellcheck source=packaging/setup.sh
source "$(dirname "$0")/setup.sh"

prepare build test
build polynya polynya-cli
docs=$root/docs
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
cp "$docs/example-log.csv" .
export PATH=$root/build/bin:$PATH QT_QPA_PLATFORM=offscreen LC_ALL=C.UTF-8
export XDG_CONFIG_HOME=$scratch XDG_DATA_HOME=$scratch XDG_CACHE_HOME=$scratch

follow() {
    local command
    # shellcheck disable=SC2016,SC2162 # The backticks are Markdown, and a backslash joins lines.
    sed -n '/^```sh/,/^```/{/^```/!p}' "$docs/$1" | while read command; do
        # 3 is an alert, which the walk-through expects.
        bash -c "$command" >/dev/null || (($? == 3))
    done
}

window() {
    polynya --theme light --language en --size 1366x768 --screenshot "$docs/$1.png" "${@:2}"
}

first_page() {
    pdftoppm -png -singlefile -r 60 "$1.pdf" "$docs/$1"
}

window window
follow first-season.md
window season season.polynya
first_page briefing
window at-sea season.polynya --log example-log.csv --as-of 2027-11-27
follow day-at-sea.md
first_page report
