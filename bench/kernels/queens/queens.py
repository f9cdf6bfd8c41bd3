"""Counts the ways to place n queens on an n by n board so that none attacks another."""
from typing import Final

N: Final = int(input())
column_taken: Final = [False] * N
rising_taken: Final = [False] * (2 * N)
falling_taken: Final = [False] * (2 * N)
solutions = 0


def is_safe(row: int, column: int) -> bool:
    return not column_taken[column] and not rising_taken[row + column] and not falling_taken[row - column + N]


def mark(row: int, column: int, taken: bool) -> None:
    column_taken[column] = taken
    rising_taken[row + column] = taken
    falling_taken[row - column + N] = taken


def place(row: int) -> None:
    global solutions
    if row == N:
        solutions += 1
        return
    for column in range(N):
        if is_safe(row, column):
            mark(row, column, True)
            place(row + 1)
            mark(row, column, False)


def main() -> None:
    place(0)
    print(solutions)


main()
