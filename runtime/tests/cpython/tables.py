"""Random CSV, and what Python's `csv` module makes of it."""

import collections
import contextlib
import csv
import io
import random

PIECES = ["a", "é", "€", " ", ",", ",", ";", ";", "\t", "\n", "\n", "\r\n", "\r", '""', '"a;,\n"']


def csv_text():
    pieces = PIECES + ['"'] * random.randint(0, 1)
    return "".join(random.choices(pieces, k=random.choice([2, 6, 12, 30])))


def cells():
    def cell():
        return random.choice(["", "x" + csv_text(), random.randint(-5, 5), random.random()])

    return [[cell() for _ in range(random.randint(0, 3))] for _ in range(random.randint(0, 3))]


def read_csv(text, separator):
    try:
        rows = csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=True)
        return [row for row in rows if any(row)]
    except csv.Error as error:
        raise ValueError from error


def read_csv_by_votes(text):
    best, most = ",", 0
    for separator in "\t;,":
        with contextlib.suppress(ValueError):
            lengths = [len(row) for row in read_csv(text, separator)[:50] if len(row) > 1]
            votes = max(collections.Counter(lengths).values(), default=0)
            if votes > most:
                best, most = separator, votes
    return read_csv(text, best)


def write_csv(rows, separator):
    """With CRLF as its line end, the writer puts quotes around a CR too."""
    lines = []
    for row in rows:
        line = io.StringIO()
        csv.writer(line, delimiter=separator, lineterminator="\r\n").writerow(row)
        lines.append(line.getvalue().removesuffix("\r\n") + "\n")
    return "".join(lines)
