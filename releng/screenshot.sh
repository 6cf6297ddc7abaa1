#!/bin/sh
# Makes the manual's pictures, from the demo and by following the tutorial. It needs the packages
# that releng/test.sh installs, ImageMagick, Chromium and Poppler's tools. The first argument is the
# folder of the tutorial's DEMs, and a second names another start script.
set -eu
root=$(dirname "$(dirname "$(readlink -f "$0")")")
dems=$(readlink -f "${1:?give the folder of npc-5m.tif}")
shadownav=${2:-$root/shadownav}
sh "$shadownav" --version >/dev/null
scratch=$(mktemp -d)
Xvfb -displayfd 3 -nolisten tcp -nocursor -screen 0 1500x900x24 3>"$scratch/display" 2>/dev/null &
server=$!
trap 'kill "$server"; rm -rf "$scratch"' EXIT
until [ -s "$scratch/display" ]; do sleep 1; done
DISPLAY=:$(cat "$scratch/display")
export DISPLAY XDG_CONFIG_HOME="$scratch" XDG_DATA_HOME="$scratch"
openbox >/dev/null 2>&1 &
sh "$shadownav" >/dev/null 2>&1 &
planner=$!

# Waits until the planner uses under 4 clock ticks of processor time in 2 s.
await_rest() {
  before=-4
  until now=$(awk '{print $14 + $15}' "/proc/$planner/stat") && [ $((now - before)) -lt 4 ]; do
    before=$now
    sleep 2
  done
}

input() {
  xdotool "$@"
  await_rest
}

# Keeps a part of a picture, given as WIDTHxHEIGHT+X+Y, as a small file in docs.
keep() {
  convert "$1" -crop "$2" +repage +dither -colors 255 -strip "PNG8:$root/docs/$3.png"
}

capture() {
  import -window root "$scratch/screen.png"
  keep "$scratch/screen.png" "$1" "$2"
}

# Answers the file dialog that some input opens.
choose() {
  path=$1
  shift
  input "$@"
  input key ctrl+a type "$path"
  input key Return
}

click() {
  input mousemove "$1" "$2" click 1
}

timeout 300 xdotool search --sync --onlyvisible --name 'demo - ShadowNav' >/dev/null
await_rest
input key F5
import -window root -depth 8 -strip "$root/docs/planner.png"
input key alt+w v c c c c Return
capture 1500x780+0+70 craters
input key alt+w r

choose "$dems/npc-5m.tif" key ctrl+n
input mousemove 150 800 click --repeat 15 5
choose "$dems/south-pole-far-2km.tif" mousemove 46 828 click 1
click 13 159
click 100 228
input mousemove 40 700 click --repeat 25 5
click 170 776
input key ctrl+a 1 2 Return
click 143 802
input key Tab ctrl+a 8 Return
click 145 85
click 17 208
click 50 85
choose "$root/examples/stations.csv" key ctrl+i
input key ctrl+2
input key alt+r o
input key alt+w v s
input mousemove 700 560
capture 1500x780+0+70 tutorial-stations
click 625 640
input mousemove 900 624 sleep 1 mousedown 1 sleep 1 mousemove 900 560 sleep 1 mousemove 900 500 sleep 1 mouseup 1
click 1440 542
input mousemove 900 700 sleep 1 mousemove 700 700
capture 1500x780+0+70 tutorial-timeline

report=$scratch/report
mkdir "$report"
choose "$report" key ctrl+e
choose "$scratch/sortie.json" key ctrl+s
xdotool key ctrl+q
wait "$planner"
sandbox=
if [ "$(id -u)" = 0 ]; then sandbox=--no-sandbox; fi
chromium --headless $sandbox --disable-gpu --disable-quic --no-first-run --no-pdf-header-footer \
  --disable-background-networking --disable-component-update --disable-sync \
  --user-data-dir="$scratch/browser" --print-to-pdf="$scratch/handover.pdf" \
  "file://$report/handover.html" 2>/dev/null
pdftoppm -r 110 -singlefile -png "$scratch/handover.pdf" "$scratch/page"
keep "$scratch/page.png" 935x1080+0+0 tutorial-handover
