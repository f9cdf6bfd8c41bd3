"""Prints the seconds that parsing a file takes, then the number of elements in it."""

import json
import sys
import time
from pathlib import Path

text = Path(sys.argv[1]).read_text(encoding="utf-8")
start = time.perf_counter()
document = json.loads(text)
print(time.perf_counter() - start, len(document))
