"""Plays n games of dominoes among four players, each of whom has a different way of choosing a tile."""

from dataclasses import dataclass

Tile = tuple[int, int]
seed = 2806


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


@dataclass
class Player:
    style: str
    hand: list[Tile]
    wins: int = 0
    points: int = 0
    passes: int = 0


def shuffled_tiles() -> list[Tile]:
    tiles = [(a, b) for a in range(7) for b in range(a, 7)]
    return [tiles.pop(rand(len(tiles))) for _ in range(28)]


def pips(hand: list[Tile]) -> int:
    return sum(a + b for a, b in hand)


def liking(player: Player, tile: Tile) -> int:
    if player.style == "heavy":
        return tile[0] + tile[1]
    if player.style == "doubles":
        return int(tile[0] == tile[1])
    if player.style == "suits":
        return sum(1 for other in player.hand if tile[0] in other or tile[1] in other)
    return rand(10)


def take_turn(player: Player, table: list[Tile]) -> bool:
    best = None
    best_liking = -1
    for tile in player.hand:
        if not table or table[0][0] in tile or table[-1][1] in tile:
            value = liking(player, tile)
            if value > best_liking:
                best, best_liking = tile, value
    if best is None:
        return False
    player.hand.remove(best)
    if not table or best[0] == table[-1][1]:
        table.append(best)
    elif best[1] == table[-1][1]:
        table.append((best[1], best[0]))
    elif best[1] == table[0][0]:
        table.insert(0, best)
    else:
        table.insert(0, (best[1], best[0]))
    return True


def play(players: list[Player], turn: int) -> Player:
    tiles = shuffled_tiles()
    for i, player in enumerate(players):
        player.hand = tiles[i * 7 : i * 7 + 7]
    table: list[Tile] = []
    passes = 0
    while passes < 4:
        player = players[turn % 4]
        if take_turn(player, table):
            passes = 0
            if not player.hand:
                return player
        else:
            passes += 1
            player.passes += 1
        turn += 1
    # Nobody can play, so the lightest hand wins.
    return min(players, key=lambda it: pips(it.hand))


def main() -> None:
    players = [Player(style, []) for style in ("heavy", "doubles", "suits", "random")]
    for game in range(int(input())):
        winner = play(players, game)
        winner.wins += 1
        for player in players:
            winner.points += pips(player.hand)
    for player in players:
        print(f"{player.style}: {player.wins} wins, {player.points} points, {player.passes} passes")


main()
