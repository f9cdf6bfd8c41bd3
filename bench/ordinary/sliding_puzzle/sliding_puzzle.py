"""Shuffles n boards of eight sliding tiles, and finds the shortest solution of each by a breadth-first search."""

GOAL = [1, 2, 3, 4, 5, 6, 7, 8, 0]
seed = 808


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def neighbours(board: list[int]) -> list[list[int]]:
    gap = board.index(0)
    row, column = divmod(gap, 3)
    boards = []
    for down, across in ((-1, 0), (1, 0), (0, -1), (0, 1)):
        r, c = row + down, column + across
        if 0 <= r < 3 and 0 <= c < 3:
            copy = board[:]
            copy[gap] = copy[r * 3 + c]
            copy[r * 3 + c] = 0
            boards.append(copy)
    return boards


def solve(start: list[int]) -> tuple[int, int]:
    queue = [(start, 0)]
    seen = {tuple(start)}
    head = 0
    while True:
        current, moves = queue[head]
        head += 1
        if current == GOAL:
            return moves, len(seen)
        for board in neighbours(current):
            key = tuple(board)
            if key not in seen:
                seen.add(key)
                queue.append((board, moves + 1))


def main() -> None:
    for puzzle in range(1, int(input()) + 1):
        board = GOAL
        for _ in range(puzzle * 8):
            options = neighbours(board)
            board = options[rand(len(options))]
        moves, seen = solve(board)
        print(f"{''.join(map(str, board))}: {moves} moves, {seen} boards seen")


main()
