"""Builds a metro of n named stations, and finds the route with the fewest stops for each of n passengers."""

from __future__ import annotations

from collections import deque

PLACES = ["Praça", "Vila", "Jardim", "Parque", "Estação", "Ponte"]
NAMES = ["Azul", "da Sé", "do Sol", "Central", "São João", "das Flores", "Real"]
links: dict[str, list[str]] = {}
seed = 4321


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def connect(a: str, b: str) -> None:
    if a != b and b not in links[a]:
        links[a].append(b)
        links[b].append(a)


def route(start: str, goal: str) -> list[str]:
    came_from: dict[str, str | None] = {start: None}
    queue = deque([start])
    while queue:
        here = queue.popleft()
        if here == goal:
            break
        for neighbour in links[here]:
            if neighbour not in came_from:
                came_from[neighbour] = here
                queue.append(neighbour)
    path: list[str] = []
    stop: str | None = goal
    while stop is not None:
        path.insert(0, stop)
        stop = came_from[stop]
    return path


def main() -> None:
    n = int(input())
    stations = [f"{PLACES[rand(6)]} {NAMES[rand(7)]} {i}" for i in range(n)]
    for name in stations:
        links[name] = []
    for i in range(1, n):
        connect(stations[i - 1], stations[i])
        if rand(3) == 0:
            connect(stations[i], stations[rand(n)])
    visits: dict[str, int] = {}
    for passenger in range(n):
        path = route(stations[rand(n)], stations[rand(n)])
        for stop in path:
            visits[stop] = visits.get(stop, 0) + 1
        if passenger < 2:
            print(" > ".join(path))
    busiest = max(stations, key=lambda station: visits.get(station, 0))
    print(f"{sum(visits.values())} stops in all, {visits[busiest]} of them at {busiest}")


main()
