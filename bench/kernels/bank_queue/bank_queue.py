"""Simulates n minutes at a bank with three tellers."""

seed = 77


def roll() -> float:
    global seed
    seed = seed * 48271 % 2147483647
    return seed / 2147483647


def main() -> None:
    n = int(input())
    waiting: list[dict[str, int]] = []
    tellers = [{"busy": 0, "customers": 0} for _ in range(3)]
    served = 0
    waited = 0
    longest = 0
    for now in range(n):
        if roll() < 0.7:
            waiting.append({"arrived": now, "needs": 1 + int(roll() * 7)})
        for teller in tellers:
            if teller["busy"] > 0:
                teller["busy"] -= 1
            if teller["busy"] == 0 and waiting:
                customer = waiting.pop(0)
                teller["busy"] = customer["needs"]
                teller["customers"] += 1
                waited += now - customer["arrived"]
                served += 1
        longest = max(longest, len(waiting))
    print(served, tellers[0]["customers"], longest, f"{waited / served:.4f}")


main()
