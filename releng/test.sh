#!/bin/sh
# Installs what the tests need, then runs every check and every test. See docs/contributing.md.
#
#   releng/test.sh [--soak] [CLASS...]
#
# --soak runs the long form of the tests that repeat something many times. With names of test
# classes, only those run, and no static check.
set -eu
root=$(dirname "$(dirname "$(readlink -f "$0")")")
# shellcheck source=releng/build.sh
. "$root/releng/build.sh"
cd "$root"

# GDAL is the independent reader and writer that our GeoTIFF code is compared with. The rest give
# the window a display, a window manager, GTK, software OpenGL, a font, and a mouse and keyboard.
# The archives are packed with zip, and an example script plots with Matplotlib.
install_packages() {
  packages="gdal-bin shellcheck flake8 mypy xvfb openbox xdotool libgtk-3-0 libgl1 libgl1-mesa-dri fontconfig fonts-dejavu-core zip unzip
    python3-matplotlib"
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

# The soak also holds our TUM files against evo, and the example script for bags against rosbags.
install_robotics_tools() {
  if [ "$soak" = true ] && [ ! -d "$work/robotics" ] && command -v micromamba >/dev/null; then
    micromamba create -q -y -p "$work/robotics" --override-channels -c conda-forge \
      python=3.12 'sqlite>=3.40' evo rosbags pillow
  fi
}

check_sources() {
  python=$(find training bundles examples -name target -prune -o -name '*.py' -print)
  # shellcheck disable=SC2086 # A list of words.
  shellcheck -x shadownav .ci/run releng/*.sh releng/*/*.sh examples/*/*.sh releng/product/root/shadownav \
    releng/release/macos/Contents/MacOS/planner &&
    flake8 --max-line-length 100 $python &&
    mypy --cache-dir "$work/mypy" --disallow-untyped-defs --no-site-packages \
      --ignore-missing-imports $python &&
    maven -q -N -Pchecks validate
}

# The tests' class path is the product's own jars, and the libraries that its bundles embed.
write_class_path() {
  {
    echo "Class-Path: "
    for entry in "${product#"$root"/}"/plugins/*.jar bundles/*/lib/*.jar bundles/*/lib/*/; do
      echo "  ../$entry"
    done
  } >"$work/product-class-path.txt"
  jar --create --file "$work/product-class-path.jar" --manifest "$work/product-class-path.txt"
}

# A misconfigured runner finds no tests and passes, so each test class must have left a report.
require_every_test_ran() {
  for module in bundles/*/ releng/*/; do
    [ -d "${module}src_test" ] || continue
    for class in $(cd "${module}src_test" && grep -rlE '@(Test|ParameterizedTest|Property)\b' . |
      sed -e 's|^\./||' -e 's|\.java$||' -e 's|/|.|g'); do
      if ! grep -qs '<testcase' "${module}target/surefire-reports/TEST-$class.xml"; then
        echo "$class holds tests, but none of them ran" >&2
        return 1
      fi
    done
  done
}

# Fails if there is no test to count.
print_totals() {
  find releng/*/target -name 'TEST-*.xml' -exec cat {} + |
    awk '/<testcase/ { all++ } /<skipped/ { skipped++ } /<(failure|error)/ { failed++ }
      END { printf "%d passed, %d failed, %d skipped\n", all - skipped - failed, failed, skipped
            exit !all }'
}

run_tests() {
  maven -f releng/pom.xml --threads 2 --fail-at-end -Dshadownav.soak="$soak" "$@" clean test
}

run() {
  is_current || build
  write_class_path
  status=0
  if [ $# -gt 0 ]; then
    run_tests -Dtest="$(echo "$@" | tr ' ' ,)" -Dsurefire.failIfNoSpecifiedTests=false || status=1
  else
    check_sources >"$work/checks.log" 2>&1 &
    checks=$!
    run_tests && require_every_test_ran || status=1
    if ! wait $checks; then
      cat "$work/checks.log" >&2
      echo "The static checks failed" >&2
      status=1
    fi
  fi
  print_totals
  return $status
}

soak=false
if [ "${1:-}" = --soak ]; then
  soak=true
  shift
fi
case ${1:-} in
  -*)
    echo "usage: releng/test.sh [--soak] [CLASS...]" >&2
    exit 2
    ;;
esac
install_packages
install_robotics_tools
exclusively run "$@"
