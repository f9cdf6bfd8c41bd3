"""Plays n seasons of a chess club: each round pairs players with like scores who have not met, and ratings follow."""

from dataclasses import dataclass, field

PLAYERS = 64
ROUNDS = 9
seed = 1851


@dataclass
class Player:
    number: int
    skill: int
    rating: int = 1600
    points: float = 0
    titles: int = 0
    met: list[int] = field(default_factory=list)


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def chance(ours: int, theirs: int) -> float:
    odds: float = 10 ** ((theirs - ours) / 400)
    return 1 / (1 + odds)


def play(white: Player, black: Player) -> None:
    luck = rand(1000) / 1000 - chance(white.skill, black.skill)
    result = 1.0 if luck < -0.1 else 0.0 if luck > 0.1 else 0.5
    change = round(24 * (result - chance(white.rating, black.rating)))
    white.rating += change
    black.rating -= change
    white.points += result
    black.points += 1 - result
    white.met.append(black.number)
    black.met.append(white.number)


def play_round(players: list[Player]) -> None:
    waiting = players.copy()
    while waiting:
        white = waiting.pop(0)
        place = 0
        while place < len(waiting) - 1 and waiting[place].number in white.met:
            place += 1
        play(white, waiting.pop(place))


def main() -> None:
    n = int(input())
    players = [Player(i, 1200 + rand(800)) for i in range(PLAYERS)]
    for _ in range(n):
        for player in players:
            player.points = 0.0
            player.met = []
        for _ in range(ROUNDS):
            play_round(players)
            players.sort(key=lambda player: (-player.points, -player.rating, player.number))
        players[0].titles += 1
    for player in players[:5]:
        print(f"player {player.number}: {player.points:.1f} points, rated {player.rating}, {player.titles} titles")


main()
