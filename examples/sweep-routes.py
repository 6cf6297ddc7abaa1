#!/usr/bin/env python3
"""Sweeps candidate routes between two places, and plots how likely each is to stay localized.

Each candidate bends through one waypoint to the side of the straight line. Other arguments go to
`shadownav evaluate`. It needs Matplotlib, and `shadownav` on the path or in $SHADOWNAV.

    python3 sweep-routes.py --dem site.tif --start X Y --goal X Y --runs 50
"""
import argparse
import json
import math
import os
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure


def evaluate(options: argparse.Namespace, more: list[str]) -> dict[str, Any]:
    """The summary that docs/schemas/evaluate.schema.json describes."""
    (x0, y0), (x1, y1) = options.start, options.goal
    length = math.hypot(x1 - x0, y1 - y0)
    with tempfile.TemporaryDirectory() as folder:
        command = shlex.split(os.environ.get("SHADOWNAV", "shadownav"))
        command += ["evaluate", "--json", "--dem", options.dem, "--out", folder, *more]
        for number, left in enumerate(options.offsets):
            x = (x0 + x1) / 2 - left * (y1 - y0) / length
            y = (y0 + y1) / 2 + left * (x1 - x0) / length
            route = Path(folder, f"candidate-{number + 1}.csv")
            route.write_text(f"x,y\n{x0},{y0}\n{x},{y}\n{x1},{y1}\n")
            command += ["--route", str(route)]
        done = subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8")
    if done.returncode != 0:
        sys.exit(done.returncode)  # The command has said why, on standard error.
    return json.loads(done.stdout)


def plot(summary: dict[str, Any], offsets: list[float], file: str) -> None:
    figure = Figure(figsize=(7, 4), layout="tight")
    axes = figure.subplots()
    for left, route in zip(offsets, summary["routes"]):
        steep = route["overSlopeLimit"]
        colour = "tab:red" if steep else "tab:blue"
        axes.vlines(left, *route["withinLimitInterval"], color=colour)
        axes.plot(left, route["withinLimit"], "x" if steep else "o", color=colour)
    labels = [f"{left:g}\n{route['length']:.0f} m\n{route['grade']}"
              for left, route in zip(offsets, summary["routes"])]
    axes.set_xticks(offsets, labels)
    axes.set_xlabel("Waypoint's metres to the left, with the route's length and grade")
    axes.set_ylabel("Runs within the limit, with 95% interval")
    axes.set_ylim(-0.03, 1.03)
    terrain = ", on synthetic terrain" if summary["synthetic"] else ""
    axes.set_title(f"{summary['runs']} runs of each route{terrain}")
    figure.savefig(file)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--dem", default="synthetic:south-pole")
    parser.add_argument("--start", type=float, nargs=2, default=[-9800, -14120], help="map metres")
    parser.add_argument("--goal", type=float, nargs=2, default=[-8700, -13950], help="map metres")
    parser.add_argument("--offsets", type=float, nargs="+", default=[-300, -150, 0, 150, 300])
    parser.add_argument("--plot", default="sweep.png")
    options, more = parser.parse_known_args()
    if options.start == options.goal:
        parser.error("--start and --goal are the same place")
    summary = evaluate(options, more)
    plot(summary, options.offsets, options.plot)
    print(summary["verdict"], *summary["caveats"], f"Plot: {options.plot}", sep="\n")


if __name__ == "__main__":
    main()
