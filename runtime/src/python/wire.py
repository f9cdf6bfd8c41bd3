"""Messages to and from the program, as bytes. `wire.rs` describes them.

Every call into Python passes through here twice, so the loops call as little as they can.
"""

from __future__ import annotations

import itertools
import struct
from collections import defaultdict, deque
from collections.abc import Callable
from typing import Any

WORD = struct.Struct("<q")
FLOAT = struct.Struct("<d")
ITEM = struct.Struct("<cq")
FLOAT_ITEM = struct.Struct("<cd")
KEY_TYPES = (str, int, float, type(None))
CONSTANTS = {b"N": None, b"T": True, b"F": False}
# A shorter list is not worth a look at whether its numbers can be packed all at once.
LEAST_PACKED = 8

handles: dict[int, object] = {}
handle_numbers = itertools.count()
# Optimised code drops a handle after its last use, which may be well before its variable ends.
# Keeping the latest few of each class lets a temporary folder, say, last as its user expects.
retired: dict[str, deque[object]] = defaultdict(lambda: deque(maxlen=16))
# For the letters of a module and a callback, what makes one from its name and its detail.
makers: dict[bytes, Callable[[str, str], object]] = {}
made: dict[bytes, object] = {}


class Kept:
    """A value that crosses as a handle, though it could be copied."""

    def __init__(self, value: object) -> None:
        self.value = value


def utf8(text: str) -> bytes:
    try:
        return str.encode(text)
    except UnicodeEncodeError:
        # A Snask str cannot hold half of a surrogate pair.
        return str.encode(text, "utf-16", "surrogatepass").decode("utf-16", "replace").encode()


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


def starts_with_str(frame: bytes) -> bool:
    return frame.startswith(b"s", ITEM.size)


def release(frame: bytes) -> None:
    (count,) = WORD.unpack_from(frame, -WORD.size)
    for number in struct.unpack_from(f"<{count}q", frame, -WORD.size * (count + 1)) if count else ():
        value = handles.pop(number)
        retired[type(value).__qualname__].append(value)


def named(letter: bytes, naming: bytes) -> object:
    key = letter + naming
    if key not in made:
        made[key] = makers[letter](*naming.decode().split("\0"))
    return made[key]


def decode(frame: bytes) -> list[Any]:
    """Handles are released last, since one may be dropped as soon as it is in a frame."""
    try:
        return contents(frame)
    finally:
        release(frame)


def contents(frame: bytes) -> list[Any]:
    queue: list[Any] = [[]]
    item, at = ITEM.unpack_from, 0
    for content in queue:
        letter, count = item(frame, at)
        at += ITEM.size
        if letter != b"v":
            content.extend(struct.unpack_from(f"<{count}{letter.decode()}", frame, at))
            at += WORD.size * count
            continue
        items = content if type(content) is list else []
        for _ in range(count):
            letter, value = item(frame, at)
            at += ITEM.size
            if letter == b"s":
                at += value
                value = frame[at - value : at].decode()
            elif letter == b"i":
                pass
            elif letter == b"H":
                value = handles[value]
            elif letter == b"f":
                (value,) = FLOAT.unpack_from(frame, at - WORD.size)
            elif letter in makers:
                at += value
                value = named(letter, frame[at - value : at])
            elif letter in CONSTANTS:
                value = CONSTANTS[letter]
            elif letter == b"I":
                at += value
                value = int.from_bytes(frame[at - value : at], "little", signed=True)
            else:
                if value == len(queue):
                    queue.append([] if letter == b"L" else {})
                value = queue[value]
            items.append(value)
        if items is not content:
            content.update(zip(items[::2], items[1::2]))
    message: list[Any] = queue[0]
    return message
