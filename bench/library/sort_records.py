"""Prints the seconds that sorting a file's records takes, then their number and the middle one's id."""

import json
import operator
import sys
import time
from pathlib import Path
from typing import Any


def key(record: Any) -> Any:
    return (record["address"]["number"], -record["price"])


records = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
start = time.perf_counter()
records.sort(key=key if sys.argv[2] == "craft" else operator.itemgetter(sys.argv[2]))
print(time.perf_counter() - start, len(records), records[len(records) // 2]["id"])
