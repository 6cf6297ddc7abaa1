"""Trains the network of the built-in crater finder, on synthetic orbital pictures alone.

It needs PyTorch 2.5 or later, onnx, SciPy and Pillow:

    ./shadownav benchmark scenes --out scenes
    python3 training/train_finder.py scenes craters.onnx

The model takes floats of [1, 3, rows, columns], both multiples of 16, lit from the left. Its planes
are the brightness, 1 where that is known and 0 elsewhere, and the code of the light's elevation.
It gives [1, 5, rows / 4, columns / 4]. For each cell of 4 by 4 pixels, these are the logit that a
crater is centred near it, the offset to that centre in cells (right, then down), the logarithm of
the diameter over 12 pixels, and the logarithm of depth over diameter over 0.06. The last
is true only relative to the craters around, since the contrast is divided out.
"""

import argparse
import time
from dataclasses import dataclass
from pathlib import Path
from typing import TypeAlias

import numpy as np
import torch
from numpy.typing import NDArray
from PIL import Image
from scipy import ndimage
from torch import Tensor, nn
from torch.nn import functional

SEED = 1
BATCH = 8
CROP = 128
STRIDE = 4
WIDTHS = (16, 48, 64)
SMALLEST, LARGEST = 5.0, 44.0
# Craters are wanted less and less between these ratios of depth to diameter.
PLAIN, FAINT = 0.05, 0.022

Floats: TypeAlias = NDArray[np.float64]


@dataclass
class Scene:
    brightness: Floats
    elevation: float
    truth: Tensor


def read_scene(path: Path) -> Scene:
    """Reads a picture, and gives each cell its target: wanted, weight, and the four regressions."""
    brightness = np.asarray(Image.open(path), dtype=np.float64) / 4000
    craters = np.loadtxt(path.with_suffix(".csv"), delimiter=",", skiprows=1)
    cells = (np.arange(len(brightness) // STRIDE) + 0.5) * STRIDE
    truth = np.zeros((6, len(cells), len(cells)), dtype=np.float32)
    truth[1] = 1
    for column, row, diameter, depth, _ in craters[np.argsort(craters[:, 3] / craters[:, 2])]:
        if not 0.9 * SMALLEST < diameter < 1.3 * LARGEST:
            continue
        right, down = np.meshgrid(column - cells, row - cells)
        distance = np.hypot(right, down)
        near = distance < max(2.9, 0.17 * diameter)
        truth[1][(distance < max(3.5, 0.27 * diameter)) & (truth[0] == 0)] = 0
        if SMALLEST < diameter < LARGEST:
            truth[0][near] = np.clip((depth / diameter - FAINT) / (PLAIN - FAINT), 0, 1)
            truth[1][near] = 1
            truth[2][near], truth[3][near] = right[near] / STRIDE, down[near] / STRIDE
            truth[4][near], truth[5][near] = np.log(diameter / 12), np.log(depth / diameter / 0.06)
    return Scene(brightness, craters[0, 4], torch.from_numpy(truth))


def photograph(scene: Scene, random: np.random.Generator) -> Tensor:
    """The model's input, after a camera's blur and noise and a publisher's stretch and blanks."""
    # Rough soil brightens towards the light faster than a smooth Hapke surface does.
    picture = scene.brightness ** random.uniform(0.9, 1.6)
    picture = ndimage.gaussian_filter(picture, random.uniform(0.2, 0.8))
    contrast = np.std(picture - ndimage.uniform_filter(picture, 17))
    noise = contrast * np.exp(random.uniform(np.log(0.04), np.log(1.0)))
    grain = ndimage.gaussian_filter(random.standard_normal(picture.shape), random.uniform(0.2, 0.7))
    picture = picture + noise * grain * np.sqrt(0.6 + 0.4 * np.minimum(picture, 3))
    if random.random() < 0.6:
        low, high = np.percentile(picture, [random.uniform(0, 1.5), 100 - random.uniform(0, 1.5)])
        picture = np.clip((picture - low) / (high - low), 0, 1) ** random.uniform(0.7, 1.3)
    known = np.ones_like(picture)
    if random.random() < 0.25:
        rows, columns = np.indices(picture.shape) - len(picture) / 2
        turn = random.uniform(0, 2 * np.pi)
        known[columns * np.cos(turn) + rows * np.sin(turn) > random.uniform(30, 110)] = 0
    code = 0.2 - 0.3 * np.log(np.tan(np.radians(scene.elevation) / 2))
    elevation = np.full_like(picture, code if random.random() < 0.4 else 0)
    return torch.from_numpy(np.stack([picture * known, known, elevation])).float()[None]


def local_mean(values: Tensor, known: Tensor, blocks: int) -> Tensor:
    """The mean of the known values over about so many blocks of 8 pixels a side."""
    sums = functional.avg_pool2d(torch.cat([values * known, known], 1), 8)
    for _ in range(2):
        sums = functional.avg_pool2d(sums, blocks, 1, blocks // 2)
    mean = sums[:, :1] / (sums[:, 1:] + 1e-6)
    return functional.interpolate(mean, scale_factor=8.0, mode="bilinear")


def normalise(planes: Tensor) -> Tensor:
    """Takes out the exposure and the stretch, and compresses strong contrast."""
    brightness, known = planes[:, :1], planes[:, 1:2]
    detail = (brightness - local_mean(brightness, known, 7)) * known
    detail = detail / (local_mean(detail.abs(), known, 11) + 1e-5)
    return torch.cat([detail / torch.sqrt(1 + 0.5 * detail.abs()), planes[:, 1:]], 1)


def layer(inputs: int, outputs: int, stride: int = 1) -> nn.Sequential:
    return nn.Sequential(
        nn.Conv2d(inputs, outputs, 2 + stride, stride, 1, bias=False),
        nn.BatchNorm2d(outputs),
        nn.ReLU(inplace=True),
    )


class Finder(nn.Module):
    """A small U-Net that ends at a quarter of the picture's resolution."""

    def __init__(self) -> None:
        super().__init__()
        half, quarter, eighth = WIDTHS
        self.fine = nn.Sequential(
            layer(3, half, 2), layer(half, quarter, 2), layer(quarter, quarter)
        )
        self.coarse = nn.Sequential(
            layer(quarter, eighth, 2),
            layer(eighth, eighth),
            layer(eighth, eighth),
            nn.Conv2d(eighth, quarter, 1),
        )
        self.head = nn.Sequential(
            layer(quarter, quarter), layer(quarter, quarter), nn.Conv2d(quarter, 5, 1)
        )

    def maps(self, normalised: Tensor) -> Tensor:
        fine = self.fine(normalised)
        return self.head(fine + functional.interpolate(self.coarse(fine), scale_factor=2.0))

    def forward(self, planes: Tensor) -> Tensor:
        return self.maps(normalise(planes))


def crop(planes: Tensor, truth: Tensor, random: np.random.Generator) -> tuple[Tensor, Tensor]:
    """A random part, mirrored half of the time about the direction of the light."""
    cells = CROP // STRIDE
    top, left = random.integers(0, truth.shape[1] - cells + 1, 2)
    planes = planes[:, top * STRIDE:, left * STRIDE:][:, :CROP, :CROP]
    truth = truth[:, top:top + cells, left:left + cells].clone()
    truth[0] *= planes[1, 2::STRIDE, 2::STRIDE]
    if random.random() < 0.5:
        planes, truth = planes.flip(1), truth.flip(1)
        truth[3] *= -1
    return planes, truth


def loss_of(maps: Tensor, truth: Tensor) -> Tensor:
    wanted, weight = truth[:, 0], truth[:, 1]
    presence = functional.binary_cross_entropy_with_logits(maps[:, 0] - 3, wanted, weight)
    error = functional.smooth_l1_loss(maps[:, 1:], truth[:, 2:], reduction="none", beta=0.05)
    offset = (error[:, 0] + error[:, 1]) * torch.exp(-truth[:, 4])
    return presence + (wanted * (0.7 * offset + 3 * error[:, 2] + 0.5 * error[:, 3])).mean()


def train(scenes: list[Scene], steps: int) -> Finder:
    random = np.random.default_rng(SEED)
    model = Finder().to(memory_format=torch.channels_last)
    optimiser = torch.optim.AdamW(model.parameters(), weight_decay=0.05, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimiser, 6e-3, total_steps=steps, pct_start=0.1
    )
    inputs = [normalise(photograph(scene, random))[0] for scene in scenes]
    mean = 0.0
    for step in range(steps):
        if step % 4 == 0:
            renewed = random.integers(len(scenes))
            inputs[renewed] = normalise(photograph(scenes[renewed], random))[0]
        chosen = random.integers(len(scenes), size=BATCH)
        parts = [crop(inputs[i], scenes[i].truth, random) for i in chosen]
        batch = torch.stack([part[0] for part in parts])
        with torch.autocast("cpu", torch.bfloat16):
            maps = model.maps(batch.contiguous(memory_format=torch.channels_last))
        loss = loss_of(maps.float(), torch.stack([part[1] for part in parts]))
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
        schedule.step()
        mean += (loss.item() - mean) / min(step + 1, 100)
        if (step + 1) % 500 == 0:
            print(f"step {step + 1}: loss {mean:.4f}, {time.process_time():.0f} s", flush=True)
    with torch.no_grad():
        model.head[-1].bias[0] -= 3
    return model.eval()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenes", type=Path)
    parser.add_argument("model", type=Path)
    parser.add_argument("--steps", type=int, default=9500)
    arguments = parser.parse_args()
    torch.manual_seed(SEED)
    torch.set_num_threads(1)
    scenes = [read_scene(path) for path in sorted(arguments.scenes.glob("*.png"))]
    torch.onnx.export(
        train(scenes, arguments.steps),
        (torch.ones(1, 3, CROP, CROP),),
        arguments.model,
        input_names=["planes"],
        output_names=["maps"],
        dynamic_axes={"planes": {2: "rows", 3: "columns"}, "maps": {2: "down", 3: "across"}},
        opset_version=17,
        dynamo=False,
    )


if __name__ == "__main__":
    main()
