#!/bin/sh
# Makes docs/planner.png: the window after evaluating the demo. It needs the packages that
# releng/test.sh installs, and ImageMagick.
set -eu
root=$(dirname "$(dirname "$(readlink -f "$0")")")
"$root/shadownav" --version >/dev/null
scratch=$(mktemp -d)
Xvfb -displayfd 3 -nolisten tcp -screen 0 1500x900x24 3>"$scratch/display" 2>/dev/null &
server=$!
trap 'kill "$server"; rm -rf "$scratch"' EXIT
until [ -s "$scratch/display" ]; do sleep 1; done
DISPLAY=:$(cat "$scratch/display")
export DISPLAY XDG_CONFIG_HOME="$scratch"
openbox >/dev/null 2>&1 &
"$root/shadownav" >/dev/null 2>&1 &
planner=$!

# Waits until the map shows a colour.
await() {
  for _ in $(seq 120); do
    sleep 1
    if import -window root -crop 900x500+240+110 -depth 8 -format %c histogram:info:- | grep -q "$1"; then
      return
    fi
  done
  echo "the window never showed $1" >&2
  exit 1
}

# The first estimate sharpens as runs finish, so the evaluation has ended when the screen is still.
await_stillness() {
  before=
  until now=$(import -window root -format %# info:) && [ "$now" = "$before" ]; do
    before=$now
    sleep 4
  done
}

await '#E69F00'
xdotool key F5
await '#D7191C'
await_stillness
import -window root -depth 8 -strip "$root/docs/planner.png"
xdotool key ctrl+q
wait "$planner"
