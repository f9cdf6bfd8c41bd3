"""Lets heat spread for 25 * n steps from one hot edge of an n by n plate."""


def new_plate(n: int) -> list[list[float]]:
    return [[100.0 if row == 0 else 0.0] * n for row in range(n)]


def spread(old: list[list[float]], new: list[list[float]], n: int) -> None:
    for i in range(1, n - 1):
        for j in range(1, n - 1):
            around = old[i - 1][j] + old[i + 1][j] + old[i][j - 1] + old[i][j + 1]
            new[i][j] = old[i][j] + 0.2 * (around - 4 * old[i][j])


def main() -> None:
    n = int(input())
    plate = new_plate(n)
    spare = new_plate(n)
    for _ in range(25 * n):
        spread(plate, spare, n)
        plate, spare = spare, plate
    total = 0.0
    for row in plate:
        for temperature in row:
            total += temperature
    print(f"{total / (n * n):.6f}")


main()
