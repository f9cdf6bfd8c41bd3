"""The Python end of the bridge: answers a Snask program's requests until it hangs up.

The runtime passes this text on the command line. `wire.rs` describes the format of the messages.
"""

from __future__ import annotations

import atexit
import contextlib
import importlib
import io
import itertools
import os
import select
import struct
import sys
from collections import defaultdict, deque
from collections.abc import Callable
from threading import get_ident
from typing import Any

from surroundings import Interrupts, Modules, Shared, prepare_to_end

WORD = struct.Struct("<q")
FLOAT = struct.Struct("<d")
KEY_TYPES = (str, int, float, type(None))
CONSTANTS = {b"N": None, b"T": True, b"F": False}

handles: dict[int, object] = {}
handle_ids = itertools.count()
modules = Modules()
# Optimised code drops a handle after its last use, which may be well before its variable ends.
# Keeping the latest few of each class lets a temporary folder, say, last as its user expects.
retired: dict[str, deque[object]] = defaultdict(lambda: deque(maxlen=16))


def utf8(text: str) -> bytes:
    try:
        return str.encode(text)
    except UnicodeEncodeError:
        # A Snask str cannot hold half of a surrogate pair.
        return str.encode(text, "utf-16", "surrogatepass").decode("utf-16", "replace").encode()


def encode(message: list[Any]) -> bytes:
    out = bytearray()
    queue: list[Any] = [message]
    numbers: dict[int, int] = {}

    def collection(tag: bytes, value: object) -> bytes:
        number = numbers.setdefault(id(value), len(queue))
        if number == len(queue):
            queue.append(value)
        return tag + WORD.pack(number)

    def item(value: object) -> bytes:
        if value is None:
            return b"N"
        if isinstance(value, bool):
            return b"T" if value else b"F"
        if isinstance(value, int):
            if value.bit_length() < 64:
                return b"i" + WORD.pack(value)
            size = value.bit_length() // 8 + 1
            return b"I" + WORD.pack(size) + value.to_bytes(size, "little", signed=True)
        if isinstance(value, float):
            return b"f" + FLOAT.pack(value)
        if isinstance(value, str):
            text = utf8(value)
            return b"s" + WORD.pack(len(text)) + text
        if isinstance(value, (list, tuple)):
            return collection(b"L", value)
        if isinstance(value, dict) and all(isinstance(key, KEY_TYPES) for key in value):
            return collection(b"D", value)
        handle = next(handle_ids)
        handles[handle] = value
        return b"H" + WORD.pack(handle)

    for content in queue:
        items = list(itertools.chain(*content.items()) if isinstance(content, dict) else content)
        out += WORD.pack(len(items))
        for value in items:
            out += item(value)
    return WORD.pack(len(out)) + out


def decode(frame: bytes) -> list[Any]:
    read = io.BytesIO(frame).read
    message: list[Any] = []
    queue: list[Any] = [message]

    def word() -> int:
        return int.from_bytes(read(WORD.size), "little", signed=True)

    def item() -> object:
        tag = read(1)
        if tag == b"i":
            return word()
        if tag == b"f":
            return FLOAT.unpack(read(FLOAT.size))[0]
        if tag == b"s":
            return read(word()).decode()
        if tag == b"I":
            return int.from_bytes(read(word()), "little", signed=True)
        if tag in b"LD":
            number = word()
            if number == len(queue):
                queue.append([] if tag == b"L" else {})
            return queue[number]
        if tag == b"H":
            return handles[word()]
        if tag == b"M":
            return modules.load(read(word()).decode(), read(word()).decode())
        return CONSTANTS[tag]

    for content in queue:
        items = [item() for _ in range(word())]
        if isinstance(content, dict):
            content.update(zip(items[::2], items[1::2]))
        else:
            content.extend(items)
    return message


class Channel:
    """The connection to the program. Notes of changed surroundings travel on it unseen."""

    def __init__(self, descriptor: int) -> None:
        self.descriptor = descriptor
        os.set_inheritable(self.descriptor, False)
        self.nothing = os.open(os.devnull, os.O_RDWR)
        self.shared = Shared()
        self.interrupts = Interrupts()
        self.reader = open(self.descriptor, "rb", closefd=False)  # noqa: SIM115
        # The thread that the program is waiting for, if it is waiting.
        self.speaker: int | None = None
        os.register_at_fork(after_in_child=self.leave)

    def leave(self) -> None:
        """A forked copy must neither answer nor keep the channel open."""
        os.dup2(self.nothing, self.descriptor, inheritable=False)

    def receive(self) -> bytes:
        """Empty once the program has hung up."""
        while (size := int.from_bytes(self.reader.read(WORD.size), "little", signed=True)) < 0:
            self.shared.follow(self.reader.read(-size))
        frame = self.reader.read(size)
        self.interrupts.allowed = bool(frame)
        return frame

    def send(self, frame: bytes) -> None:
        self.interrupts.allowed = False
        for stream in (sys.stdout, sys.stderr):
            with contextlib.suppress(Exception):
                stream.flush()
        if note := self.shared.note_of_changes():
            frame = WORD.pack(-len(note)) + note + frame
        unsent = memoryview(frame)
        while unsent:
            unsent = unsent[os.write(self.descriptor, unsent) :]


class ProgramInput(io.RawIOBase):
    """Standard input, a line at a time from the program, which knows its encoding."""

    def __init__(self, channel: Channel) -> None:
        self.channel = channel
        self.unread = b""

    def readable(self) -> bool:
        return True

    def fileno(self) -> int:
        return 0

    def isatty(self) -> bool:
        return os.isatty(0)

    def readinto(self, buffer: Any) -> int:
        if not self.unread and self.channel.speaker == get_ident():
            self.channel.send(encode(["input"]))
            if not (frame := self.channel.receive()):
                raise KeyboardInterrupt
            self.unread = b"".join(utf8(line) + b"\n" for line in decode(frame))
        part, self.unread = self.unread[: len(buffer)], self.unread[len(buffer) :]
        buffer[: len(part)] = part
        return len(part)


def start(arguments: list[str]) -> None:
    sys.argv[:] = arguments


def seed(value: int | None) -> None:
    # The program may have a `random.py` of its own.
    getattr(importlib.import_module("random"), "seed", id)(value)


def release(*unused: int) -> None:
    for handle in unused:
        value = handles.pop(handle)
        retired[type(value).__qualname__].append(value)


REQUESTS: dict[str, Callable[..., object]] = {
    "start": start,
    "release": release,
    "seed": seed,
    "get": getattr,
    "call": lambda owner, name, *arguments: getattr(owner, name)(*arguments),
    "text": str,
    "same": lambda first, second: first is second or bool(first == second),
}


def output_is_closed() -> bool:
    output = select.poll()
    output.register(1, select.POLLERR)
    return bool(output.poll(0))


def describe(error: BaseException) -> list[Any]:
    """The exception, and the innermost line of a real file that it passed through."""
    text, place, trace = type(error).__name__, None, error.__traceback__
    with contextlib.suppress(Exception):
        text += f": {error}" if str(error) else ""
    while trace:
        file = trace.tb_frame.f_code.co_filename
        if not file.startswith("<") and file != importlib.__file__:
            place = f"{file}:{trace.tb_lineno}"
        trace = trace.tb_next
    return [text, place]


def answer(frame: bytes) -> bytes:
    try:
        request, *operands = decode(frame)
        return encode(["value", REQUESTS[request](*operands)])
    except BaseException as error:  # noqa: BLE001 (even an exit is reported)
        if isinstance(error, BrokenPipeError) and output_is_closed():
            return encode(["closed"])
        return encode(["raised", *describe(error)])


def serve() -> None:
    own_folder, descriptor = sys.argv[1:]
    channel = Channel(int(descriptor))
    del sys.modules["surroundings"]
    modules.add_folder(own_folder)
    # These run last, and close the files that only the program held.
    atexit.register(handles.clear)
    atexit.register(retired.clear)
    sys.stdin = io.TextIOWrapper(io.BufferedReader(ProgramInput(channel)), encoding="utf-8")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # Snask's ints have no limit on their digits.
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    with contextlib.suppress(OSError, KeyboardInterrupt):
        while frame := channel.receive():
            channel.speaker = get_ident()
            reply = answer(frame)
            channel.speaker = None
            channel.send(reply)
    prepare_to_end()


if __name__ == "__main__":
    serve()
