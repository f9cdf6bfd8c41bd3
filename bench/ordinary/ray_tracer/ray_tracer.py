"""Shiny spheres with shadows and reflections, traced at n by n pixels."""
import math
from typing import Any

Vec = dict[str, float]
Sphere = dict[str, Any]


def vec(x: float, y: float, z: float) -> Vec:
    return {"x": x, "y": y, "z": z}


def add(a: Vec, b: Vec) -> Vec:
    return vec(a["x"] + b["x"], a["y"] + b["y"], a["z"] + b["z"])


def sub(a: Vec, b: Vec) -> Vec:
    return vec(a["x"] - b["x"], a["y"] - b["y"], a["z"] - b["z"])


def scale(a: Vec, k: float) -> Vec:
    return vec(a["x"] * k, a["y"] * k, a["z"] * k)


def dot(a: Vec, b: Vec) -> float:
    return a["x"] * b["x"] + a["y"] * b["y"] + a["z"] * b["z"]


def unit(a: Vec) -> Vec:
    return scale(a, 1 / math.sqrt(dot(a, a)))


def nearest_hit(spheres: list[Sphere], origin: Vec, direction: Vec) -> Any:
    best: Any = None
    for sphere in spheres:
        offset = sub(sphere["centre"], origin)
        along = dot(offset, direction)
        gap = sphere["radius"] * sphere["radius"] - dot(offset, offset) + along * along
        if gap > 0:
            distance = along - math.sqrt(gap)
            if distance > 0.0001 and (best is None or distance < best["distance"]):
                best = {"distance": distance, "sphere": sphere}
    return best


def trace(spheres: list[Sphere], origin: Vec, direction: Vec, depth: int) -> Vec:
    hit = nearest_hit(spheres, origin, direction)
    if hit is None:
        return vec(0.2, 0.3, 0.5)
    sphere = hit["sphere"]
    point = add(origin, scale(direction, hit["distance"]))
    normal = unit(sub(point, sphere["centre"]))
    light = unit(sub(vec(5, 10, -2), point))
    colour = scale(sphere["colour"], 0.1)
    if dot(normal, light) > 0 and nearest_hit(spheres, point, light) is None:
        colour = add(colour, scale(sphere["colour"], dot(normal, light)))
    if depth > 0:
        bounce = sub(direction, scale(normal, 2 * dot(direction, normal)))
        colour = add(colour, scale(trace(spheres, point, bounce, depth - 1), 0.4))
    return colour


def main() -> None:
    n = int(input())
    spheres = [{"centre": vec(0, -1001, 0), "radius": 1000, "colour": vec(0.5, 0.5, 0.5)}]
    for i in range(9):
        centre = vec(i % 3 * 2 - 2, i % 2 * 0.5, 4 + i // 3 * 2)
        spheres.append({"centre": centre, "radius": 0.6 + i * 0.04, "colour": vec(i / 9, 0.5, 1 - i / 9)})
    total = vec(0, 0, 0)
    for row in range(n):
        for column in range(n):
            direction = unit(vec(column / n - 0.5, 0.4 - row / n, 1))
            total = add(total, trace(spheres, vec(0, 1, -1), direction, 3))
    print(f"{total['x']:.3f} {total['y']:.3f} {total['z']:.3f}")


main()
