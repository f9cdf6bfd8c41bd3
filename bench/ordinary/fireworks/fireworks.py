"""Simulates n frames of fireworks: rockets rise and burst into sparks, which fall, bounce and fade."""

import math
from dataclasses import dataclass

GRAVITY = 9.8
DT = 0.02
seed = 7


def between(low: float, high: float) -> float:
    global seed
    seed = seed * 48271 % 2147483647
    return low + (high - low) * (seed / 2147483647)


@dataclass
class Particle:
    kind: str
    x: float
    y: float
    vx: float
    vy: float
    life: float


def move(p: Particle) -> None:
    drag = 1 - 0.01 * math.sqrt(p.vx**2 + p.vy**2) * DT
    p.vx *= drag
    p.vy = p.vy * drag - GRAVITY * DT
    p.x += p.vx * DT
    p.y += p.vy * DT
    if p.y < 0:
        p.y = 0.0
        p.vy = -p.vy * 0.5
    p.life -= DT


def main() -> None:
    sky: list[Particle] = []
    faded = 0
    height = 0.0
    busiest = 0
    for frame in range(int(input())):
        if frame % 10 == 0:
            sky.append(Particle("rocket", between(-50, 50), 0.0, between(-3, 3), between(25, 35), between(0.2, 2)))
        alive = []
        for p in sky:
            move(p)
            if p.life > 0:
                alive.append(p)
            elif p.kind == "rocket":
                for _ in range(60):
                    alive.append(Particle("spark", p.x, p.y, between(-15, 15), between(-15, 15), between(0.1, 4)))
            else:
                faded += 1
                height += p.y
        sky = alive
        busiest = max(busiest, len(sky))
    print(f"{faded} sparks faded, at {height / faded:.3f} m on average; at most {busiest} at once")


main()
