"""The Python end of the bridge: answers a Snask program's requests until it hangs up.

The runtime passes this text on the command line. `conversation.rs` says what each side may ask.
"""

from __future__ import annotations

import atexit
import contextlib
import importlib
import io
import operator
import os
import sys
from collections.abc import Callable, Iterator
from threading import get_ident
from types import FrameType
from typing import Any

from surroundings import (
    Interrupts,
    Modules,
    Polling,
    Shared,
    means_closed_output,
    open_channel,
    prepare_to_end,
)
from wire import (
    REQUEST_START,
    WORD,
    Kept,
    decode,
    encode,
    encode_value,
    handles,
    makers,
    retired,
    utf8,
)

# What a call of a craft adds to Python's limit on recursion, so that the program's limit comes first.
FRAMES_PER_CRAFT = 50
# Code that calls a failed craft again this many times is taken to catch everything, for ever.
MOST_ENDINGS = 100


class Channel:
    """The connection to the program. Notes of changed surroundings travel on it unseen."""

    def __init__(self, name: str) -> None:
        incoming, self.descriptor = open_channel(name)
        self.nothing = os.open(os.devnull, os.O_RDWR)
        self.shared = Shared()
        self.interrupts = Interrupts()
        self.polling = Polling(incoming)
        self.reader = open(incoming, "rb", closefd=False)  # noqa: SIM115
        # The thread that the program is waiting for, if it is waiting.
        self.speaker: int | None = None
        if sys.platform != "win32":
            os.register_at_fork(after_in_child=self.leave)

    def leave(self) -> None:
        """A forked copy must neither answer nor keep the channel open."""
        os.dup2(self.nothing, self.descriptor, inheritable=False)

    def receive(self) -> bytes:
        """Empty once the program has hung up."""
        self.polling.wait()
        while (size := int.from_bytes(self.reader.read(WORD.size), "little", signed=True)) < 0:
            self.shared.follow(self.reader.read(-size))
        frame = self.reader.read(size)
        self.interrupts.allowed = bool(frame)
        return frame

    def send(self, frame: bytes) -> None:
        self.interrupts.allowed = False
        for stream in (sys.stdout, sys.stderr):
            try:  # `suppress` would slow every call.
                stream.flush()
            except Exception:  # noqa: BLE001, S110
                pass
        if note := self.shared.note_of_changes():
            frame = WORD.pack(-len(note)) + note + frame
        sent = os.write(self.descriptor, frame)
        while sent < len(frame):
            sent += os.write(self.descriptor, memoryview(frame)[sent:])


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


class Ended(SystemExit):
    """A craft has failed. As an exit, this passes through `except Exception`, and stops tkinter."""

    # How many have been raised to end the request in progress.
    count = 0

    def __init__(self) -> None:
        super().__init__("the Snask program has ended this call")
        Ended.count += 1


def craft(channel: Channel, name: str, number: int) -> Callable[..., object]:
    def function(*arguments: object) -> object:
        if channel.speaker != get_ident():
            raise RuntimeError(f"the craft {name} can only run within a call from the program")
        question, limit = encode(["craft", number, *arguments]), sys.getrecursionlimit()
        sys.setrecursionlimit(limit + FRAMES_PER_CRAFT)
        channel.speaker = None
        try:
            channel.send(question)
            frame = answer_requests(channel)
        except OSError:
            frame = b""
        finally:
            channel.speaker = get_ident()
            if sys.getrecursionlimit() == limit + FRAMES_PER_CRAFT:
                sys.setrecursionlimit(limit)
        # With no frame the program has hung up: the craft has ended it.
        succeeded, *result = decode(frame) if frame else [False]
        if succeeded:
            return result[0]
        if succeeded is None:
            raise RuntimeError(f"the craft {name} cannot run while an error is being reported")
        if Ended.count > MOST_ENDINGS:
            break_out()
        raise Ended

    function.__name__ = function.__qualname__ = name
    return function


def break_out() -> None:
    """Has the innermost frame that catches `Ended` raise it again, on its next line."""

    def trace(frame: FrameType, event: str, _: object) -> Any:
        if event == "line" and frame.f_globals is not globals():
            raise Ended
        return trace

    frame: FrameType | None = sys._getframe(1)
    while frame and frame.f_code is not answer.__code__:
        frame.f_trace, frame = trace, frame.f_back
    sys.settrace(lambda *_: None)


def start(arguments: list[str]) -> None:
    sys.argv[:] = arguments


def seed(value: int | None) -> None:
    # The program may have a `random.py` of its own.
    getattr(importlib.import_module("random"), "seed", id)(value)


def call(owner: object, name: str, *arguments: object) -> object:
    try:
        return getattr(owner, name)(*arguments)
    except Ended:
        if name != "mainloop" or Ended.count:
            raise
    # tkinter keeps what ended an `invoke` or an `update`, and raises it from its next `mainloop`.
    return getattr(owner, name)(*arguments)


def call_with_names(owner: object, name: str, *arguments: Any) -> object:
    return getattr(owner, name)(*arguments[:-1], **arguments[-1])


def truth(value: object) -> bool:
    try:
        return bool(value)
    except Exception:  # noqa: BLE001 (an array, say, refuses to tell)
        return True


def as_bool(compare: Callable[[Any, Any], object]) -> Callable[[object, object], bool]:
    return lambda first, second: bool(compare(first, second))


def next_item(iterator: Iterator[object]) -> list[object]:
    """Empty at the end."""
    try:
        return [next(iterator)]
    except StopIteration:
        return []


REQUESTS: dict[str, Callable[..., object]] = {
    "start": start,
    "seed": seed,
    "chdir": os.chdir,
    "get": getattr,
    "call": call,
    "call with names": call_with_names,
    "text": str,
    "tuple": lambda elements: Kept(tuple(elements)),
    "iterate": lambda items: Kept(iter(items)),
    "next": next_item,
    "truth": truth,
    "int": int,
    "float": float,
    "len": len,
    "contains": operator.contains,
    "get item": operator.getitem,
    "set item": operator.setitem,
    "negate": operator.neg,
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "%": operator.mod,
    "**": operator.pow,
    "==": as_bool(operator.eq),
    "!=": as_bool(operator.ne),
    "<": as_bool(operator.lt),
    "<=": as_bool(operator.le),
    ">": as_bool(operator.gt),
    ">=": as_bool(operator.ge),
}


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
        return encode_value(REQUESTS[request](*operands))
    except BaseException as error:  # noqa: BLE001 (even an exit is reported)
        if means_closed_output(error):
            return encode(["closed"])
        return encode(["raised", *describe(error)])


def answer_requests(channel: Channel) -> bytes:
    """Gives the first frame that is no request: a craft's verdict, or nothing at the end."""
    while (frame := channel.receive()).startswith(REQUEST_START):
        channel.speaker = get_ident()
        reply = answer(frame)
        channel.speaker, Ended.count = None, 0
        channel.send(reply)
    return frame


def serve() -> None:
    own_folder, channel_name = sys.argv[1:]
    channel = Channel(channel_name)
    del sys.modules["surroundings"], sys.modules["wire"]
    modules = Modules()
    modules.add_folder(own_folder)
    makers["M"] = modules.load
    makers["C"] = lambda name, number: craft(channel, name, int(number))
    # These run last, and close the files that only the program held.
    atexit.register(handles.clear)
    atexit.register(retired.clear)
    sys.stdin = io.TextIOWrapper(io.BufferedReader(ProgramInput(channel)), encoding="utf-8")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    # Snask's ints have no limit on their digits.
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    with contextlib.suppress(OSError, KeyboardInterrupt):
        answer_requests(channel)
    prepare_to_end()


if __name__ == "__main__":
    serve()
