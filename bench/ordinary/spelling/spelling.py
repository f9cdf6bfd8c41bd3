"""Learns words from a text, then corrects n typed words by trying everything that is one edit away."""

LETTERS = "abcdefghijklmnopqrstuvwxyz"
SYLLABLES = ["ba", "ca", "de", "fi", "go", "lu", "ma", "nho", "pe", "que", "ra", "ssi", "to", "vel", "xa", "zu"]
seed = 31


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def invent_word() -> str:
    word = ""
    for _ in range(2 + rand(3)):
        word += SYLLABLES[rand(len(SYLLABLES))]
    return word


def mistype(word: str) -> str:
    at = rand(len(word))
    slip = rand(4)
    if slip == 0:
        return word[:at] + word[at + 1 :]
    if slip == 1:
        return word[:at] + LETTERS[rand(26)] + word[at + 1 :]
    if slip == 2:
        return word[:at] + word[at] + word[at:]
    return word


def edits(word: str) -> list[str]:
    found = []
    for i in range(len(word) + 1):
        left, right = word[:i], word[i:]
        if right:
            found.append(left + right[1:])
        if len(right) > 1:
            found.append(left + right[1] + right[0] + right[2:])
        for letter in LETTERS:
            found.append(left + letter + right)
            if right:
                found.append(left + letter + right[1:])
    return found


def correct(word: str, counts: dict[str, int]) -> str:
    if word in counts:
        return word
    best, best_count = word, 0
    for candidate in edits(word):
        if candidate in counts and counts[candidate] > best_count:
            best, best_count = candidate, counts[candidate]
    return best


def main() -> None:
    n = int(input())
    text = [invent_word() for _ in range(n)]
    counts: dict[str, int] = {}
    for word in text:
        counts[word] = counts.get(word, 0) + 1
    right = 0
    for i, word in enumerate(text):
        typed = mistype(word)
        guess = correct(typed, counts)
        if guess == word:
            right += 1
        if i < 8:
            print(f"{typed} -> {guess}")
    print(f"{right} of {n} right, knowing {len(counts)} words")


main()
