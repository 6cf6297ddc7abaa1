#!/bin/sh
# Fuzzes the file parsers with Jazzer. It needs GDAL, and is no part of the test command.
#
#   releng/fuzz.sh [PARSER...]     all of them, if none is named
#
# Each gets FUZZ_RUNS (100000) inputs, and FUZZ_JOBS (2) run at once. Logs, and inputs
# that broke a parser, go to .build/fuzz/PARSER. Keep a fixed one in releng/readers/findings/PARSER.
set -eu
root=$(dirname "$(dirname "$(readlink -f "$0")")")
# shellcheck source=releng/build.sh
. "$root/releng/build.sh"
samples=$root/releng/readers/samples
fuzz=$work/fuzz
jazzer_version=0.24.0
# Jazzer's hooks into regular expressions slow the table reader several times over.
sanitizers=com.code_intelligence.jazzer.sanitizers

# Takes copies, so that the checkout can be built again during a run.
prepare() {
  is_current || exclusively build
  rm -rf "${fuzz:?}/lib" "$fuzz/classes"
  mkdir -p "$fuzz/lib" "$fuzz/classes"
  for artifact in jazzer jazzer-api; do
    maven -q -N dependency:copy -Dartifact="com.code-intelligence:$artifact:$jazzer_version" -DoutputDirectory="$fuzz/lib"
  done
  cp "$product"/plugins/*.jar "$fuzz/lib"
  javac -nowarn -proc:none -cp "$fuzz/lib/*" -sourcepath "$root/releng/readers/src_test" -d "$fuzz/classes" \
    "$root/releng/readers/src_test/org/shadownav/readers/Fuzz.java"
}

# Puts first inputs in the current folder. GDAL writes those that are not text.
seed() {
  case $1 in
    geotiff)
      number=0
      for options in "" "-ot Int16 -a_scale 0.5 -a_offset 1737400 -co COMPRESS=LZW -co PREDICTOR=2" \
        "-ot Float64 -co BIGTIFF=YES -co ENDIANNESS=BIG -co COMPRESS=PACKBITS" \
        "-co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16 -co COMPRESS=ZSTD -co PREDICTOR=3" \
        "-b 1 -b 1 -co COMPRESS=DEFLATE -mask 1 --config GDAL_TIFF_INTERNAL_MASK YES" \
        "-a_srs IAU_2015:30100 -a_ullr 0 90 360 -90" "-a_srs IAU_2015:30165" "-a_srs IAU_2015:30110"; do
        number=$((number + 1))
        # shellcheck disable=SC2086 # A list of words.
        gdal_translate -q -of GTiff -a_srs IAU_2015:30135 $options "$samples/ascii/grid.asc" "seed$number"
      done
      ;;
    shapefile)
      for shape in POINT POLYGON; do
        ogr2ogr -where "OGR_GEOMETRY='$shape'" "../$shape.shp" "$samples/geojson/craters.geojson"
        printf %s --companion-- | cat "../$shape.shp" - "../$shape.dbf" >"seed$shape"
      done
      ;;
    geopackage)
      for name in craters route; do
        ogr2ogr -f GPKG -lco SPATIAL_INDEX=NO -a_srs IAU_2015:30100 "seed-$name.gpkg" "$samples/geojson/$name.geojson"
      done
      ;;
    kmz)
      printf %s '<kml><NetworkLink><Link><href>files/1.kml</href></Link></NetworkLink></kml>--companion--' |
        cat - "$samples/kml/route.kml" >seed-linked
      jar cMf seed-packed -C "$samples/kml" .
      jar cMf0 seed-stored -C "$samples/kml" .
      ;;
    picture)
      for format in PNG JPEG BMP GTiff; do
        gdal_translate -q --config GDAL_PAM_ENABLED NO -of "$format" -ot Byte -outsize 64 64 "$samples/ascii/grid.asc" "seed$format"
      done
      ;;
    *) cp "$samples/$1"/* . ;;
  esac
}

run() {
  mkdir -p "$fuzz/$1/corpus"
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  (cd "$fuzz/$1/corpus" && seed "$1")
  cd "$fuzz/$1"
  longest=8192
  [ "$1" != geopackage ] || longest=131072
  # The size of picture that is refused follows the memory, and decoding large ones finds nothing new.
  memory=512m
  [ "$1" != picture ] || memory=192m
  java -Xmx"$memory" -XX:+UseSerialGC -Djava.io.tmpdir="$scratch" -Dshadownav.root="$root" \
    -cp "$fuzz/classes:$fuzz/lib/*" com.code_intelligence.jazzer.Jazzer \
    --target_class=org.shadownav.readers.Fuzz --target_args="$1" --keep_going=50 \
    --disabled_hooks="$sanitizers.RegexRoadblocks:$sanitizers.RegexInjection" \
    --instrumentation_includes='org.shadownav.**' --reproducer_path="$scratch" \
    -runs="${FUZZ_RUNS:-100000}" -max_len="$longest" -timeout=240 -print_final_stats=1 corpus >log 2>&1 || true
  times >>log
  findings=$(find . -maxdepth 1 -name 'crash-*' -o -name 'timeout-*' -o -name 'oom-*' | wc -l)
  echo "$1: $(grep '^Done' log || echo stopped early), $findings findings, CPU $(tail -n 1 log)"
  [ "$findings" = 0 ] && grep -q '^Done' log
}

if [ "${1:-}" = --one ]; then
  run "$2"
  exit
fi
[ $# -gt 0 ] || set -- geotiff world pds3 pds4 isis vrt ascii crs table wkt scc shapefile \
  geopackage geojson xpjson kml kmz gpx mission log camera frames tum truth picture words
prepare
printf '%s\n' "$@" | xargs -n 1 -P "${FUZZ_JOBS:-2}" sh "$root/releng/fuzz.sh" --one
