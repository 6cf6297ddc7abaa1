#!/bin/sh
# Builds the archives for Linux, Windows and macOS into dist/. It runs on Linux.
set -eu
root=$(dirname "$(dirname "$(readlink -f "$0")")")
# shellcheck source=releng/build.sh
. "$root/releng/build.sh"

if [ $# -gt 0 ]; then
  echo "release: this command takes no arguments; it writes every archive to $root/dist" >&2
  exit 2
fi

release() {
  is_current || build
  swt=$(basename "$product"/plugins/org.eclipse.swt_*.jar)
  swt=${swt#*_}
  maven -q -f releng/release/pom.xml -Dswt.version="${swt%.v*}" clean generate-resources
  rm -rf "$root/dist"
  for platform in linux-x86_64 windows-x86_64 macos-aarch64; do
    sh "$root/releng/release/pack.sh" "$product" "$platform" "$root/dist"
  done
  (cd "$root/dist" && sha256sum shadownav-* >SHA256SUMS)
}

exclusively release
