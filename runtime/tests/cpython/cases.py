"""Prints seeded calls of the pure built-ins, each with the outcome that CPython gives.

A line holds a built-in, a list of its operands, and its result or `!code`. `main.rs` reads it.
Usage: cases.py SEED ROUNDS
"""

import functools
import json
import math
import operator
import random
import struct
import sys
import unicodedata

from tables import cells, csv_text, read_csv, read_csv_by_votes, write_csv

EDGES = [0, 1, 2, 10, 255, 2**31, 2**32, 2**53, 2**62, 2**63, 2**64, 10**18, 10**19, 2**128, 2**1024]
FLOATS = [0.0, 0.1, 0.5, 1.0, 1.5, 2.5, 2.675, 1e-4, 1e-5, 1e15, 1e16, 1e22, 1e23, 5e-324]
FLOATS += [2.0**53, 2.0**63, 2.0**64, sys.float_info.max, sys.float_info.min, math.inf]
ALPHABETS = ["ab", "ab ,", "aAçÇßÿµ \t\n\xa0\x1c\x85", "aΣσİŉǅ€😀\u2003\0", "aĀā\u0161\u6101"]
NUMERALS = ["0123456789", "0123456789_", "0159.e-+ ", "019_.E-\n", "1٣９. \u2003\x1c"]
WORDS = ["inf", "-Infinity", "nan", "+nan", "infinit", "1e400", "0x10", "1e", ".", ""]


def small():
    return random.randint(-9, 9)


def whole():
    return random.choice([
        small,
        lambda: random.random() < 0.5,
        lambda: random.choice([1, -1]) * random.choice(EDGES) + random.randint(-2, 2),
        lambda: random.choice([1, -1]) * random.getrandbits(random.randint(1, 70)),
        lambda: random.choice([1, -1]) * random.getrandbits(random.randint(1, 1200)),
    ])()


def real():
    return random.choice([
        lambda: random.choice([1, -1]) * random.choice(FLOATS),
        lambda: struct.unpack("d", random.randbytes(8))[0],
        lambda: round(random.uniform(-1000, 1000), random.randint(0, 4)),
        lambda: random.uniform(-1, 1) * 10 ** random.randint(-8, 20),
        lambda: small() / 2,
    ])()


def number():
    return random.choice([whole, real])()


def spelled(alphabet, longest):
    return "".join(random.choices(alphabet, k=random.randint(0, longest)))


def texts(count):
    """A text, and short ones that may well occur in it."""
    alphabet = random.choice(ALPHABETS)
    parts = [spelled(random.choice([alphabet, "ab"]), 3) for _ in range(count - 1)]
    return [spelled(alphabet, random.choice([3, 20, 90])), *parts]


def text():
    return texts(1)[0]


def numeral():
    return random.choice([
        lambda: spelled(random.choice(NUMERALS), random.choice([4, 25])),
        lambda: str(number()),
        lambda: random.choice(WORDS),
    ])()


def ordered():
    """A list whose elements all have an order."""
    prefix = spelled(random.choice(ALPHABETS), 20)
    element = random.choice([
        small, whole, real, number, text,
        lambda: random.choice([small(), small() / 2]),
        lambda: random.choice([0, 0.0, -0.0, False, 1, 1.0, True]),
        lambda: prefix + spelled("ab\0", 9),
        lambda: [small() % 3, text(), small() / 2][: random.randint(1, 3)],
        lambda: [small() % 2, prefix + spelled("ab", 2), small()],
    ])
    elements = (element() for _ in range(random.choice([0, 1, 3, 12, 70])))
    return [element for element in elements if element == element]


def placeholder():
    align = random.choice(["", "", "<", ">", "^", "*<", "€^", "0>"])
    width = random.choice(["", "", "+"]) + random.choice(["", "0", "7", "08", "012", "025", "30"])
    places = random.choice(["", "", ",", "_"]) + random.choice(["", "", "", "", ".0", ".2", ".17", ".30"])
    return "{:" + align + width + places + random.choice(["", "", *"ffdsegg%xXbo"]) + "}"


def to_comma(value, places):
    if not 0 <= places <= 100:
        raise ValueError
    return f"{value:,.{places}f}".translate(str.maketrans(",.", ".,"))


def is_int(text):
    try:
        int(text)
    except ValueError:
        return False
    return True


def plain(text):
    parts = (unicodedata.normalize("NFD", each) if each < "\u0250" else each for each in text.lower())
    return "".join(each for each in "".join(parts) if not "\u0300" <= each <= "\u036f")


def nested(depth=3):
    return [nested(depth - 1) if depth and small() > 0 else small() for _ in range(small() % 3)]


def power(base, exponent):
    if isinstance(base, int) and isinstance(exponent, int) and abs(base) > 1 and exponent > 40:
        raise NotImplementedError
    result = base**exponent
    if isinstance(result, complex):
        raise ValueError
    return result


def log(value, base):
    if base == 1:
        raise ValueError
    try:
        return math.log(value, base)
    except ZeroDivisionError as error:
        raise ValueError from error


def format_one(template, value):
    return template.format(str(value) if isinstance(value, bool) else value)


def changed(change):
    """What a call leaves of its first operand."""

    def call(items, *others):
        copy = list(items)
        change(copy, *others)
        return copy

    return call


def of(*makers):
    return lambda: [make() for make in makers]


def truth():
    return small() > 0


def table():
    return [[key, place] for place, key in enumerate(ordered())]


def sort_by_field(rows, field, descending):
    rows.sort(key=operator.itemgetter(field), reverse=descending)


def lists():
    items = ordered()
    return [items, items[: random.randint(0, len(items))] + items[:1]]


def search():
    items = ordered()
    return [items, random.choice([*items, number(), small(), small() / 2, text()])]


def bounds():
    start = whole()
    return [start, start + random.randint(-20, 20), random.choice([small, whole])()]


COMPARISONS = {
    "Equal": operator.eq, "NotEqual": operator.ne, "Less": operator.lt,
    "LessOrEqual": operator.le, "Greater": operator.gt, "GreaterOrEqual": operator.ge,
}
ONE_FLOAT = "sqrt floor ceil fabs sin cos tan asin acos atan exp log log2 log10".split()
CALLS = [
    ("Add", operator.add, of(number, number)),
    ("Add", operator.add, of(ordered, ordered)),
    ("Add", lambda a, b: f"{a}{b}", of(text, lambda: random.choice([text, number])())),
    ("Subtract", operator.sub, of(number, number)),
    ("Multiply", operator.mul, of(number, number)),
    ("Multiply", operator.mul, of(text, small)),
    ("Multiply", operator.mul, of(small, ordered)),
    ("Divide", operator.truediv, of(number, number)),
    ("Divide", operator.truediv, of(whole, whole)),
    ("Modulo", operator.mod, of(number, number)),
    ("Modulo", operator.mod, of(real, real)),
    ("Power", power, of(number, number)),
    ("Power", power, of(number, small)),
    ("Negate", operator.neg, of(number)),
    ("FloorDivide", operator.floordiv, of(whole, whole)),
    ("BitAnd", lambda a, b: int(a & b), of(whole, whole)),
    ("BitOr", lambda a, b: int(a | b), of(whole, whole)),
    ("BitXor", lambda a, b: int(a ^ b), of(whole, whole)),
    ("Absolute", abs, of(number)),
    ("Round", round, of(number)),
    ("Round", round, of(number, lambda: random.choice([small(), random.randint(-330, 330)]))),
    *[(name, test, make) for name, test in COMPARISONS.items()
      for make in [of(number, number), lambda: texts(2), lists]],
    ("Min", min, of(ordered)),
    ("Max", max, of(ordered)),
    ("Min", min, of(number, number, number)),
    ("Max", max, of(number, number)),
    ("Sum", lambda items: functools.reduce(operator.add, items, 0), of(ordered)),
    ("Sort", changed(list.sort), of(ordered)),
    ("Sort", changed(sort_by_field), of(table, lambda: random.choice([0, -1, 1, 2]), truth)),
    ("Reverse", changed(list.reverse), of(ordered)),
    ("Copy", list.copy, of(ordered)),
    ("CsvParse", read_csv, of(csv_text, lambda: random.choice(",;€"))),
    ("CsvParse", read_csv_by_votes, of(csv_text)),
    ("CsvDump", write_csv, of(cells, lambda: random.choice(",;€"))),
    ("Insert", changed(list.insert), of(ordered, small, number)),
    ("Remove", changed(list.remove), search),
    ("Contains", operator.contains, search),
    ("Contains", operator.contains, lambda: texts(2)),
    ("IndexOf", lambda items, wanted: items.index(wanted) if wanted in items else -1, search),
    ("IndexOf", str.find, lambda: texts(2)),
    ("Index", operator.getitem, of(text, whole)),
    ("Index", operator.getitem, of(ordered, small)),
    ("Slice", lambda items, start: items[start:], of(ordered, whole)),
    ("Slice", lambda items, start, end: items[start:end], of(text, whole, whole)),
    ("Range", lambda *bounds: list(range(*bounds)), bounds),
    ("Upper", str.upper, of(text)),
    ("Lower", str.lower, of(text)),
    ("Plain", plain, of(text)),
    ("Trim", str.strip, of(text)),
    ("StartsWith", str.startswith, lambda: texts(2)),
    ("EndsWith", str.endswith, lambda: texts(2)),
    ("Split", str.split, of(text)),
    ("Split", str.split, lambda: texts(2)),
    ("Replace", str.replace, lambda: texts(3)),
    ("Join", lambda items, glue: glue.join(map(str, items)),
     of(lambda: [random.choice([text, number])() for _ in range(small())], text)),
    *[("Format", format_one, of(placeholder, make)) for make in [number, number, whole, whole]],
    ("Format", format_one, of(placeholder, real)),
    ("Format", format_one, of(placeholder, text)),
    ("ToStr", str, of(number)),
    ("ToInt", int, of(number)),
    ("ToInt", int, of(numeral)),
    ("ToFloat", float, of(number)),
    ("ToFloat", float, of(numeral)),
    ("IsInt", is_int, of(numeral)),
    ("ToComma", to_comma, of(number, small)),
    ("JsonDump", lambda value, indent: json.dumps(value, indent=indent), of(nested, small)),
    *[("Math" + name.title(), getattr(math, name), of(number)) for name in ONE_FLOAT],
    ("MathLog", log, of(number, number)),
    ("MathAtan2", math.atan2, of(number, number)),
    ("MathPow", math.pow, of(number, number)),
    ("MathHypot", math.hypot, lambda: [number() for _ in range(random.randint(0, 3))]),
    ("MathGcd", math.gcd, lambda: [whole() for _ in range(random.randint(0, 3))]),
    ("MathIsqrt", math.isqrt, of(whole)),
    ("MathFactorial", math.factorial, of(lambda: random.randint(-2, 200))),
]
CODES = {
    ZeroDivisionError: "division-by-zero", IndexError: "index-out-of-range",
    TypeError: "type-mismatch", ValueError: "bad-value", OverflowError: "bad-value",
}


def encode(value):
    if isinstance(value, list):
        return " ".join([f"l{len(value)}", *map(encode, value)])
    if isinstance(value, str):
        return "s" + ",".join(str(ord(character)) for character in value)
    if isinstance(value, float):
        return "f" + repr(value)
    return "b" + str(value).lower() if isinstance(value, bool) else f"i{value}"


def show(name, function, operands):
    try:
        outcome = encode(function(*operands))
    except NotImplementedError:
        return
    except tuple(CODES) as error:
        outcome = "!" + CODES[type(error)]
    print(name, encode(operands), outcome)


def show_every_character():
    """All that Python knows, but for four letters that have since been given a capital."""
    for start in range(0, 0x20000, 128):
        block = [chr(code) for code in range(start, start + 128) if chr(code) not in "ƛɤꟓꟕ"]
        known = "".join(each for each in block if unicodedata.category(each) not in ("Cn", "Cs"))
        for name, function in [("Upper", str.upper), ("Lower", str.lower), ("Split", str.split)]:
            show(name, function, [known])
        show("Plain", plain, [known])
        if unicodedata.unidata_version == "14.0.0":
            for digit in filter(str.isdecimal, known):
                show("ToInt", int, [digit])


sys.set_int_max_str_digits(0)
random.seed(int(sys.argv[1]))
show_every_character()
for _ in range(int(sys.argv[2])):
    for name, function, make in CALLS:
        show(name, function, make())
