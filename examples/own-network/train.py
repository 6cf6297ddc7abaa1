"""Trains a small edge detector on the folders that `shadownav scenes` writes."""

import argparse
from pathlib import Path

import numpy as np
import torch
from PIL import Image
from torch import Tensor, nn
from torch.nn import functional

BATCH, ROWS, COLUMNS = 12, 48, 96


def read(scenes: Path, name: str) -> Tensor:
    """One picture of each scene, from 0 to 1, as [scenes, 1, rows, columns]."""
    pictures = [np.asarray(Image.open(folder / name)) for folder in sorted(scenes.iterdir())]
    return torch.from_numpy(np.stack(pictures))[:, None] / 255


def layer(inputs: int, outputs: int, stride: int = 1) -> nn.Module:
    convolution = nn.Conv2d(inputs, outputs, 2 + stride, stride, 1)
    return nn.Sequential(convolution, nn.BatchNorm2d(outputs), nn.ReLU())


class Edges(nn.Module):
    """Takes [1, 1, rows, columns] from 0 to 1, and gives the logit of an edge at each pixel."""

    def __init__(self) -> None:
        super().__init__()
        self.detail = layer(1, 8)
        self.context = nn.Sequential(
            layer(8, 16, 2), layer(16, 24, 2), layer(24, 24), layer(24, 24), nn.Conv2d(24, 1, 1)
        )
        self.edge = nn.Conv2d(8, 1, 3, padding=1)

    def forward(self, picture: Tensor) -> Tensor:
        detail = self.detail(torch.log(picture + 0.03) + 1)
        context = functional.interpolate(self.context(detail), scale_factor=4.0, mode="bilinear")
        return self.edge(detail) + context - 3


def crop(picture: Tensor, edges: Tensor) -> Tensor:
    """A part of a picture above that of its edges, most often with an edge in it."""
    spots = edges[0].nonzero()
    place = torch.rand(2) * torch.tensor(edges.shape[1:])
    if len(spots) and torch.rand(1) < 0.7:
        place = spots[torch.randint(len(spots), ())] - torch.rand(2) * torch.tensor([ROWS, COLUMNS])
    top = int(place[0].clamp(0, edges.shape[1] - ROWS))
    left = int(place[1].clamp(0, edges.shape[2] - COLUMNS))
    both = torch.cat([picture * (0.4 + 0.8 * torch.rand(1)), edges])
    return both[:, top:top + ROWS, left:left + COLUMNS]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenes", type=Path)
    parser.add_argument("model", type=Path)
    parser.add_argument("--steps", type=int, default=1000)
    arguments = parser.parse_args()
    torch.manual_seed(1)
    pictures, edges = read(arguments.scenes, "left.png"), read(arguments.scenes, "edges.png")
    network = Edges()
    optimiser = torch.optim.AdamW(network.parameters())
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 1e-2, arguments.steps)
    for step in range(arguments.steps):
        chosen = torch.randint(len(pictures), (BATCH,))
        batch = torch.stack([crop(pictures[i], edges[i]) for i in chosen])
        # Edges are rare, so each weighs more.
        loss = functional.binary_cross_entropy_with_logits(
            network(batch[:, :1]), batch[:, 1:], pos_weight=torch.tensor(10.0)
        )
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
        schedule.step()
        if (step + 1) % 200 == 0:
            print(f"step {step + 1}: loss {loss.item():.3f}", flush=True)
    free = {2: "rows", 3: "columns"}
    torch.onnx.export(
        network.eval(),
        (pictures[:1],),
        arguments.model,
        input_names=["picture"],
        output_names=["edges"],
        dynamic_axes={"picture": free, "edges": free},
        dynamo=False,
    )


if __name__ == "__main__":
    main()
