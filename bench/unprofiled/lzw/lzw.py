"""Packs n weather diaries with LZW, which gives a number to each phrase that it meets, and unpacks them again."""

TABLE_SIZE = 4096
SKIES = ["Sunny", "Cloudy", "Light rain", "Heavy rain", "Fog", "Thunder"]
TIMES = ["at dawn", "in the morning", "after lunch", "all day", "at night"]
WINDS = ["north", "south", "east", "west"]
seed = 1984


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def write_diary() -> str:
    parts = []
    for day in range(1, 366):
        parts.append(f"Day {day}: {SKIES[rand(6)]} {TIMES[rand(5)]}, {12 + rand(25)} degrees")
        if rand(3) == 0:
            parts.append(f", wind from the {WINDS[rand(4)]}")
        parts.append(".\n")
    return "".join(parts)


def compress(text: str) -> list[int]:
    table = {chr(code): code for code in range(128)}
    codes = []
    phrase = ""
    for letter in text:
        if phrase + letter in table:
            phrase += letter
        else:
            codes.append(table[phrase])
            if len(table) < TABLE_SIZE:
                table[phrase + letter] = len(table)
            phrase = letter
    codes.append(table[phrase])
    return codes


def expand(codes: list[int]) -> str:
    table = [chr(code) for code in range(128)]
    previous = table[codes[0]]
    parts = [previous]
    for code in codes[1:]:
        # A code may name the very phrase that this step adds.
        phrase = table[code] if code < len(table) else previous + previous[0]
        if len(table) < TABLE_SIZE:
            table.append(previous + phrase[0])
        parts.append(phrase)
        previous = phrase
    return "".join(parts)


def main() -> None:
    n = int(input())
    before = after = intact = 0
    for _ in range(n):
        diary = write_diary()
        codes = compress(diary)
        before += len(diary)
        # Each code takes twelve bits.
        after += (len(codes) * 12 + 7) // 8
        if expand(codes) == diary:
            intact += 1
    print(f"{before} bytes became {after} ({after / before:.1%}); {intact} of {n} came back intact")


main()
