"""A coin trades for its half, third and quarter. Memoised recursion finds the most that each of n coins is worth."""

memo: dict[int, int] = {}
seed = 99


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def worth(coin: int) -> int:
    if coin < 12:
        return coin
    if coin in memo:
        return memo[coin]
    traded = 0
    for part in (2, 3, 4):
        traded += worth(coin // part)
    memo[coin] = max(coin, traded)
    return memo[coin]


def main() -> None:
    profit = 0
    remembered = 0
    for _ in range(int(input())):
        if len(memo) > 20000:
            remembered += len(memo)
            memo.clear()
        coin = rand(1000000000)
        profit += worth(coin) - coin
    print(f"profit {profit}, with {remembered + len(memo)} values remembered")


main()
