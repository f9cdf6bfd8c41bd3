"""Counts the pairs among n numbers that add up to a target, with a table of the numbers seen so far."""
from typing import Final

TARGET: Final = 1300000


def main() -> None:
    n = int(input())
    seen: dict[int, int] = {}
    pairs = 0
    seed = 3
    for _ in range(n):
        seed = seed * 48271 % 2147483647
        number = seed % 100000 * 13
        pairs += seen.get(TARGET - number, 0)
        seen[number] = seen.get(number, 0) + 1
    print(pairs, len(seen), max(seen.values()))


main()
