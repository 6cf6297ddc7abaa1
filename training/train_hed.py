"""Trains the small HED network that the hed detector ships with.

It needs Debian's python3-torch, python3-onnx and python3-pil:

    ./shadownav scenes --small --count 2400 --seed 1 --out scenes
    /usr/bin/python3 training/train_hed.py scenes small-hed.onnx

The last eighth of the scenes is never trained on, and gives the score that is printed.
"""

import argparse
import json
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from PIL import Image
from torch import Tensor, nn
from torch.nn import functional

SEED = 1
BATCH = 12
EDGE_WEIGHT = 8
CROP_ROWS, CROP_COLUMNS = 48, 96
WHOLE_ROWS = 768
WIDTHS = (8, 12, 16, 24, 24)
MEANS = torch.tensor([104.007, 116.669, 122.679]).view(1, 3, 1, 1)


@dataclass
class Scene:
    """Both inputs as bytes of [3, rows, columns], the true edges, and where those are."""

    inputs: tuple[Tensor, Tensor]
    edges: Tensor
    spots: Tensor


class Hed(nn.Module):
    """Five stages of convolutions, a side output from each, and their weighted fusion."""

    def __init__(self) -> None:
        super().__init__()
        self.stages = nn.ModuleList(
            nn.Sequential(
                nn.Conv2d(before, width, 3, padding=1),
                nn.ReLU(),
                nn.Conv2d(width, width, 3, padding=1),
                nn.ReLU(),
            )
            for before, width in zip((3, *WIDTHS), WIDTHS)
        )
        self.sides = nn.ModuleList(nn.Conv2d(width, 1, 1) for width in WIDTHS)
        self.fuse = nn.Conv2d(len(WIDTHS), 1, 1)
        for layer in self.stages.modules():
            if isinstance(layer, nn.Conv2d):
                nn.init.kaiming_normal_(layer.weight)
        nn.init.constant_(self.fuse.weight, 0.4)

    def logits(self, image: Tensor) -> Tensor:
        """The side outputs, then the fused one."""
        features, sides = image / 40, []
        for level, (stage, side) in enumerate(zip(self.stages, self.sides)):
            features = stage(functional.max_pool2d(features, 2) if level else features)
            edges = side(features)
            sides.append(functional.interpolate(edges, scale_factor=2**level, mode="bilinear"))
        stacked = torch.cat(sides, 1)
        return torch.cat([stacked, self.fuse(stacked)], 1)

    def forward(self, image: Tensor) -> Tensor:
        return torch.sigmoid(self.logits(image)[:, -1:])


def encode_depth(disparity: NDArray[np.float32], camera: dict[str, float]) -> NDArray[np.float32]:
    """The same three planes as the detector's Inputs class makes."""
    pitch, focal = np.radians(camera["pitch"]), camera["focalLength"]
    down = np.arange(len(disparity) + 1)[:, None] - camera["cy"]
    # A small scene stands for the middle of a whole picture, whose last row is nearer.
    down[-1] = max(down[-1], WHOLE_ROWS / 2)
    level = camera["baseline"] / camera["height"] * (focal * np.sin(pitch) + down * np.cos(pitch))
    up = camera["height"] * (1 - level[:-1] / disparity)
    forward = camera["baseline"] * (focal * np.cos(pitch) - down[:-1] * np.sin(pitch)) / disparity
    angle = np.full_like(up, np.nan)
    angle[3:-3] = 0.25 + np.arctan2(up[:-6] - up[6:], forward[:-6] - forward[6:]) / np.pi
    planes = np.stack([np.sqrt(disparity / level[-1]), 0.5 + up / 3, angle])
    return np.asarray(255 * np.nan_to_num(planes).clip(0, 1), np.float32)


def read_scene(folder: Path) -> Scene:
    grey, sixteenths, edges = (
        np.asarray(Image.open(folder / f"{name}.png"), np.float32)
        for name in ("left", "disparity", "edges")
    )
    camera = json.loads((folder / "camera.json").read_text())
    depth = encode_depth(np.where(sixteenths > 0, sixteenths / 16, np.nan), camera)
    image = torch.tensor(grey * 255 / grey.max()).round().byte().expand(3, -1, -1)
    truth = torch.tensor(edges > 0)
    return Scene((image, torch.tensor(depth).round().byte()), truth, truth.nonzero())


def crop(scene: Scene, random: np.random.Generator) -> tuple[Tensor, Tensor]:
    """Mostly around an edge or at its height, and else anywhere; mirrored half of the time."""
    rows, columns = scene.edges.shape
    row, column = int(random.integers(rows // 5, rows)), int(random.integers(columns))
    if len(scene.spots) and random.random() < 0.7:
        row, near = scene.spots[int(random.integers(len(scene.spots)))].tolist()
        column = near if random.random() < 0.7 else column
    top = min(max(0, row - int(random.integers(8, CROP_ROWS - 8))), rows - CROP_ROWS)
    left = min(max(0, column - int(random.integers(CROP_COLUMNS))), columns - CROP_COLUMNS)
    window = (slice(top, top + CROP_ROWS), slice(left, left + CROP_COLUMNS))
    is_depth = random.random() < 0.4
    planes = scene.inputs[int(is_depth)][(slice(None), *window)].float()
    # In a whole picture the near ground sets the exposure, and leaves the rest darker.
    planes = planes if is_depth else planes * random.uniform(0.35, 1)
    truth = scene.edges[window][None].float()
    return (planes.flip(2), truth.flip(2)) if random.random() < 0.5 else (planes, truth)


def train(scenes: list[Scene], steps: int) -> Hed:
    torch.manual_seed(SEED)
    random = np.random.default_rng(SEED)
    network = Hed()
    optimiser = torch.optim.Adam(network.parameters())
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 4e-3, total_steps=steps)
    # Every output is supervised, as in HED, and the fused one most.
    shares = torch.tensor([0.1] * len(WIDTHS) + [1.0]).view(1, -1, 1, 1)
    for step in range(steps):
        crops = [crop(scenes[int(random.integers(len(scenes)))], random) for _ in range(BATCH)]
        images, truth = (torch.stack(part) for part in zip(*crops))
        logits = network.logits(images - MEANS)
        beside = functional.max_pool2d(truth, (3, 1), 1, (1, 0))
        # Edges are rare, so they weigh more; the rows beside one count neither way.
        weights = shares * (1 - beside + EDGE_WEIGHT * truth)
        loss = functional.binary_cross_entropy_with_logits(logits, truth.expand_as(logits), weights)
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
        schedule.step()
        if step % 200 == 0:
            print(f"step {step}: loss {loss.item():.4f}", flush=True)
    return network.eval()


def score(network: Hed, scenes: list[Scene]) -> None:
    """Pixel recall and precision within two pixels, merged and thinned as the detector does."""
    counts = torch.zeros(4)
    with torch.no_grad():
        for scene in scenes:
            image, depth = (network(planes[None].float() - MEANS) for planes in scene.inputs)
            merged = 0.6 * image + 0.4 * depth
            ridge = merged >= functional.max_pool2d(merged, (7, 1), 1, (3, 0))
            found = (ridge & (merged >= 0.6)).float()
            truth = scene.edges[None, None].float()
            near_found, near_truth = (functional.max_pool2d(m, 5, 1, 2) for m in (found, truth))
            parts = (truth * near_found, truth, found * near_truth, found)
            counts += torch.stack([part.sum() for part in parts])
    print(f"unseen scenes: recall {counts[0] / counts[1]:.2f}", end="")
    print(f", precision {counts[2] / counts[3]:.2f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenes", type=Path)
    parser.add_argument("model", type=Path)
    parser.add_argument("--steps", type=int, default=9000)
    arguments = parser.parse_args()
    torch.set_num_threads(1)
    scenes = [read_scene(folder) for folder in sorted(arguments.scenes.iterdir())]
    kept = len(scenes) // 8
    network = train(scenes[:-kept], arguments.steps)
    free = {2: "rows", 3: "columns"}
    torch.onnx.export(
        network,
        torch.zeros(1, 3, 64, 64),
        str(arguments.model),
        input_names=["image"],
        output_names=["edges"],
        dynamic_axes={"image": free, "edges": free},
        opset_version=13,
    )
    score(network, scenes[-kept:])


if __name__ == "__main__":
    main()
