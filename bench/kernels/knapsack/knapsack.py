"""Packs the most valuable load from n items, and counts the ways to make up its weight exactly."""


def best_value(weights: list[int], values: list[int], capacity: int) -> int:
    best = [0] * (capacity + 1)
    for item in range(len(weights)):
        for room in range(capacity, weights[item] - 1, -1):
            best[room] = max(best[room], best[room - weights[item]] + values[item])
    return best[capacity]


def count_ways(weights: list[int], capacity: int) -> int:
    ways = [0] * (capacity + 1)
    ways[0] = 1
    for weight in weights:
        for room in range(weight, capacity + 1):
            ways[room] = (ways[room] + ways[room - weight]) % 1000000007
    return ways[capacity]


def main() -> None:
    n = int(input())
    weights = [10 + i * i * 7 % 191 for i in range(n)]
    values = [1 + i * 7919 % 1009 for i in range(n)]
    print(best_value(weights, values, n * 15))
    print(count_ways(weights, n * 15))


main()
