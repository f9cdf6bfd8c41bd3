"""Prints the seconds that parsing a file takes, then its number of rows and the last one's price."""

import csv
import sys
import time
from pathlib import Path

lines = Path(sys.argv[1]).read_text(encoding="utf-8").splitlines()
start = time.perf_counter()
rows = list(csv.reader(lines, delimiter=sys.argv[2], strict=True))
print(time.perf_counter() - start, len(rows), rows[-1][2])
