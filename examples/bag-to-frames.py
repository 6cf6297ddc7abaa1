#!/usr/bin/env python3
"""Turns a ROS 1 or ROS 2 bag into the frames file and the calibrations that `track` reads.

It needs rosbags, NumPy and Pillow. See "Drives in ROS bags" in docs/operating.md.
"""

import argparse
import csv
import io
import json
import math
import sys
from pathlib import Path
from typing import Any

import numpy as np
from PIL import Image
from rosbags.highlevel import AnyReader, AnyReaderError
from rosbags.typesys import Stores, get_typestore

SIDES = ("left", "right")
# Seconds within which two pictures are a pair.
PAIRED = 0.02
# The type of a sample, the samples of a pixel, and their order in the picture that is saved.
ENCODINGS = {
    "mono8": ("u1", 1, 0), "8UC1": ("u1", 1, 0), "mono16": ("u2", 1, 0), "16UC1": ("u2", 1, 0),
    "rgb8": ("u1", 3, [0, 1, 2]), "bgr8": ("u1", 3, [2, 1, 0]),
    "rgba8": ("u1", 4, [0, 1, 2]), "bgra8": ("u1", 4, [2, 1, 0]),
}


def seconds(message: Any) -> float:
    return message.header.stamp.sec + message.header.stamp.nanosec / 1e9


def picture(message: Any) -> Image.Image:
    if hasattr(message, "format"):
        return Image.open(io.BytesIO(message.data))
    if message.encoding not in ENCODINGS:
        sys.exit(f"a picture is {message.encoding}; expected one of {', '.join(ENCODINGS)}")
    sample, count, order = ENCODINGS[message.encoding]
    rows = message.data.view("<>"[message.is_bigendian] + sample).reshape(message.height, -1)
    pixels = rows[:, :message.width * count].reshape(message.height, message.width, count)
    return Image.fromarray(pixels[:, :, order].astype(sample))


def calibration(info: Any) -> str:
    """As the file of ROS's camera_calibration. ROS 1 names the matrices in capitals."""
    lines = [f"image_width: {info.width}", f"image_height: {info.height}",
             f"distortion_model: {json.dumps(info.distortion_model or 'plumb_bob')}"]
    for name, key, rows in (("camera_matrix", "k", 3), ("distortion_coefficients", "d", 1),
                            ("rectification_matrix", "r", 3), ("projection_matrix", "p", 3)):
        values = getattr(info, key if hasattr(info, key) else key.upper()).tolist() or [0.0] * 5
        lines += [f"{name}:", f"  rows: {rows}", f"  cols: {len(values) // rows}",
                  f"  data: {values}"]
    return "\n".join(lines) + "\n"


def pose(message: Any) -> list[float]:
    """Time, x, y, and in radians the yaw, the pitch (nose up) and the roll (left side up)."""
    at, q = message.pose.pose.position, message.pose.pose.orientation
    return [seconds(message), at.x, at.y,
            math.atan2(2 * (q.w * q.z + q.x * q.y), 1 - 2 * (q.y ** 2 + q.z ** 2)),
            math.asin(max(-1, min(1, 2 * (q.z * q.x - q.w * q.y)))),
            math.atan2(2 * (q.w * q.x + q.y * q.z), 1 - 2 * (q.x ** 2 + q.y ** 2))]


def messages(bag: AnyReader, topic: str) -> Any:
    if topic not in bag.topics or not bag.topics[topic].msgcount:
        sys.exit(f"the bag has nothing on {topic}; its topics are {', '.join(sorted(bag.topics))}")
    for connection, _, data in bag.messages(bag.topics[topic].connections):
        yield bag.deserialize(data, connection.msgtype)


def convert(bag: AnyReader, given: argparse.Namespace) -> int:
    poses = np.array(sorted(pose(message) for message in messages(bag, given.odometry)))
    poses[:, 3] = np.unwrap(poses[:, 3])
    right_times = np.array([seconds(message) for message in messages(bag, given.right)])
    given.out.mkdir(parents=True, exist_ok=True)
    for side in SIDES:
        beside = getattr(given, side).removesuffix("/compressed").rpartition("/")[0]
        info = next(messages(bag, getattr(given, side + "_info") or beside + "/camera_info"))
        (given.out / f"{side}.yaml").write_text(calibration(info))
    rows: list[list[Any]] = []
    wanted = {}
    last: tuple[float, float] | None = None
    for message in messages(bag, given.left):
        time = seconds(message)
        partner = int(np.abs(right_times - time).argmin())
        if abs(right_times[partner] - time) > PAIRED or not poses[0, 0] <= time <= poses[-1, 0]:
            continue
        x, y, yaw, pitch, roll = (np.interp(time, poses[:, 0], poses[:, i]) for i in range(1, 6))
        dx, dy = (0, 0) if last is None else (x - last[0], y - last[1])
        if last is not None and math.hypot(dx, dy) < given.spacing:
            continue
        last = (x, y)
        names = [f"{side}-{len(rows):06d}.png" for side in SIDES]
        picture(message).save(given.out / names[0])
        wanted[partner] = names[1]
        figures = [(given.x_heading - math.degrees(yaw)) % 360,
                   dx * math.cos(yaw) + dy * math.sin(yaw), dy * math.cos(yaw) - dx * math.sin(yaw),
                   math.degrees(pitch), math.degrees(roll), time]
        rows.append(names + [f"{figure:.6f}" for figure in figures])
    if not rows:
        sys.exit(f"no two pictures are within {PAIRED} s of each other while there is odometry")
    for number, message in enumerate(messages(bag, given.right)):
        if number in wanted:
            picture(message).save(given.out / wanted[number])
    with open(given.out / "frames.csv", "w", newline="") as file:
        header = "leftImage rightImage heading forward left pitch roll time".split()
        csv.writer(file).writerows([header] + rows)
    return len(rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bag", type=Path, help="a ROS 1 file, or a ROS 2 folder")
    for side in SIDES:
        parser.add_argument(f"--{side}", required=True, help="topic of Image or CompressedImage")
        parser.add_argument(f"--{side}-info", help="topic of CameraInfo (default: the one beside)")
    parser.add_argument("--odometry", required=True, help="topic of nav_msgs/Odometry")
    parser.add_argument("--x-heading", type=float, default=90,
                        help="degrees from the map's +y clockwise to the odometry's x (default 90)")
    parser.add_argument("--spacing", type=float, default=1, help="least metres between frames")
    parser.add_argument("--out", type=Path, required=True, help="folder to write")
    given = parser.parse_args()
    try:
        with AnyReader([given.bag], default_typestore=get_typestore(Stores.LATEST)) as bag:
            print(f"{convert(bag, given)} frames written to {given.out / 'frames.csv'}")
    except (AnyReaderError, OSError) as error:
        sys.exit(f"{given.bag}: {error}")


if __name__ == "__main__":
    main()
