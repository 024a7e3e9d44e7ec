#!/usr/bin/env bash
# package.sh BUILD: makes the Debian package, has it checked, and tries what it holds.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cpack --config "$1/CPackConfig.cmake" -B "$work" -D CPACK_DEBIAN_COMPRESSION_TYPE=gzip
lintian --fail-on error "$work"/medview_*.deb
dpkg-deb --extract "$work"/medview_*.deb "$work/root"
desktop-file-validate "$work"/root/usr/share/applications/*.desktop
appstreamcli validate --no-net "$work"/root/usr/share/metainfo/*.xml
"$(dirname "$0")/installed.sh" "$work/root/usr"
