"""The paper's particle filter in straightforward NumPy. Prints the seconds for a frame."""

import json
import sys
import time

import numpy as np

PARTICLES = 2000
# Metres. Craters further from the estimate are left out, as any implementation would.
REACH = 40


def main(log_file: str) -> None:
    with open(log_file, encoding="utf-8") as source:
        log = json.load(source)
    craters = np.array(log["craters"])
    random = np.random.default_rng(1)
    particles = np.array(log["start"]) + random.normal(0, 3, (PARTICLES, 2))
    weights = np.zeros(PARTICLES)
    began = time.perf_counter()
    for frame in log["frames"]:
        particles += np.array(frame["step"]) + random.normal(0, 0.25, (PARTICLES, 2))
        away = np.linalg.norm(craters[:, :2] - particles.mean(axis=0), axis=1)
        near = craters[away - craters[:, 2] < REACH]
        if frame["edges"] and len(near):
            edges = particles[:, None, :] + np.array(frame["edges"])[None, :, :]
            centres = np.linalg.norm(edges[:, :, None, :] - near[None, None, :, :2], axis=3)
            misses = np.abs(centres - near[:, 2]).min(axis=2).mean(axis=1)
            weights += np.log(np.minimum(1, 1 / misses))
        shares = np.exp(weights - weights.max())
        shares /= shares.sum()
        if 1 / np.sum(shares**2) <= PARTICLES / 2:
            places = (np.arange(PARTICLES) + random.random()) / PARTICLES
            chosen = np.minimum(np.searchsorted(np.cumsum(shares), places), PARTICLES - 1)
            particles = particles[chosen]
            weights = np.zeros(PARTICLES)
    print("seconds", (time.perf_counter() - began) / len(log["frames"]))


if __name__ == "__main__":
    main(sys.argv[1])
