#!/bin/bash
# Makes a folder from which Polynya runs on any Linux with this kind of processor, with nothing installed and no
# network. It holds every library that the programs load, the C library too.
set -euo pipefail
# shellcheck source=packaging/setup.sh
source "$(dirname "$0")/setup.sh"

bundle=$(realpath -m "${1:-$root/build/polynya-bundle}")
if [[ -e $bundle ]]; then
    echo "$bundle exists already. Remove it, or name another folder." >&2
    exit 2
fi
prepare build
build polynya_installable
cmake --install "$root/build" --strip --prefix "$bundle" >/dev/null
mkdir -p "$bundle"/{lib,libexec,plugins/gdal,plugins/gconv,share/proj,share/fonts,share/translations}
mv "$bundle"/bin/* "$bundle/libexec"
rm -r "${bundle:?}"/{bin,include} "$bundle"/share/{applications,bash-completion,metainfo,mime}

prefix=${CONDA_PREFIX:-/usr}
if [[ $prefix != "$conda_prefix" ]]; then
    prefix=/usr
fi
qmake=$prefix/bin/qmake6
for plugin in platforms/libq{xcb,offscreen}.so platforminputcontexts/libcomposeplatforminputcontextplugin.so; do
    install -D "$("$qmake" -query QT_INSTALL_PLUGINS)/$plugin" "$bundle/plugins/$plugin"
done
cp "$("$qmake" -query QT_INSTALL_TRANSLATIONS)/qtbase_es.qm" "$bundle/share/translations"
printf '[Paths]\nPrefix = ..\nTranslations = share/translations\n' >"$bundle/lib/qt.conf"
cp "$prefix/share/proj/proj.db" "$bundle/share/proj"
cp -rL "$prefix/share/gdal" "$bundle/share"
find "$prefix/lib" -maxdepth 2 -path '*/gdalplugins/*.so' -exec cp {} "$bundle/plugins/gdal" \;
for keyboards in "$prefix/share/X11/xkb" /usr/share/X11/xkb; do
    if [[ -d $keyboards && ! -d $bundle/share/xkb ]]; then
        cp -rL "$keyboards" "$bundle/share/xkb"
    fi
done
find /usr/share/fonts "$prefix/fonts" -name 'DejaVuSans*.ttf' -exec cp {} "$bundle/share/fonts" \; 2>/dev/null || true
cat >"$bundle/share/fonts/fonts.conf" <<'END'
<fontconfig>
  <dir prefix="relative">.</dir>
  <cachedir prefix="xdg">polynya/fonts</cachedir>
  <alias><family>monospace</family><prefer><family>DejaVu Sans Mono</family></prefer></alias>
  <match><edit name="family" mode="append_last"><string>DejaVu Sans</string></edit></match>
</fontconfig>
END

# The build's own programs, since a copied one no longer finds a library by its relative path.
libraries=$(find "$root"/build/bin/polynya{,-cli} "$bundle/plugins" -type f -exec env LD_LIBRARY_PATH="$prefix/lib" ldd {} +)
awk '$2 == "=>" && $1 !~ /^libpolynya/ && !seen[$1]++ { print $3 }' <<<"$libraries" | xargs -d '\n' cp -L -t "$bundle/lib"
# The private C++ runtime is stripped, so it replaces the copy that ldd listed.
for runtime_directory in "$bundle"/lib*/polynya; do
    if [[ -d $runtime_directory ]]; then
        mv -f "$runtime_directory"/* "$bundle/lib"
        rmdir "$runtime_directory"
    fi
done
find "$bundle"/lib*/ -name 'libpolynya_planner.so.0' ! -path "$bundle/lib/libpolynya*" -exec cp -L {} "$bundle/lib" \;
cp -L "$(awk '$1 ~ /^\/.*\/ld-/ { print $1; exit }' <<<"$libraries")" "$bundle/lib/loader"
# The C library loads these to decode text.
converters=$(dirname "$(realpath "$(awk '$1 == "libc.so.6" { print $3; exit }' <<<"$libraries")")")/gconv
cp -r "$converters"/{gconv-modules*,CP125[0-2].so,ISO8859-1*.so,UTF-*.so,UNICODE.so} "$bundle/plugins/gconv"
rm -f "$bundle/plugins/gconv/gconv-modules.cache"

install "$root/packaging/bundle_launcher.sh" "$bundle/polynya"
install "$root/packaging/bundle_launcher.sh" "$bundle/polynya-cli"
echo "Copy $bundle ($(du -sh "$bundle" | cut -f1)) anywhere, and run polynya or polynya-cli in it."
