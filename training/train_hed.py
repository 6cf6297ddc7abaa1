"""Trains the small HED network that the hed detector ships with.

It needs PyTorch 2.5 or later, onnx and Pillow:

    ./shadownav scenes --small --count 3000 --seed 1 --out scenes
    python3 training/train_hed.py scenes small-hed.onnx

The last sixteenth of the scenes is never trained on. It sets the level of the output, so that the
detector's default threshold suits it, and gives the score that is printed.
"""

import argparse
import json
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from PIL import Image
from torch import Tensor, nn
from torch.nn import functional

SEED = 1
BATCH = 10
EDGE_WEIGHT = 6
CROP_ROWS, CROP_COLUMNS = 48, 128
WHOLE_ROWS = 768
WIDTHS = (8, 16, 24, 32, 32)
# The detector's defaults.
DEPTH_WEIGHT, THRESHOLD = 0.4, 0.6
MEANS = torch.tensor([104.007, 116.669, 122.679]).view(1, 3, 1, 1)


@dataclass
class Scene:
    """Both inputs as bytes of [3, rows, columns], the true edges, and where those are."""

    inputs: tuple[Tensor, Tensor]
    edges: Tensor
    spots: Tensor


def layer(inputs: int, outputs: int, reach: int = 1) -> nn.Sequential:
    """A convolution that looks so many cells to each side: rims are much wider than high."""
    return nn.Sequential(
        nn.Conv2d(inputs, outputs, (3, 2 * reach + 1), padding=(1, reach), bias=False),
        nn.BatchNorm2d(outputs),
        nn.ReLU(inplace=True),
    )


def with_contrast(image: Tensor) -> Tensor:
    """The planes, and the ratio of each pixel to the one below, which no exposure changes."""
    level = torch.log((image + MEANS).clamp(min=0) + 8)
    rise = functional.pad(level[:, :, :-1] - level[:, :, 1:], (0, 0, 0, 1))
    return torch.cat([image / 80, 2 * rise / (0.25 + rise.abs())], 1)


class Hed(nn.Module):
    """Five stages of convolutions, a side output from each, and their sum."""

    def __init__(self) -> None:
        super().__init__()
        self.stages = nn.ModuleList(
            nn.Sequential(layer(before, width), layer(width, width, 1 if level < 2 else 2))
            for level, (before, width) in enumerate(zip((6, *WIDTHS), WIDTHS))
        )
        self.sides = nn.ModuleList(nn.Conv2d(width, 1, 1) for width in WIDTHS)
        self.level = nn.Parameter(torch.tensor(-4.0))

    def logits(self, image: Tensor) -> Tensor:
        features, sides = with_contrast(image), []
        if self.training:
            features = features.contiguous(memory_format=torch.channels_last)
        for level, (stage, side) in enumerate(zip(self.stages, self.sides)):
            features = stage(functional.max_pool2d(features, 2) if level else features)
            sides.append(side(features))
        fused = sides.pop()
        while sides:
            fused = sides.pop() + functional.interpolate(fused, scale_factor=2.0, mode="bilinear")
        return 2 * fused + self.level

    def forward(self, image: Tensor) -> Tensor:
        return torch.sigmoid(self.logits(image))


def encode_depth(disparity: NDArray[np.float32], camera: dict[str, float]) -> NDArray[np.float32]:
    """The same three planes as the planner's InputPlanes class makes."""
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


def photograph(grey: Tensor, random: np.random.Generator) -> Tensor:
    """The same view through another lens and tone curve, of soil with another grain."""
    light = (grey[None, :1] / 255) ** float(np.exp(random.uniform(-0.4, 0.5)))
    if random.random() < 0.5:
        rows, columns = (int(random.integers(6, side)) for side in light.shape[2:])
        grain = functional.interpolate(
            torch.randn(1, 1, rows, columns // 2), size=light.shape[2:], mode="bilinear"
        )
        light = light * (1 + random.uniform(0, 0.08) * grain)
    blurred = functional.avg_pool2d(light, 3, 1, 1, count_include_pad=False)
    light = torch.lerp(light, blurred, random.uniform(-0.2, 0.7))
    # In a whole picture the near ground sets the exposure, and leaves the rest darker.
    levels = 255 * random.uniform(0.35, 1.1) * light + random.uniform(0, 6)
    return (levels + random.uniform(0, 2) * torch.randn_like(levels)).clamp(0, 255)[0]


def crop(scene: Scene, random: np.random.Generator) -> tuple[Tensor, Tensor, Tensor]:
    """The input, truth and weight of a part, mostly around an edge; mirrored half of the time."""
    rows, columns = scene.edges.shape
    row, column = int(random.integers(rows // 5, rows)), int(random.integers(columns))
    if len(scene.spots) and random.random() < 0.6:
        row, near = scene.spots[int(random.integers(len(scene.spots)))].tolist()
        column = near if random.random() < 0.8 else column
    top = min(max(0, row - int(random.integers(8, CROP_ROWS - 8))), rows - CROP_ROWS)
    left = min(max(0, column - int(random.integers(CROP_COLUMNS))), columns - CROP_COLUMNS)
    window = (slice(top, top + CROP_ROWS), slice(left, left + CROP_COLUMNS))
    is_depth = random.random() < 0.35
    planes = scene.inputs[int(is_depth)][(slice(None), *window)].float()
    truth = scene.edges[window][None].float()
    if is_depth:
        # Matchers smear an edge, so the depth need only say that one is near.
        truth = functional.max_pool2d(truth, (3, 1), 1, (1, 0))
    else:
        planes = photograph(planes, random).expand(3, -1, -1)
    # Edges are rare, so they weigh more; the pixels beside one count neither way.
    beside = functional.max_pool2d(truth, (5 if is_depth else 3, 3), 1, (2 if is_depth else 1, 1))
    weight = 1 - beside + EDGE_WEIGHT / (2 if is_depth else 1) * truth
    if random.random() < 0.5:
        return planes.flip(2), truth.flip(2), weight.flip(2)
    return planes, truth, weight


def train(scenes: list[Scene], steps: int) -> Hed:
    torch.manual_seed(SEED)
    random = np.random.default_rng(SEED)
    network = Hed()
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.02, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 8e-3, steps, pct_start=0.1)
    mean = 0.0
    for step in range(steps):
        crops = [crop(scenes[int(random.integers(len(scenes)))], random) for _ in range(BATCH)]
        images, truth, weights = (torch.stack(part) for part in zip(*crops))
        logits = network.logits(images - MEANS)
        loss = functional.binary_cross_entropy_with_logits(logits, truth, weights)
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
        schedule.step()
        mean += (loss.item() - mean) / min(step + 1, 200)
        if (step + 1) % 500 == 0:
            print(f"step {step + 1}: loss {mean:.4f}, {time.process_time():.0f} s", flush=True)
    return network.eval()


def counts(image: Tensor, depth: Tensor, edges: Tensor) -> Tensor:
    """Edges found, edges, right pixels and pixels, merged and thinned as the detector does."""
    merged = torch.lerp(torch.sigmoid(image), torch.sigmoid(depth), DEPTH_WEIGHT)
    ridge = merged >= functional.max_pool2d(merged, (7, 1), 1, (3, 0))
    found = (ridge & (merged >= THRESHOLD)).float()
    truth = edges[None, None].float()
    near_found, near_truth = (functional.max_pool2d(m, 5, 1, 2) for m in (found, truth))
    parts = (truth * near_found, truth, found * near_truth, found)
    return torch.stack([part.sum() for part in parts])


@torch.no_grad()
def calibrate(network: Hed, scenes: list[Scene]) -> None:
    """Shifts the output to the level with the best F1, for pixels within two of a true edge."""
    shifts = torch.arange(-0.5, 2.1, 0.5)
    sums = torch.zeros(len(shifts), 4)
    for scene in scenes:
        image, depth = (network.logits(planes[None].float() - MEANS) for planes in scene.inputs)
        sums += torch.stack([counts(image + by, depth + by, scene.edges) for by in shifts])
    recall, precision = sums[:, 0] / sums[:, 1], sums[:, 2] / sums[:, 3].clamp(min=1)
    best = int((recall * precision / (recall + precision + 1e-9)).argmax())
    network.level += shifts[best]
    print(f"unseen scenes: recall {recall[best]:.2f}, precision {precision[best]:.2f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenes", type=Path)
    parser.add_argument("model", type=Path)
    parser.add_argument("--steps", type=int, default=10000)
    arguments = parser.parse_args()
    torch.set_num_threads(1)
    scenes = [read_scene(folder) for folder in sorted(arguments.scenes.iterdir())]
    kept = len(scenes) // 16
    network = train(scenes[:-kept], arguments.steps)
    calibrate(network, scenes[-kept:])
    free = {2: "rows", 3: "columns"}
    torch.onnx.export(
        network,
        (torch.zeros(1, 3, 64, 64),),
        arguments.model,
        input_names=["image"],
        output_names=["edges"],
        dynamic_axes={"image": free, "edges": free},
        opset_version=13,
        dynamo=False,
    )


if __name__ == "__main__":
    main()
