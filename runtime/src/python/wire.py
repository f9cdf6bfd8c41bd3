"""Messages from the program, which `pickle.rs` describes, and to it, which `wire.rs` does.

Every call into Python passes through here twice, so the usual cases take as few steps as they can.
"""

from __future__ import annotations

import itertools
import pickle
import struct
from collections import defaultdict, deque
from collections.abc import Callable
from io import BytesIO
from typing import Any

WORD = struct.Struct("<q")
ITEM = struct.Struct("<cq")
FLOAT_ITEM = struct.Struct("<cd")
KEY_TYPES = (str, int, float, type(None))
# A shorter list is not worth a look at whether its numbers can be packed all at once.
LEAST_PACKED = 8
# How a pickled list starts if its first element is a str.
REQUEST_START = pickle.EMPTY_LIST + pickle.MARK + pickle.BINUNICODE8


class Handles(dict):  # type: ignore[type-arg]
    """The objects that the program holds, by number. Its modules and callbacks go by name."""

    def __missing__(self, naming: str) -> object:
        made = self[naming] = makers[naming[0]](*naming[1:].split("\0"))
        return made


handles = Handles()
handle_numbers = itertools.count()
# For the letters of a module and a callback, what makes one from its name and its detail.
makers: dict[str, Callable[[str, str], object]] = {}
# Optimised code may drop a handle after its last use, before its variable is set again. Keeping the
# latest few of each class lets a temporary folder, say, last as its user expects.
retired: dict[str, deque[object]] = defaultdict(lambda: deque(maxlen=16))


class Reader(pickle.Unpickler):
    persistent_load = staticmethod(handles.__getitem__)


def decode(frame: bytes) -> list[Any]:
    message: list[Any] = Reader(BytesIO(frame)).load()
    for number in message.pop():
        value = handles.pop(number)
        retired[type(value).__qualname__].append(value)
    return message


class Kept:
    """A value that crosses as a handle, though it could be copied."""

    def __init__(self, value: object) -> None:
        self.value = value


def utf8(text: str) -> bytes:
    try:
        return str.encode(text)
    except UnicodeEncodeError:
        # A Snask str cannot hold half of a surrogate pair.
        paired = str.encode(text, "utf-16", "surrogatepass").decode("utf-16", "surrogatepass")
        return "".join(map(without_surrogate, paired)).encode()


def without_surrogate(letter: str) -> str:
    """Python keeps a byte of a name that is not UTF-8 as a surrogate. Snask reads Windows-1252."""
    if "\udc80" <= letter <= "\udcff":
        return bytes([ord(letter) & 0xFF]).decode("cp1252", "replace")
    return "\ufffd" if "\ud800" <= letter <= "\udfff" else letter


def packed(items: list[Any]) -> bytes:
    """The content, if it is all floats or all small ints. Otherwise empty."""
    types = set(map(type, items))
    if types == {float}:
        return struct.pack(f"<cq{len(items)}d", b"d", len(items), *items)
    if types == {int} and min(items) >= -(2**63) and max(items) < 2**63:
        return struct.pack(f"<cq{len(items)}q", b"q", len(items), *items)
    return b""


def encode(message: list[Any]) -> bytes:
    out = bytearray()
    queue: list[Any] = [message]
    numbers: dict[int, int] = {}
    item = ITEM.pack
    for content in queue:
        items = list(itertools.chain(*content.items()) if isinstance(content, dict) else content)
        if len(items) >= LEAST_PACKED and (all_at_once := packed(items)):
            out += all_at_once
            continue
        out += item(b"v", len(items))
        for value in items:
            if isinstance(value, str):
                text = utf8(value)
                out += item(b"s", len(text))
                out += text
            elif value is None or value is True or value is False:
                out += item(b"N" if value is None else b"T" if value else b"F", 0)
            elif isinstance(value, int):
                if value.bit_length() < 64:
                    out += item(b"i", value)
                else:
                    size = value.bit_length() // 8 + 1
                    out += item(b"I", size) + value.to_bytes(size, "little", signed=True)
            elif isinstance(value, float):
                out += FLOAT_ITEM.pack(b"f", value)
            elif isinstance(value, (list, tuple)) or (
                isinstance(value, dict) and all(isinstance(key, KEY_TYPES) for key in value)
            ):
                number = numbers.setdefault(id(value), len(queue))
                if number == len(queue):
                    queue.append(value)
                out += item(b"D" if isinstance(value, dict) else b"L", number)
            else:
                number = next(handle_numbers)
                handles[number] = value.value if type(value) is Kept else value
                out += item(b"H", number)
    return WORD.pack(len(out)) + out


NO_VALUE, FALSE, TRUE = (encode(["value", constant]) for constant in (None, False, True))
BEFORE_INT, BEFORE_FLOAT = (encode(["value", zero])[: -WORD.size] for zero in (0, 0.0))


def encode_value(value: object) -> bytes:
    """The same as `encode(["value", value])`."""
    if value is None:
        return NO_VALUE
    if type(value) is bool:
        return TRUE if value else FALSE
    if type(value) is int and value.bit_length() < 64:
        return BEFORE_INT + WORD.pack(value)
    if type(value) is float:
        return BEFORE_FLOAT + struct.pack("<d", value)
    return encode(["value", value])
