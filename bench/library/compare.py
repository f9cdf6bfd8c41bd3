"""Times `jsonparse`, `csvparse` and `order` beside CPython on 50 MB documents, as a Markdown table.

Usage: compare.py SNASKC [MEGABYTES]
"""

import json
import random
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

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


def sale(separator: str, quote: str) -> str:
    price = f"{random.randrange(10**5) / 100:.2f}".replace(".", ",")
    fields = [str(random.randrange(10**9)), words(4), price, words(1), str(random.randrange(99))]
    return separator.join(quote + field + quote for field in fields)


class Task(NamedTuple):
    title: str
    # There is a `.snask` and a `.py` file of this name, which take a document and `arguments`.
    program: str
    element: Callable[[], str]
    arguments: tuple[str, ...] = ()


def coordinates() -> str:
    return json.dumps([random.uniform(-90, 90), random.uniform(-180, 180)])


TASKS = [
    Task("`jsonparse`: records", "parse_json", record),
    Task("`jsonparse`: coordinates", "parse_json", coordinates),
    Task("`jsonparse`: indented text with emoji", "parse_json", message),
    Task("`jsonparse`: strings with escapes", "parse_json", lambda: json.dumps(words(12))),
    Task("`csvparse`: a million rows", "parse_csv", lambda: sale(";", ""), (";",)),
    Task("`csvparse`: every field in quotes", "parse_csv", lambda: sale(",", '"'), (",",)),
    Task("`order`: by a field of floats", "sort_records", record, ("price",)),
    Task("`order`: by a field of strs", "sort_records", record, ("name",)),
    Task("`order`: by a craft that gives a list", "sort_records", record, ("craft",)),
]


def write_document(path: Path, task: Task, size: int) -> int:
    """Gives the number of elements."""
    elements = []
    while size > 0:
        elements.append(task.element().encode())
        size -= len(elements[-1]) + 2
    is_csv = task.program == "parse_csv"
    path.write_bytes(b"\n".join(elements) if is_csv else b"[" + b",\n".join(elements) + b"]")
    return len(elements)


def measure(command: list[str | Path]) -> tuple[float, list[str]]:
    """The seconds taken, and what was found: the number of elements, and perhaps more."""
    taken, *found = subprocess.check_output(command, text=True).split()
    return float(taken), found


def main(snaskc: str, megabytes: str = "50") -> None:
    random.seed(1)
    print("| task | Snask | CPython | times as fast |\n| --- | ---: | ---: | ---: |")
    with tempfile.TemporaryDirectory() as folder:
        program, document = Path(folder, "program"), Path(folder, "document")
        for task in TASKS:
            subprocess.check_call([snaskc, HERE / f"{task.program}.snask", "-o", program])
            count = write_document(document, task, int(megabytes) * 10**6)
            twin = HERE / f"{task.program}.py"
            ours, python = float("inf"), float("inf")
            for _ in range(ROUNDS):
                our_time, found = measure([program, document, *task.arguments])
                its_time, expected = measure([sys.executable, twin, document, *task.arguments])
                if found != expected or found[0] != str(count):
                    sys.exit(f"{task.title}: found {found} and {expected} in {count} elements")
                ours, python = min(ours, our_time), min(python, its_time)
            print(f"| {task.title} | {ours:.3f} s | {python:.3f} s | {python / ours:.1f} |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
