"""Looks up n numbers in a sorted list by halving it."""


def position_of(values: list[int], wanted: int) -> int:
    low = 0
    high = len(values) - 1
    while low <= high:
        middle = (low + high) // 2
        if values[middle] == wanted:
            return middle
        if values[middle] < wanted:
            low = middle + 1
        else:
            high = middle - 1
    return -1


def main() -> None:
    n = int(input())
    values = [i * 3 + i % 2 for i in range(50000)]
    seed = 7
    found = 0
    checksum = 0
    for _ in range(n):
        seed = (seed * 69069 + 1) % 4294967296
        position = position_of(values, seed % 150001)
        if position != -1:
            found += 1
            checksum += position
    print(found, checksum)


main()
