"""Solves n sudokus by backtracking, always from the cell with the fewest options."""

from __future__ import annotations

guesses = 0
seed = 81


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def new_puzzle(holes: int) -> list[list[int]]:
    shift = rand(9)
    grid = [[(r * 3 + r // 3 + c + shift) % 9 + 1 for c in range(9)] for r in range(9)]
    for _ in range(holes):
        cell = rand(81)
        grid[cell // 9][cell % 9] = 0
    return grid


def options(grid: list[list[int]], row: int, column: int) -> list[int]:
    used = [False] * 10
    top, left = row - row % 3, column - column % 3
    for i in range(9):
        used[grid[row][i]] = True
        used[grid[i][column]] = True
        used[grid[top + i // 3][left + i % 3]] = True
    return [digit for digit in range(1, 10) if not used[digit]]


def solve(grid: list[list[int]]) -> bool:
    global guesses
    best: tuple[int, int, list[int]] | None = None
    for r in range(9):
        for c in range(9):
            if grid[r][c] == 0:
                digits = options(grid, r, c)
                if best is None or len(digits) < len(best[2]):
                    best = r, c, digits
    if best is None:
        return True
    row, column, digits = best
    for digit in digits:
        guesses += 1
        grid[row][column] = digit
        if solve(grid):
            return True
    grid[row][column] = 0
    return False


def main() -> None:
    n = int(input())
    corners = 0
    for puzzle in range(n):
        grid = new_puzzle(60 + rand(30))
        solve(grid)
        corners += grid[0][0] * grid[8][8]
        if puzzle == n - 1:
            for row in grid:
                print(*row)
    print(f"{guesses} guesses, corners {corners}")


main()
