"""Learns which words follow each pair of words in a book of n sentences, then writes as many of its own."""

SUBJECTS = ["cat", "dog", "king", "queen", "sailor", "farmer", "child", "wolf", "baker", "ghost", "robot", "teacher"]
VERBS = ["sees", "follows", "feeds", "paints", "calls", "fears", "helps", "finds", "greets", "hides"]
ADJECTIVES = ["wise", "small", "brave", "tired", "clever", "green", "quiet", "hungry"]
LINKS = ["and", "but", "while", "because"]
seed = 1234


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def pick(words: list[str]) -> str:
    return words[rand(len(words))]


def noun_phrase() -> str:
    phrase = pick(["the", "a"])
    if rand(2) == 0:
        phrase += " " + pick(ADJECTIVES)
    return phrase + " " + pick(SUBJECTS)


def write_book(sentences: int) -> str:
    parts = []
    for _ in range(sentences):
        parts.append(f"{noun_phrase()} {pick(VERBS)} {noun_phrase()}")
        if rand(2) == 0:
            parts.append(f" {pick(LINKS)} {noun_phrase()} {pick(VERBS)}")
        parts.append(" .\n")
    return "".join(parts)


def learn(book: str) -> dict[str, list[str]]:
    chain: dict[str, list[str]] = {}
    first = second = "."
    for word in book.split():
        key = first + " " + second
        if key not in chain:
            chain[key] = []
        chain[key].append(word)
        first, second = "." if word == "." else second, word
    return chain


def babble(chain: dict[str, list[str]]) -> str:
    words = [".", "."]
    while (word := pick(chain[words[-2] + " " + words[-1]])) != ".":
        words.append(word)
    sentence = " ".join(words[2:])
    return sentence[0].upper() + sentence[1:] + "."


def main() -> None:
    n = int(input())
    chain = learn(write_book(n))
    letters = 0
    longest = 0
    for i in range(n):
        sentence = babble(chain)
        letters += len(sentence)
        longest = max(longest, len(sentence))
        if i < 5:
            print(sentence)
    print(f"{len(chain)} pairs, {letters} letters, longest sentence {longest}")


main()
