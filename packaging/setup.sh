#!/bin/bash
# Sourced by the other scripts: the packages that each job needs, and how to install them and build.
# shellcheck disable=SC2034 # The lists are chosen by name.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
conda_prefix=$root/build/conda
toolchain_directory=$root/build/toolchain
cmake_cache=$root/build/CMakeCache.txt
min_gcc_version=16
min_clang_version=22
min_cmake_version=4.4
system=other
if [[ -r /etc/os-release ]]; then
    # shellcheck disable=SC1091 # It is the system's.
    system=$(source /etc/os-release && echo "$ID ${VERSION_ID:-}")
fi

# The GCC and CMake packages of these distributions are too old: see select_compiler and select_cmake.
apt_build=(
    libc6-dev binutils ninja-build ccache pkg-config fonts-dejavu-core ca-certificates
    qt6-base-dev qt6-charts-dev qt6-svg-dev qt6-qpa-plugins
    qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools qt6-translations-l10n
    libgdal-dev libproj-dev libnetcdf-dev libhdf5-dev libeigen3-dev libtbb-dev libgeos-dev libwxgtk3.2-dev
    libcurl4-gnutls-dev libcli11-dev libfmt-dev nlohmann-json3-dev libpugixml-dev libbenchmark-dev
)
if [[ $system == "debian 12" ]]; then
    apt_build+=(libqt6opengl6-dev)
fi
apt_test=(libxml2-utils netcdf-bin gdal-bin gpsbabel poppler-utils)
apt_package=(dpkg-dev file desktop-file-utils)
apt_bench=(python3-scipy time)
apt_fuzz=(clang-22 libclang-rt-22-dev)
apt_lint=(clang-format-22 clang-tidy-22 shellcheck mypy python3-numpy git)

# Older builds of GDAL's plugins do not say which GDAL they need, and an older sqlite overwrites libsqlite's files.
conda_build=(
    "gxx=$min_gcc_version" "cmake=$min_cmake_version" ninja ccache pkg-config qt6-main qt6-charts libgl-devel wxwidgets
    libgdal-core "libgdal-grib>=3.12" "libgdal-jp2openjpeg>=3.12" proj libnetcdf hdf5 geos
    "sqlite>=3.40" eigen tbb-devel libcurl cli11 fmt nlohmann_json pugixml benchmark
)
conda_test=("libgdal-netcdf>=3.12" libxml2 poppler)

# Fails if it has no right to install them.
install_with_apt() {
    local package missing=() as_root=()
    for package in "$@"; do
        # shellcheck disable=SC2016 # dpkg-query expands it.
        [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
    done
    if ((${#missing[@]} == 0)); then
        return
    fi
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null || ! sudo true; then
            echo "Only root can install these: ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    echo "Installing: ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq >&2 || exit
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 || exit
}

# Usage: install_with_conda PREFIX PACKAGE...
install_with_conda() {
    local prefix=$1 record=$1/polynya-packages installer=() action=create program
    shift
    if [[ -f $record ]] && ! printf '%s\n' "$@" | grep -qvxFf "$record"; then
        return
    fi
    for program in pixi conda mamba micromamba; do
        if command -v "$program" >/dev/null; then
            installer=("$program")
        fi
    done
    if ((${#installer[@]} == 0)); then
        echo "The build needs these conda-forge packages: $*" >&2
        echo "Installing them requires micromamba, conda or pixi, but not root." >&2
        echo "Add micromamba, a single executable, to PATH and run this command again:" >&2
        echo "  https://mamba.readthedocs.io/en/latest/installation/micromamba-installation.html" >&2
        exit 1
    fi
    if [[ ${installer[0]} == pixi ]]; then
        installer=(pixi exec --channel conda-forge micromamba)
    fi
    if [[ -d $prefix/conda-meta ]]; then
        action=install
    fi
    echo "Installing conda-forge's packages in $prefix" >&2
    mkdir -p "$(dirname "$prefix")"
    "${installer[@]}" "$action" --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge "$@" >&2
    printf '%s\n' "$@" >>"$record"
}

# Prints the value of a variable in build/CMakeCache.txt, or nothing if it is not set.
get_cache_value() {
    if [[ -f $cmake_cache ]]; then
        sed -n "s/^$1:[A-Z]*=//p" "$cmake_cache"
    fi
}

# Runs a compiler command, which is either one path or, as CXX allows, a program and its options.
run_compiler() {
    local words=("$1")
    [[ -x $1 ]] || read -ra words <<<"$1"
    "${words[@]}" "${@:2}"
}

is_supported_compiler() {
    [[ -n $1 ]] && run_compiler "$1" -std=c++23 -E -x c++ - &>/dev/null <<END
#include <version>
#if _GLIBCXX_RELEASE < $min_gcc_version || (defined(__clang__) && __clang_major__ < $min_clang_version)
#error
#endif
END
}

is_supported_cmake() {
    local version
    version=$("$1" --version 2>/dev/null | sed -n 's/^cmake version //p') &&
        printf '%s\n' "$min_cmake_version" "$version" | sort --check=quiet --version-sort
}

get_cached_compiler() {
    local options
    options=$(get_cache_value CMAKE_CXX_COMPILER_ARG1)
    echo "$(get_cache_value CMAKE_CXX_COMPILER)${options:+ $options}"
}

# Installs conda-forge's GCC, set up to compile against the system's headers and libraries.
install_gcc() {
    local prefix=$toolchain_directory/gcc name
    install_with_conda "$prefix" "gxx_impl_linux-$(uname -m | sed s/x86_64/64/)=$min_gcc_version"
    # Its specs add $prefix/lib to every RPATH, which would shadow the system's zlib and remain in installed programs.
    # find_cxx_runtime.cmake sets the RPATH for the C++ runtime instead.
    sed -i 's/%{!static:-rpath [^}]*}//' "$prefix"/lib/gcc/*/*/specs
    mkdir -p "$toolchain_directory/bin"
    for name in c++ g++; do
        printf '#!/bin/bash\nexec %q --sysroot=/ "$@"\n' "$prefix"/bin/*-linux-gnu-g++ >"$toolchain_directory/bin/$name"
        chmod +x "$toolchain_directory/bin/$name"
    done
}

# Exports CXX as the first supported compiler, and installs conda-forge's if there is none.
select_compiler() {
    local candidate
    for candidate in "$(get_cached_compiler)" "${CXX:-}" c++ g++ "g++-$min_gcc_version" "$toolchain_directory/bin/c++"; do
        if is_supported_compiler "$candidate"; then
            export CXX=$candidate
            return
        fi
    done
    echo "Found no GCC $min_gcc_version or newer in CXX or on PATH, so conda-forge's is used." >&2
    install_gcc
    export CXX=$toolchain_directory/bin/c++
}

# Prepends conda-forge's CMake to PATH unless the one on PATH is supported. It has its own prefix, so that the
# libraries it depends on, such as libcurl, stay out of the compiler's search path.
select_cmake() {
    if is_supported_cmake cmake; then
        return
    fi
    install_with_conda "$toolchain_directory/cmake" "cmake=$min_cmake_version"
    mkdir -p "$toolchain_directory/bin"
    ln -sf ../cmake/bin/{cmake,cpack,ctest} "$toolchain_directory/bin"
    export PATH=$toolchain_directory/bin:$PATH
}

# Prints the option that makes clang use the libstdc++ of CXX instead of the system's.
get_clang_gcc_option() {
    echo "--gcc-install-dir=$(dirname "$(run_compiler "$CXX" -print-file-name=crtbegin.o)")"
}

activate_conda() {
    local script
    export CONDA_PREFIX=$conda_prefix PATH=$conda_prefix/bin:$PATH CMAKE_PREFIX_PATH=$conda_prefix
    # The packages' own scripts are not written for these two options.
    set +eu
    for script in "$conda_prefix"/etc/conda/activate.d/*.sh; do
        # shellcheck disable=SC1090
        source "$script" >/dev/null
    done
    set -eu
}

# Installs what these jobs need: build, test and so on. A build folder keeps to the packages that it began with.
prepare() {
    local job list for_apt=() for_conda=() package_source=${POLYNYA_PACKAGES:-}
    for job in "$@"; do
        list="apt_${job}[@]" && for_apt+=("${!list}")
        list="conda_${job}[@]" && for_conda+=(${!list+"${!list}"})
    done
    if [[ -z $package_source && -d $conda_prefix ]]; then
        package_source=conda
    elif [[ -z $package_source ]]; then
        case $system in
        "debian 12" | "debian 13" | "ubuntu 24.04") install_with_apt "${for_apt[@]}" && package_source=own || package_source=conda ;;
        *) package_source=conda ;;
        esac
    fi
    case $package_source in
    own)
        select_compiler
        select_cmake
        ;;
    conda)
        if [[ -f $cmake_cache ]] && ! grep -qF "$conda_prefix" "$cmake_cache"; then
            echo "$root/build was made with the system's packages. Remove it to start again with conda-forge's." >&2
            exit 1
        fi
        # The environment's other packages may pin its compiler, so an upgrade in place can fail to solve.
        if [[ -x $conda_prefix/bin/c++ ]] && ! is_supported_compiler "$conda_prefix/bin/c++"; then
            echo "The compiler in $conda_prefix is older than GCC $min_gcc_version. Recreating that environment." >&2
            rm -rf "$conda_prefix"
        fi
        install_with_conda "$conda_prefix" "${for_conda[@]}"
        activate_conda
        export CXX=$conda_prefix/bin/c++
        ;;
    *)
        echo "POLYNYA_PACKAGES must be conda, or own if you have installed the libraries yourself." >&2
        exit 2
        ;;
    esac
}

cores() {
    nproc 2>/dev/null || getconf _NPROCESSORS_ONLN
}

# Succeeds if build/ was configured with a compiler or a CMake that is unsupported or no longer exists.
is_cache_stale() {
    local recorded_version
    [[ -f $cmake_cache ]] || return 1
    # CMake does not detect a compiler that is upgraded at the same path.
    while read -r recorded_version; do
        ((recorded_version >= min_gcc_version)) || return 0
    done < <(sed -n 's/^set(CMAKE_CXX_COMPILER_VERSION "\([0-9]\+\).*/\1/p' "$root"/build/CMakeFiles/*/CMakeCXXCompiler.cmake 2>/dev/null)
    ! is_supported_compiler "$(get_cached_compiler)" || ! is_supported_cmake "$(get_cache_value CMAKE_COMMAND)"
}

configure_build() {
    local options=()
    if is_cache_stale; then
        echo "$root/build was configured with an unsupported compiler or CMake. Reconfiguring it with $CXX;" \
            "only the POLYNYA_* cache variables are kept." >&2
        mapfile -t options < <(sed -n 's/^POLYNYA_[A-Z_]*:\(BOOL\|PATH\|STRING\)=/-D&/p' "$cmake_cache")
        options+=(--fresh)
    elif [[ -f $root/build/build.ninja && -z ${CI:-} ]]; then
        return
    fi
    if [[ ${CONDA_PREFIX:-} == "$conda_prefix" ]]; then
        options+=(-DPOLYNYA_PRIVATE_CXX_RUNTIME=OFF)
    fi
    cmake -S "$root" --preset release "${options[@]}" ${CI:+-DPOLYNYA_WARNINGS_AS_ERRORS=ON} >&2
}

# Progress goes to standard error, so that standard output is the program's alone.
build() {
    configure_build
    cmake --build "$root/build" --parallel "$(cores)" --target "$@" >&2
}
