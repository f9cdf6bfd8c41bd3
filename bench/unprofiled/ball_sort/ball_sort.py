"""Solves n puzzles in which coloured balls are moved from tube to tube until each tube holds one colour."""

from __future__ import annotations

Tubes = list[list[str]]
COLOURS = "RGBYOPW"
HEIGHT = 4
tried = 0
seed = 3141


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def new_puzzle() -> Tubes:
    balls: list[str] = []
    for colour in COLOURS * HEIGHT:
        balls.insert(rand(len(balls) + 1), colour)
    return [balls[start : start + HEIGHT] for start in range(0, len(balls), HEIGHT)] + [[], []]


def is_sorted(tubes: Tubes) -> bool:
    return all(not tube or tube == [tube[0]] * HEIGHT for tube in tubes)


def describe(tubes: Tubes) -> str:
    """The order of the tubes makes no difference to the puzzle."""
    return "|".join(sorted(["".join(tube) for tube in tubes]))


def can_move(source: list[str], target: list[str]) -> bool:
    if not source or len(target) == HEIGHT:
        return False
    return not target or target[-1] == source[-1]


def after_move(tubes: Tubes, source: int, target: int) -> Tubes:
    copy = [tube.copy() for tube in tubes]
    copy[target].append(copy[source].pop())
    return copy


def solve(tubes: Tubes, seen: set[str]) -> list[tuple[int, int]] | None:
    global tried
    if is_sorted(tubes):
        return []
    text = describe(tubes)
    if text in seen:
        return None
    seen.add(text)
    tried += 1
    for source in range(len(tubes)):
        for target in range(len(tubes)):
            if source != target and can_move(tubes[source], tubes[target]):
                rest = solve(after_move(tubes, source, target), seen)
                if rest is not None:
                    return [(source, target), *rest]
    return None


def main() -> None:
    n = int(input())
    solved = 0
    shortest: list[tuple[int, int]] = []
    for _ in range(n):
        moves = solve(new_puzzle(), set())
        if moves is not None:
            solved += 1
            if solved == 1 or len(moves) < len(shortest):
                shortest = moves
    print(f"solved {solved} of {n}, after looking at {tried} positions")
    print("shortest:" + "".join(f" {source + 1}>{target + 1}" for source, target in shortest))


main()
