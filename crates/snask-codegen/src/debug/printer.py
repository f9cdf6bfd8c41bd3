"""Has gdb print a Snask value as Snask prints it inside a list.

It only reads memory, so it works on a core dump too. `script.rs` puts this text in the executable,
followed by a call of `register`.
"""

from __future__ import annotations

import decimal
import struct
import sys
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import gdb  # type: ignore[import-not-found, import-untyped, unused-ignore]

WORD = 8
# Deeper would show more of a long chain, and come closer to Python's limit on recursion.
MAX_DEPTH = 100
ESCAPES = {code: f"\\u{code:04x}" for code in range(0x20)}
ESCAPES.update({ord(a): "\\" + b for a, b in zip('"\\\n\t\r', '"\\ntr')})


class Layout(NamedTuple):
    offsets: dict[str, int]
    tags: dict[int, str]
    # For each storage that keeps only payloads, their tag and their size.
    storages: dict[int, tuple[int, int]]


def read(address: int, size: int) -> bytes:
    return bytes(gdb.selected_inferior().read_memory(address, size)) if size else b""


def number(address: int, size: int = WORD, signed: bool = False) -> int:
    return int.from_bytes(read(address, size), "little", signed=signed)


class Reader:
    """Reads one value. It shows no more elements, nor characters of a str, than `print elements`."""

    def __init__(self, layout: Layout) -> None:
        self.layout, self.at = layout, layout.offsets
        self.limit = self.elements_left = gdb.parameter("print elements") or sys.maxsize
        self.open: list[int] = []

    def pair(self, address: int) -> tuple[int, int]:
        return number(address + self.at["value.tag"]), number(address + self.at["value.payload"])

    def text(self, tag: int, payload: int) -> str:
        kind = self.layout.tags[tag]
        if kind == "unset":
            return "<unset>"
        if kind == "none":
            return "None"
        if kind == "bool":
            return str(bool(payload))
        if kind in ("int", "float"):
            code = "<q" if kind == "int" else "<d"
            return repr(struct.unpack(code, payload.to_bytes(WORD, "little"))[0])
        # In the middle of a statement, a value that will not be used again may have been freed.
        if number(payload + self.at["header.tag"], 1) != tag:
            raise LookupError
        return str(getattr(self, f"of_{kind}")(payload))

    def form(self, address: int) -> int:
        return number(address + self.at["header.form"], 1)

    def of_big_int(self, address: int) -> str:
        """As `dashu-int` keeps it: two words or a pointer and a length, then a signed capacity."""
        start = address + self.at["header.size"]
        capacity = number(start + 2 * WORD, signed=True)
        words, count = (start, 2) if abs(capacity) <= 2 else (number(start), number(start + WORD))
        # Unlike `str`, this takes any number of digits.
        digits = format(decimal.Decimal(number(words, count * WORD)), "f")
        return "-" + digits if capacity < 0 else digits

    def of_str(self, address: int) -> str:
        is_wide = self.form(address) == self.at["str.wide"]
        size, encoding = (4, "utf-32-le") if is_wide else (1, "latin-1")
        length = number(address + self.at["str.len"]) >> self.at["str.hash_bits"]
        text = read(address + self.at["str.size"], min(length, self.limit) * size).decode(encoding)
        return f'"{text.translate(ESCAPES)}"' + ("..." if length > self.limit else "")

    def of_list(self, address: int) -> str:
        first, length = (number(address + self.at[it]) for it in ("list.elements", "list.len"))
        pairs = (self.element(self.form(address), first, index) for index in range(length))
        return self.collection(address, "[]", (self.text(*pair) for pair in pairs))

    def element(self, storage: int, first: int, index: int) -> tuple[int, int]:
        if storage == self.at["list.objects"]:
            payload = number(first + index * WORD)
            return number(payload + self.at["header.tag"], 1), payload
        if storage in self.layout.storages:
            tag, size = self.layout.storages[storage]
            return tag, number(first + index * size, size)
        return self.pair(first + index * self.at["value.size"])

    def of_dict(self, address: int) -> str:
        table, values = (number(address + self.at[it]) for it in ("dict.keys", "dict.values"))

        def entries() -> Iterator[str]:
            for position in range(number(table + self.at["keys.end"])):
                key = self.pair(table + self.at["keys.size"] + position * self.at["value.size"])
                # The tags lie before the payloads, a byte each and backwards.
                value = number(values - 1 - position, 1), number(values + position * WORD)
                if self.layout.tags[key[0]] != "unset":
                    yield f"{self.text(*key)}: {self.text(*value)}"

        return self.collection(address, "{}", entries())

    def of_module(self, address: int) -> str:
        """Only Python knows the text of a handle, which has no name."""
        start = address + self.at["header.size"]
        name = read(number(start), number(start + WORD)).decode()
        return f"<module {name}>" if name else "<Python object>"

    def collection(self, address: int, brackets: str, texts: Iterable[str]) -> str:
        shown = []
        if address in self.open or len(self.open) == MAX_DEPTH or self.elements_left < 0:
            shown.append("...")
        else:
            self.open.append(address)
            for text in texts:
                self.elements_left -= 1
                is_too_many = self.elements_left < 0 and not text.endswith(("...]", "...}"))
                shown.append("..." if is_too_many else text)
                if self.elements_left < 0:
                    break
            self.open.pop()
        return brackets[0] + ", ".join(shown) + brackets[1]


class Printer:
    def __init__(self, layout: Layout, value: gdb.Value) -> None:
        self.layout, self.value = layout, value

    def to_string(self) -> str:
        try:
            words = self.value.cast(self.value["type"].type.array(1))
            reader = Reader(self.layout)
            places = (reader.at[it] // WORD for it in ("value.tag", "value.payload"))
            text = reader.text(*(int(words[place]) % 2**64 for place in places))
        except (gdb.error, LookupError, ValueError, OverflowError, MemoryError):
            return "<optimized out>"
        # Without this, an accent would be an error where the terminal has none.
        charset = gdb.target_charset() if hasattr(gdb, "target_charset") else "utf-8"
        return text.encode(charset, "backslashreplace").decode(charset)


def register(type_name: str, layout: Layout) -> None:
    def printer_of(value: gdb.Value) -> Printer | None:
        return Printer(layout, value) if value.type.name == type_name else None

    gdb.current_objfile().pretty_printers.append(printer_of)
