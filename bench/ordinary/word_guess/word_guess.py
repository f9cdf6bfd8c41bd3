"""Plays n games of guessing a five-letter word from coloured clues, among n words."""

CONSONANTS = "bcdfglmnprstv"
VOWELS = "aeiou"
seed = 606


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def invent_word() -> str:
    return "".join(VOWELS[rand(5)] if i % 2 == 1 or rand(5) == 0 else CONSONANTS[rand(13)] for i in range(5))


def clue(guess: str, secret: str) -> str:
    spare = [secret[i] for i in range(5) if guess[i] != secret[i]]
    colours = ""
    for i in range(5):
        if guess[i] == secret[i]:
            colours += "G"
        elif guess[i] in spare:
            spare.remove(guess[i])
            colours += "Y"
        else:
            colours += "-"
    return colours


def play(words: list[str], secret: str, aloud: bool) -> int:
    possible = words
    tries = 0
    while True:
        guess = possible[rand(len(possible))]
        colours = clue(guess, secret)
        tries += 1
        if aloud:
            print(guess.upper(), colours)
        if colours == "GGGGG":
            return tries
        possible = [word for word in possible if clue(guess, word) == colours]


def main() -> None:
    n = int(input())
    words = [invent_word() for _ in range(n)]
    games = [0] * 7
    for game in range(n):
        games[min(play(words, words[rand(n)], game == 0), 7) - 1] += 1
    print(f"won in 1 to 6 tries: {' '.join(map(str, games[:6]))}; lost: {games[6]}")


main()
