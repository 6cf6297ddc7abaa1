#!/bin/sh
# From synthetic scenes, through a small network, to its effect on the demo's routes.
# Run it in an empty folder. It installs nothing.
set -eu
shadownav=${SHADOWNAV:-shadownav}

"$shadownav" scenes --small --count "${SCENES:-300}" --out scenes
"${PYTHON:-python3}" "$(dirname "$0")/train.py" scenes my-net.onnx
"$shadownav" plugins wrap my-net.onnx --id my-net --input picture --scaling unit \
  --activation sigmoid --out plugins/my-net.jar
"$shadownav" score --plugins plugins --detector my-net --detector contour --out scores
"$shadownav" demo --runs 20 --out before
"$shadownav" demo --runs 20 --out after --plugins plugins --detector my-net
