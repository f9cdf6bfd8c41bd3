"""Finds the shortest roads from 50 towns to all of n, with a binary heap."""
from typing import Final

FAR: Final = 1000000000
Pair = tuple[int, int]
seed = 12345


def random_below(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def push(heap: list[Pair], entry: Pair) -> None:
    heap.append(entry)
    i = len(heap) - 1
    while i > 0:
        parent = (i - 1) // 2
        if heap[parent][0] <= entry[0]:
            break
        heap[i] = heap[parent]
        i = parent
    heap[i] = entry


def pop(heap: list[Pair]) -> Pair:
    nearest = heap[0]
    last = heap.pop()
    if heap:
        i = 0
        while 2 * i + 1 < len(heap):
            child = 2 * i + 1
            if child + 1 < len(heap) and heap[child + 1][0] < heap[child][0]:
                child += 1
            if last[0] <= heap[child][0]:
                break
            heap[i] = heap[child]
            i = child
        heap[i] = last
    return nearest


def distances_from(roads: list[list[Pair]], start: int) -> list[int]:
    distances = [FAR] * len(roads)
    distances[start] = 0
    heap = [(0, start)]
    while heap:
        so_far, town = pop(heap)
        if so_far > distances[town]:
            continue
        for other, length in roads[town]:
            distance = so_far + length
            if distance < distances[other]:
                distances[other] = distance
                push(heap, (distance, other))
    return distances


def main() -> None:
    n = int(input())
    roads = []
    for town in range(n):
        roads.append([((town + 1) % n, 100)])
        for _ in range(4):
            roads[town].append((random_below(n), random_below(100) + 1))
    print(sum(sum(distances_from(roads, start)) for start in range(50)))


main()
