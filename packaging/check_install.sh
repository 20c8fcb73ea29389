#!/bin/bash
# Installs the build, moves it, and checks that it works there, that the example builds against it, and that the
# installed tree, the Debian package and the bundle each contain or declare their C++ runtime.
set -euo pipefail
# shellcheck source=packaging/setup.sh
source "$(dirname "$0")/setup.sh"

# Usage: check_cxx_runtime DIRECTORY PACKAGES COMMAND...
# COMMAND prints a program's shared libraries, as ldd does. Each C++ runtime library must resolve to a file that is in
# DIRECTORY or that belongs to a Debian package whose name matches the extended regular expression PACKAGES.
# Running the program proves nothing, because the build host's loader may also find the compiler's own copy.
check_cxx_runtime() {
    local directory package_pattern=$2 listing soname library_path
    directory=$(realpath "$1")
    listing=$("${@:3}" 2>&1)
    if [[ $listing == *"not found"* ]]; then
        echo "${*: -1} has unresolved dependencies: $(grep 'not found' <<<"$listing")" >&2
        return 1
    fi
    for soname in libstdc++.so.6 libgcc_s.so.1; do
        library_path=$(realpath "$(sed -n "s/^\s*$soname => \(.*\) (0x.*/\1/p" <<<"$listing")")
        if [[ $library_path == "$directory"/* || $library_path == "$conda_prefix"/* ]]; then
            continue
        fi
        # With a merged /usr, dpkg may record the file under /lib.
        if ! grep -qE "^($package_pattern):" < <(dpkg-query --search "$library_path" "${library_path#/usr}" 2>/dev/null); then
            echo "${*: -1} loads $library_path, which is neither in $directory nor in a declared package." >&2
            return 1
        fi
    done
}

prepare build test package
system_runtime_packages='libstdc\+\+6|libgcc-s1'
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# Built as a user builds it, with no manual pages left over from a build of the tests.
rm -f "$root"/build/packaging/*.1.gz
QT_QPA_PLATFORM=offscreen "$root/packaging/run.sh" --version >/dev/null

export XDG_CONFIG_HOME=$scratch XDG_DATA_HOME=$scratch XDG_CACHE_HOME=$scratch QT_QPA_PLATFORM=offscreen
cmake --install "$root/build" --prefix first >/dev/null
mv first moved
[[ $(ldd moved/bin/polynya-cli) == *"$scratch/moved/"* ]]
for binary in moved/bin/polynya{,-cli} moved/lib*/libpolynya_planner.so; do
    check_cxx_runtime moved "$system_runtime_packages" ldd "$binary"
done
moved/bin/polynya-cli plan --from Falklands --to Palmer --depart 2027-11-01 --speed 3 -o journey.gpx -o m.polynya
moved/bin/polynya m.polynya --screenshot window.png
[[ -s journey.gpx && -s window.png ]]
[[ $(zcat moved/share/man/man1/polynya-cli.1.gz) == *'\&Plan a journey'*'\-\-between'* ]]
[[ -s moved/share/man/man1/polynya.1.gz ]]
desktop-file-validate moved/share/applications/polynya.desktop

cmake -S "$root/packaging/example" -B example -G Ninja -D CMAKE_PREFIX_PATH="$scratch/moved" >/dev/null
cmake --build example
check_cxx_runtime moved "$system_runtime_packages" ldd example/example
[[ $(example/example) == *' days, '*'not for navigation'* ]]

cpack --config "$root/build/CPackConfig.cmake" -B package >/dev/null
for library in libgdal libgeos libwxbase; do
    [[ $(dpkg-deb --field package/polynya_*.deb Depends) == *"$library"* ]]
done
dpkg-deb --extract package/polynya_*.deb extracted
declared_packages=$(dpkg-deb --field package/polynya_*.deb Depends | sed -E 's/ \([^)]*\)//g; s/ *[,|] */|/g; s/[+.]/\\&/g')
for binary in extracted/usr/bin/polynya{,-cli}; do
    check_cxx_runtime extracted "$declared_packages" ldd "$binary"
done

"$root/packaging/bundle.sh" bundle >/dev/null
for binary in "$scratch"/bundle/libexec/polynya{,-cli}; do
    check_cxx_runtime bundle "" bundle/lib/loader --library-path "$scratch/bundle/lib" --list "$binary"
done
bundle/polynya-cli plan --from Falklands --to Palmer --depart 2027-11-01 --speed 3 -o bundle.gpx >/dev/null
[[ -s bundle.gpx ]]
echo "The installed programs, the example, the package and the bundle passed."
