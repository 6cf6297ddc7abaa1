#!/bin/sh
# Measures the product on a synthetic DEM of 30,000 by 30,000 floats: 3.6 GB, as large as LOLA's from
# 87° S to the pole. It needs GDAL, GNU time, and 8 GB in the folder, which keeps the DEMs.
#
#   releng/large-dem.sh FOLDER
set -eu
root=$(dirname "$(dirname "$(readlink -f "$0")")")
mkdir -p "${1:?give a folder for the DEMs}"
cd "$1"

if [ ! -f cog.tif ]; then
  awk 'BEGIN {
    print "ncols 600\nnrows 600\nxllcorner -75000\nyllcorner -75000\ncellsize 250"
    for (i = 0; i < 360000; i++) printf "%.2f\n", 900 * sin(i % 600 / 31) * cos(i / 600 / 23) + 20 * rand()
  }' >hills.asc
  gdal_translate -q -a_srs IAU_2015:30135 -outsize 30000 30000 -r cubic hills.asc strips.tif
  gdal_translate -q -co TILED=YES -co COMPRESS=DEFLATE -co ZLEVEL=1 -co PREDICTOR=3 -co BIGTIFF=YES strips.tif tiled.tif
  gdal_translate -q -of COG -co COMPRESS=DEFLATE -co LEVEL=1 -co PREDICTOR=YES -co BIGTIFF=YES \
    -co RESAMPLING=AVERAGE strips.tif cog.part
  mv cog.part cog.tif
fi
printf 'x,y\n50000,-60000\n52000,-60000\n' >route.csv

measure() {
  rm -rf cache
  XDG_CACHE_HOME=$PWD/cache /usr/bin/time -f "%e s, %M kB resident: $*" "$root/shadownav" "$@" >/dev/null
}

"$root/shadownav" --version
for dem in strips.tif cog.tif tiled.tif; do
  measure inspect $dem --at -88,130
  measure evaluate --dem $dem --route route.csv --runs 25
done
