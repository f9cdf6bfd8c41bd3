"""Plays n generations of Conway's Game of Life on a board whose edges wrap around."""
from typing import Final

ROWS: Final = 80
COLUMNS: Final = 100


def neighbours(board: list[list[int]], row: int, column: int) -> int:
    count = 0
    for down in range(-1, 2):
        for across in range(-1, 2):
            if down != 0 or across != 0:
                count += board[(row + down + ROWS) % ROWS][(column + across + COLUMNS) % COLUMNS]
    return count


def next_generation(board: list[list[int]]) -> list[list[int]]:
    following = []
    for row in range(ROWS):
        cells = []
        for column in range(COLUMNS):
            around = neighbours(board, row, column)
            cells.append(1 if around == 3 or (around == 2 and board[row][column] == 1) else 0)
        following.append(cells)
    return following


def main() -> None:
    n = int(input())
    board = [[0] * COLUMNS for _ in range(ROWS)]
    seed = 2024
    for row in range(ROWS):
        for column in range(COLUMNS):
            seed = seed * 48271 % 2147483647
            if seed % 3 == 0:
                board[row][column] = 1
    for _ in range(n):
        board = next_generation(board)
    print(sum(sum(cells) for cells in board))


main()
