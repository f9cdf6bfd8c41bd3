"""Packs each of n messages with a Huffman code of its own, unpacks it, and checks that nothing was lost."""

from __future__ import annotations

WORDS = ["the", "quick", "brown", "fox", "jumps", "over", "a", "lazy", "dog", "and", "then", "sleeps,", "Until", "7", "o'clock."]
seed = 1952


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


class Leaf:
    def __init__(self, letter: str, weight: int) -> None:
        self.letter = letter
        self.weight = weight


class Branch:
    def __init__(self, left: Leaf | Branch, right: Leaf | Branch) -> None:
        self.left = left
        self.right = right
        self.weight: int = left.weight + right.weight


def take_lightest(nodes: list[Leaf | Branch]) -> Leaf | Branch:
    lightest = 0
    for i in range(len(nodes)):
        if nodes[i].weight < nodes[lightest].weight:
            lightest = i
    return nodes.pop(lightest)


def build_tree(text: str) -> Branch:
    counts: dict[str, int] = {}
    for letter in text:
        counts[letter] = counts.get(letter, 0) + 1
    nodes: list[Leaf | Branch] = [Leaf(letter, count) for letter, count in counts.items()]
    while True:
        branch = Branch(take_lightest(nodes), take_lightest(nodes))
        if not nodes:
            return branch
        nodes.append(branch)


def collect_codes(node: Leaf | Branch, prefix: str, codes: dict[str, str]) -> None:
    if isinstance(node, Leaf):
        codes[node.letter] = prefix
    else:
        collect_codes(node.left, prefix + "0", codes)
        collect_codes(node.right, prefix + "1", codes)


def encode(text: str, tree: Branch) -> str:
    codes: dict[str, str] = {}
    collect_codes(tree, "", codes)
    return "".join([codes[letter] for letter in text])


def decode(bits: str, tree: Branch) -> str:
    letters = []
    node = tree
    for bit in bits:
        child = node.left if bit == "0" else node.right
        if isinstance(child, Leaf):
            letters.append(child.letter)
            node = tree
        else:
            node = child
    return "".join(letters)


def main() -> None:
    letters = 0
    packed = 0
    intact = 0
    for message in range(int(input())):
        text = " ".join([WORDS[rand(len(WORDS))] for _ in range(50 + rand(400))])
        tree = build_tree(text)
        bits = encode(text, tree)
        letters += len(text)
        packed += len(bits)
        if decode(bits, tree) == text:
            intact += 1
        if message == 0:
            print(bits[:60])
    print(f"{letters} letters in {packed} bits, {intact} messages intact")


main()
