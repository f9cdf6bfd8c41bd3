"""Explores an n by n maze, drawn as lines of text, breadth first from 50 places."""
from typing import Final

DOWN: Final = [1, -1, 0, 0]
ACROSS: Final = [0, 0, 1, -1]


def draw_maze(n: int) -> list[str]:
    maze = []
    seed = 99
    for row in range(n):
        line = []
        for column in range(n):
            seed = seed * 48271 % 2147483647
            line.append("#" if seed % 100 < 25 and row != column else ".")
        maze.append("".join(line))
    return maze


def explore(maze: list[str], start: int) -> int:
    n = len(maze)
    steps = [[-1] * n for _ in range(n)]
    steps[start][start] = 0
    queue = [start * n + start]
    total = 0
    for place in queue:
        row = place // n
        column = place % n
        total += steps[row][column]
        for way in range(4):
            r = row + DOWN[way]
            c = column + ACROSS[way]
            if 0 <= r < n and 0 <= c < n and maze[r][c] != "#" and steps[r][c] == -1:
                steps[r][c] = steps[row][column] + 1
                queue.append(r * n + c)
    return total


def main() -> None:
    n = int(input())
    maze = draw_maze(n)
    print(sum(explore(maze, trip * 7 % n) for trip in range(50)))


main()
