"""A night pair like ours in Blender Cycles. Prints the seconds that the two pictures took.

Like ours it has direct light only. Sixteen samples are about the fewest that are not grainy.
"""

import math
import random
import time

import bpy

SIDE = 400
SAMPLES = 16


def height(x: float, y: float) -> float:
    """Rolling ground with a crater of 10 m, whose rim is 10 m ahead."""
    out = math.hypot(x, y - 15) / 5
    bowl = out * out - 0.8 if out < 1 else 0.2 / out**3
    return bowl + 0.25 * math.sin(x / 14) * math.sin(y / 17)


def add_ground() -> None:
    """With rocks, and a rough surface."""
    places = [
        (90 * (i % SIDE) / SIDE - 45, 47 * (i // SIDE) / SIDE - 2) for i in range(SIDE * SIDE)
    ]
    faces = [
        (i, i + 1, i + SIDE + 1, i + SIDE) for i in range(SIDE * (SIDE - 1)) if (i + 1) % SIDE
    ]
    mesh = bpy.data.meshes.new("ground")
    mesh.from_pydata([(x, y, height(x, y)) for x, y in places], [], faces)
    bpy.context.collection.objects.link(bpy.data.objects.new("ground", mesh))
    soil = bpy.data.materials.new("soil")
    soil.use_nodes = True
    nodes = soil.node_tree.nodes
    noise, bump, diffuse = (
        nodes.new("ShaderNode" + kind) for kind in ("TexNoise", "Bump", "BsdfDiffuse")
    )
    noise.inputs["Scale"].default_value = 600
    soil.node_tree.links.new(noise.outputs["Fac"], bump.inputs["Height"])
    soil.node_tree.links.new(bump.outputs["Normal"], diffuse.inputs["Normal"])
    soil.node_tree.links.new(diffuse.outputs[0], nodes["Material Output"].inputs["Surface"])
    mesh.materials.append(soil)
    chance = random.Random(1)
    for _ in range(200):
        x, y = chance.uniform(-25, 25), chance.uniform(2, 40)
        radius = 0.06 / chance.uniform(0.005, 1) ** 0.47
        bpy.ops.mesh.primitive_ico_sphere_add(radius=radius, location=(x, y, height(x, y)))


def main() -> None:
    bpy.ops.wm.read_factory_settings(use_empty=True)
    add_ground()
    aim = (math.radians(70), 0, 0)
    bpy.ops.object.light_add(type="SPOT", location=(0.15, 0, 1.2), rotation=aim)
    bpy.context.object.data.energy = 3000
    bpy.context.object.data.spot_size = math.radians(130)
    bpy.ops.object.camera_add(location=(0, 0, 1.5), rotation=aim)
    scene = bpy.context.scene
    scene.camera = bpy.context.object
    scene.camera.data.angle = math.radians(90)
    scene.render.engine = "CYCLES"
    scene.render.resolution_x, scene.render.resolution_y = 1024, 768
    scene.render.use_persistent_data = True
    scene.cycles.samples = SAMPLES
    scene.cycles.max_bounces = 0
    scene.cycles.use_denoising = False
    began = time.perf_counter()
    for across in (0, 0.3):
        scene.camera.location.x = across
        bpy.ops.render.render()
    print("seconds", time.perf_counter() - began)


main()
