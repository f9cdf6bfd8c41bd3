"""Enciphers a text n times over, and each time packs its runs of letters and counts its palindromes."""


def shift(text: str, by: int) -> str:
    result = []
    for letter in text:
        if "a" <= letter <= "z":
            result.append(chr((ord(letter) - ord("a") + by) % 26 + ord("a")))
        else:
            result.append(letter)
    return "".join(result)


def pack_runs(text: str) -> str:
    result = []
    i = 0
    while i < len(text):
        count = 1
        while i + count < len(text) and text[i + count] == text[i]:
            count += 1
        if count > 1:
            result.append(str(count))
        result.append(text[i])
        i += count
    return "".join(result)


def is_palindrome(word: str) -> bool:
    for i in range(len(word) // 2):
        if word[i] != word[len(word) - 1 - i]:
            return False
    return True


def main() -> None:
    n = int(input())
    letters = []
    seed = 5
    for _ in range(20000):
        seed = seed * 48271 % 2147483647
        letters.append("aaaabeestz  "[seed % 12])
    text = "".join(letters)
    packed = 0
    vowels = 0
    palindromes = 0
    for turn in range(n):
        text = shift(text, turn % 25 + 1)
        for letter in pack_runs(text):
            packed += 1
            if letter in "aeiou":
                vowels += 1
        for word in text.split():
            if is_palindrome(word):
                palindromes += 1
    print(packed, vowels, palindromes)


main()
