#!/bin/sh
# Makes docs/planner.png and the tutorial's pictures from the demo. It needs the packages that
# releng/test.sh installs, ImageMagick and Chromium. An argument names another start script.
set -eu
root=$(dirname "$(dirname "$(readlink -f "$0")")")
shadownav=${1:-$root/shadownav}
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

# Keeps the top of a page of HTML.
browse() {
  sandbox=
  if [ "$(id -u)" = 0 ]; then sandbox=--no-sandbox; fi
  chromium --headless $sandbox --disable-gpu --disable-quic --no-first-run --hide-scrollbars \
    --disable-background-networking --disable-component-update --disable-sync \
    --user-data-dir="$(mktemp -d -p "$scratch")" --window-size=1190,1000 \
    --screenshot="$scratch/page.png" "file://$1" 2>/dev/null
  keep "$scratch/page.png" "$2" "$3"
}

timeout 300 xdotool search --sync --onlyvisible --name 'demo - ShadowNav' >/dev/null
await_rest
input key alt+w v t
capture 1220x496+280+70 tutorial-craters
input key alt+w v p sleep 1 mousemove 80 136 click 1
input key F5
import -window root -depth 8 -strip "$root/docs/planner.png"
input mousemove 80 159 click 1 sleep 1 key alt+w v w
capture 1500x780+0+70 tutorial-weak

report=$scratch/report
mkdir "$report"
input key ctrl+e
input key ctrl+a type "$report"
input key Return
xdotool key ctrl+q
wait "$planner"
browse "$report/report.html" 1190x640+0+0 tutorial-report
sed 's|</style>|main > :not(#sheet-1) { display: none; }&|' "$report/report.html" >"$report/sheet.html"
browse "$report/sheet.html" 1190x440+0+30 tutorial-sheet
