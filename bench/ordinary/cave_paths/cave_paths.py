"""Breadth-first searches from n places in a cave whose open cells are keyed by "x,y"."""
seed = 42


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def key_of(x: int, y: int) -> str:
    return str(x) + "," + str(y)


def dig(size: int) -> dict[str, bool]:
    cave = {}
    for y in range(size):
        for x in range(size):
            if rand(100) < 72:
                cave[key_of(x, y)] = True
    return cave


def explore(cave: dict[str, bool], x: int, y: int) -> dict[str, int]:
    distances = {key_of(x, y): 0}
    frontier = [[x, y]]
    steps = 0
    while len(frontier) > 0:
        steps += 1
        following = []
        for cell in frontier:
            for move in [[1, 0], [0, 1], [-1, 0], [0, -1]]:
                nx = cell[0] + move[0]
                ny = cell[1] + move[1]
                key = key_of(nx, ny)
                if key in cave and key not in distances:
                    distances[key] = steps
                    following.append([nx, ny])
        frontier = following
    return distances


def main() -> None:
    n = int(input())
    size = 150
    cave = dig(size)
    counts: dict[int, int] = {}
    for search in range(n):
        distances = explore(cave, rand(size), rand(size))
        for key in distances:
            counts[distances[key]] = counts.get(distances[key], 0) + 1
    total = 0
    commonest = 0
    for distance, count in counts.items():
        total += distance * count
        if count > counts[commonest]:
            commonest = distance
    print(len(cave), len(counts), commonest, total)


main()
