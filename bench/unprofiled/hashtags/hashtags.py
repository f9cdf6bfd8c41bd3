"""Puts the spaces back into n hashtags, with as few words as possible, remembering the best split of each ending."""

from __future__ import annotations

SYLLABLES = ["a", "o", "e", "ba", "ca", "da", "de", "do", "la", "li", "ma", "me", "na", "no", "pa", "ra", "ri", "sa", "ta", "to"]
LONGEST = 8
known: dict[str, bool] = {}
seed = 2007


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def invent_words(count: int) -> list[str]:
    while len(known) < count:
        known["".join(SYLLABLES[rand(len(SYLLABLES))] for _ in range(1 + rand(4)))] = True
    return list(known)


def split(text: str, memo: dict[str, list[str] | None]) -> list[str] | None:
    """Gives the words, or None if the text cannot be made of known words."""
    if not text:
        return []
    if text in memo:
        return memo[text]
    best: list[str] | None = None
    for size in range(1, min(LONGEST, len(text)) + 1):
        word = text[:size]
        if word in known:
            rest = split(text[size:], memo)
            if rest is not None and (best is None or len(rest) + 1 < len(best)):
                best = [word, *rest]
    memo[text] = best
    return best


def main() -> None:
    words = invent_words(3000)
    right = different = hopeless = 0
    example = ""
    for _ in range(int(input())):
        meant = [words[rand(len(words))] for _ in range(3 + rand(6))]
        tag = "".join(meant)
        if rand(8) == 0:
            slip = rand(len(tag))
            tag = tag[:slip] + tag[slip + 1 :]
        found = split(tag, {})
        if found is None:
            hopeless += 1
        elif found == meant:
            right += 1
        else:
            different += 1
            example = f"#{tag} is {' '.join(found)}"
    print(f"{right} as meant, {different} read another way, {hopeless} unreadable")
    print(example)


main()
