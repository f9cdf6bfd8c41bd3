"""Counts n ranked ballots in each of twenty towns. The last candidate drops out until one has a majority."""

CANDIDATES = ["Jaguar", "Toucan", "Capybara", "Sloth", "Macaw", "Otter", "Anteater", "Turtle"]
seed = 1988


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def cast_ballots(voters: int) -> list[list[str]]:
    # A name that is in the hat more often tends to be ranked higher.
    hat = [name for name in CANDIDATES for _ in range(4 + rand(3))]
    ballots = []
    for _ in range(voters):
        ballot: list[str] = []
        wanted = 1 + rand(6)
        while len(ballot) < wanted:
            name = hat[rand(len(hat))]
            if name not in ballot:
                ballot.append(name)
        ballots.append(ballot)
    return ballots


def count_round(ballots: list[list[str]], running: list[str]) -> dict[str, int]:
    votes = dict.fromkeys(running, 0)
    for ballot in ballots:
        for name in ballot:
            if name in votes:
                votes[name] += 1
                break
    return votes


def runoff(ballots: list[list[str]]) -> tuple[str, int, int]:
    running = CANDIDATES.copy()
    while True:
        counts = list(count_round(ballots, running).values())
        if max(counts) * 2 > sum(counts) or len(running) == 1:
            return running[counts.index(max(counts))], max(counts), sum(counts)
        running.pop(counts.index(min(counts)))


def winner_on_points(ballots: list[list[str]]) -> str:
    """For comparison: six points for a first place, five for a second, and so on."""
    points: dict[str, int] = {}
    for ballot in ballots:
        for place, name in enumerate(ballot):
            points[name] = points.get(name, 0) + 6 - place
    return max(CANDIDATES, key=lambda it: points.get(it, 0))


def main() -> None:
    n = int(input())
    for town in range(1, 21):
        ballots = cast_ballots(n)
        name, votes, valid = runoff(ballots)
        other = winner_on_points(ballots)
        remark = "" if other == name else f", but {other} wins on points"
        print(f"town {town}: {name} with {votes} of {valid}{remark}")


main()
