#!/bin/sh
# Installs what the tests need, then runs every check and every test.
set -eu
root=$(dirname "$(dirname "$(readlink -f "$0")")")
# shellcheck source=releng/build.sh
. "$root/releng/build.sh"
cd "$root"

# GDAL is the independent reader and writer that our GeoTIFF code is compared with. The rest give
# the window a display, a window manager, GTK, software OpenGL, a font, and a mouse and keyboard.
# The archives are packed with zip.
install_packages() {
  packages="gdal-bin shellcheck flake8 mypy xvfb openbox xdotool libgtk-3-0 libgl1 libgl1-mesa-dri fontconfig fonts-dejavu-core zip unzip"
  missing=
  for package in $packages; do
    dpkg-query -W -f '${Status} ' "$package" "${package}t64" 2>/dev/null | grep -q 'ok installed' ||
      missing="$missing $package"
  done
  if [ -z "$missing" ]; then return; fi
  if ! command -v apt-get >/dev/null; then
    echo "There is no apt-get here; the tests need what Debian calls:$missing" >&2
    return
  fi
  as_root=
  [ "$(id -u)" = 0 ] || as_root=sudo
  $as_root apt-get update -qq
  # shellcheck disable=SC2086 # A list of words.
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
}

# A misconfigured runner finds no tests and passes, so each test class must have left a report.
require_every_test_ran() {
  for module in bundles/*/ releng/*/; do
    [ -d "${module}src_test" ] || continue
    for class in $(cd "${module}src_test" && grep -rlE '@(Test|ParameterizedTest|Property)\b' . |
      sed -e 's|^\./||' -e 's|\.java$||' -e 's|/|.|g'); do
      if ! grep -qs '<testcase' "${module}target/surefire-reports/TEST-$class.xml"; then
        echo "$class holds tests, but none of them ran" >&2
        exit 1
      fi
    done
  done
}

print_totals() {
  cat bundles/*/target/surefire-reports/TEST-*.xml releng/*/target/surefire-reports/TEST-*.xml |
    awk '/<testcase/ { all++ } /<skipped/ { skipped++ } /<(failure|error)/ { failed++ }
      END { printf "%d passed, %d failed, %d skipped\n", all - skipped - failed, failed, skipped }'
}

install_packages
shellcheck -x shadownav .ci/run releng/*.sh releng/release/*.sh releng/product/root/shadownav
python="training bundles/org.shadownav.benchmarks/src/org/shadownav/benchmarks/peers"
# shellcheck disable=SC2086 # A list of words.
flake8 --max-line-length 100 $python
# shellcheck disable=SC2086
mypy --cache-dir /dev/null --disallow-untyped-defs --no-site-packages --ignore-missing-imports $python
exclusively build -Pchecks
require_every_test_ran
print_totals
