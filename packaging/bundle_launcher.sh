#!/bin/sh
# Runs the program of this name on the bundle's own libraries and data. It needs only a shell.
case $0 in
*/*) here=$(CDPATH='' cd -- "${0%/*}" && pwd) ;;
*) here=$(pwd) ;;
esac
export QT_PLUGIN_PATH="$here/plugins" QT_XCB_GL_INTEGRATION=none QT_XKB_CONFIG_ROOT="$here/share/xkb"
export XKB_CONFIG_ROOT="$here/share/xkb" FONTCONFIG_FILE="$here/share/fonts/fonts.conf" GCONV_PATH="$here/plugins/gconv"
export PROJ_DATA="$here/share/proj" GDAL_DATA="$here/share/gdal" GDAL_DRIVER_PATH="$here/plugins/gdal"
exec "$here/lib/loader" --library-path "$here/lib" "$here/libexec/${0##*/}" "$@"
