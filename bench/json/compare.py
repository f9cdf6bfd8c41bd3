"""Times `jsonparse` beside CPython's `json.loads` on 50 MB documents, as a Markdown table.

Usage: compare.py SNASKC [MEGABYTES]
"""

import json
import random
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

HERE = Path(__file__).parent
ROUNDS = 5
WORDS = ["casa", "rio", "pão", "cidade", "ação", "livro", "verde", "manhã", "trabalho", "sol"]


def words(count: int) -> str:
    return " ".join(random.choices(WORDS, k=count))


def record() -> str:
    return json.dumps(
        {
            "id": random.randrange(10**9),
            "name": words(2),
            "active": random.random() < 0.5,
            "price": random.randrange(10**5) / 100,
            "tags": random.sample(WORDS, 3),
            "address": {"street": words(3), "number": random.randrange(2000), "floor": None},
        },
        ensure_ascii=False,
    )


def message() -> str:
    post = {"author": words(1), "text": f'{words(12)} 😀\n"{words(8)}"'}
    return json.dumps(post, ensure_ascii=False, indent=2)


DOCUMENTS: dict[str, Callable[[], str]] = {
    "records": record,
    "coordinates": lambda: json.dumps([random.uniform(-90, 90), random.uniform(-180, 180)]),
    "indented text with emoji": message,
    "strings with escapes": lambda: json.dumps(words(12)),
}


def write_document(path: Path, element: Callable[[], str], size: int) -> int:
    """Gives the number of elements."""
    elements = []
    while size > 0:
        elements.append(element().encode())
        size -= len(elements[-1]) + 2
    path.write_bytes(b"[" + b",\n".join(elements) + b"]")
    return len(elements)


def seconds(command: list[str | Path], count: int) -> float:
    taken, parsed = subprocess.check_output(command, text=True).split()
    if int(parsed) != count:
        sys.exit(f"{command[0]} found {parsed} elements of {count}")
    return float(taken)


def main(snaskc: str, megabytes: str = "50") -> None:
    random.seed(1)
    print("| document | `jsonparse` | `json.loads` | times as fast |\n| --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        program, document = Path(folder, "parse"), Path(folder, "document.json")
        subprocess.check_call([snaskc, HERE / "parse.snask", "-o", program])
        for name, element in DOCUMENTS.items():
            count = write_document(document, element, int(megabytes) * 10**6)
            ours, python = float("inf"), float("inf")
            for _ in range(ROUNDS):
                ours = min(ours, seconds([program, document], count))
                python = min(python, seconds([sys.executable, HERE / "parse.py", document], count))
            print(f"| {name} | {ours:.3f} s | {python:.3f} s | {python / ours:.1f} |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
