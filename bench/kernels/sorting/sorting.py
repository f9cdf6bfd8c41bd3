"""Sorts n numbers twice: by merging into new lists, and in place by quicksort."""


def merge(left: list[int], right: list[int]) -> list[int]:
    result = []
    i = 0
    j = 0
    while i < len(left) and j < len(right):
        if left[i] <= right[j]:
            result.append(left[i])
            i += 1
        else:
            result.append(right[j])
            j += 1
    while i < len(left):
        result.append(left[i])
        i += 1
    while j < len(right):
        result.append(right[j])
        j += 1
    return result


def merge_sort(values: list[int]) -> list[int]:
    if len(values) <= 1:
        return values
    half = len(values) // 2
    return merge(merge_sort(values[:half]), merge_sort(values[half:]))


def exchange(values: list[int], i: int, j: int) -> None:
    values[i], values[j] = values[j], values[i]


def quicksort(values: list[int], low: int, high: int) -> None:
    if low >= high:
        return
    pivot = values[high]
    boundary = low
    for i in range(low, high):
        if values[i] < pivot:
            exchange(values, i, boundary)
            boundary += 1
    exchange(values, boundary, high)
    quicksort(values, low, boundary - 1)
    quicksort(values, boundary + 1, high)


def checksum(values: list[int]) -> int:
    total = 0
    for value in values:
        total = (total * 31 + value) % 1000000007
    return total


def main() -> None:
    n = int(input())
    numbers = []
    seed = 1
    for _ in range(n):
        seed = seed * 16807 % 2147483647
        numbers.append(seed % 1000000)
    print(checksum(merge_sort(numbers)))
    quicksort(numbers, 0, n - 1)
    print(checksum(numbers))


main()
