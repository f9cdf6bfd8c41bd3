"""n games of Connect Four, played by an alpha-beta search that copies the board for each move."""
from typing import Any

Board = list[list[str]]
seed = 42


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def other(player: str) -> str:
    if player == "X":
        return "O"
    return "X"


def free_row(board: Board, column: int) -> Any:
    for row in range(6):
        if board[row][column] == ".":
            return row
    return None


def with_move(board: Board, row: int, column: int, player: str) -> Board:
    copy = []
    for line in board:
        copy.append(line[0:])
    copy[row][column] = player
    return copy


def longest_line(board: Board, row: int, column: int) -> int:
    longest = 0
    for direction in [[0, 1], [1, 0], [1, 1], [1, -1]]:
        count = 1
        for sign in [1, -1]:
            r = row + direction[0] * sign
            c = column + direction[1] * sign
            while r >= 0 and r < 6 and c >= 0 and c < 7 and board[r][c] == board[row][column]:
                count += 1
                r += direction[0] * sign
                c += direction[1] * sign
        longest = max(longest, count)
    return longest


def search(board: Board, player: str, depth: int, alpha: int, beta: int) -> dict[str, Any]:
    best: dict[str, Any] = {"score": 0, "column": None}
    for column in [3, 2, 4, 1, 5, 0, 6]:
        row = free_row(board, column)
        if row is None:
            continue
        after = with_move(board, row, column, player)
        score = longest_line(after, row, column)
        if score >= 4:
            return {"score": 1000 + depth, "column": column}
        if depth > 1:
            score -= search(after, other(player), depth - 1, score - beta, score - alpha)["score"]
        if best["column"] is None or score > best["score"]:
            best = {"score": score, "column": column}
        alpha = max(alpha, score)
        if alpha >= beta:
            break
    return best


def play(depth: int) -> int:
    """Plays one game from four random moves, and returns its length."""
    board = []
    for row in range(6):
        board.append(["."] * 7)
    player = "X"
    for turn in range(42):
        if turn < 4:
            column = rand(7)
        else:
            column = search(board, player, depth, -9999, 9999)["column"]
        row = free_row(board, column)
        board = with_move(board, row, column, player)
        if longest_line(board, row, column) >= 4:
            return turn + 1
        player = other(player)
    return 42


def main() -> None:
    n = int(input())
    lengths = []
    for game in range(n):
        lengths.append(play(min(n, 6)))
    print(" ".join(map(str, lengths)))


main()
