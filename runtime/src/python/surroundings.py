"""Makes Python behave as a part of the program: its modules, folder, environment and ending.

`bridge.py` imports this. The runtime passes both on the command line.
"""

from __future__ import annotations

import atexit
import builtins
import contextlib
import gc
import importlib
import importlib.machinery
import importlib.util
import io
import os
import signal
import sys
import threading
from collections.abc import Callable
from time import perf_counter
from typing import Any

if sys.platform == "win32":
    import _winapi
    import errno
    import msvcrt

    def open_channel(name: str) -> tuple[int, int]:
        """The descriptors to read and to write, of the two handles that the name lists."""
        incoming, outgoing = map(int, name.split(","))
        for handle in (incoming, outgoing):
            os.set_handle_inheritable(handle, False)
        return msvcrt.open_osfhandle(incoming, os.O_RDONLY), msvcrt.open_osfhandle(outgoing, 0)

    def readiness(_: int) -> Callable[[int], object]:
        """Always true here, so that the read itself does all the waiting."""
        return lambda _: True

    def means_closed_output(error: BaseException) -> bool:
        if isinstance(error, OSError) and error.errno in (errno.EPIPE, errno.EINVAL):
            try:
                _winapi.WriteFile(msvcrt.get_osfhandle(1), b"")
            except OSError as second:
                return isinstance(second, BrokenPipeError)
        return False

else:
    import select

    def open_channel(name: str) -> tuple[int, int]:
        """The descriptors to read and to write, which are both the socket's."""
        os.set_inheritable(int(name), False)
        return int(name), int(name)

    def readiness(descriptor: int) -> Callable[[int], object]:
        """Gives a test, with a time limit, of whether a read would not have to wait."""
        watcher = select.poll()
        watcher.register(descriptor, select.POLLIN)
        return watcher.poll

    def means_closed_output(error: BaseException) -> bool:
        output = select.poll()
        output.register(1, select.POLLERR)
        return isinstance(error, BrokenPipeError) and bool(output.poll(0))


# How long other threads may hold up the end. Longer would let more of them finish, and keep a
# program with an endless thread from ending for longer.
SECONDS_FOR_THREADS = 3


class Modules:
    """Imports modules. The program's own win, even over one that Python has loaded already."""

    def __init__(self) -> None:
        self.folders: list[str] = []
        self.loaded: dict[str, object] = {}
        # Own modules with the name of a standard one that is in use. They stay out of
        # `sys.modules`, so that the standard library keeps working.
        self.namesakes: dict[str, importlib.machinery.ModuleSpec] = {}
        self.usual_import = builtins.__import__

    def add_folder(self, folder: str) -> None:
        """It is searched after those added before, and before all others."""
        if not folder or folder in self.folders:
            return
        sys.path.insert(len(self.folders), folder)
        self.folders.append(folder)
        with contextlib.suppress(OSError):
            names = {name.partition(".")[0] for name in os.listdir(folder)}
            for name in names & {*sys.modules, *sys.builtin_module_names}:
                spec = importlib.machinery.PathFinder.find_spec(name, self.folders)
                in_use = getattr(sys.modules.get(name), "__file__", None)
                if spec and spec.origin not in (None, in_use):
                    self.namesakes[name] = spec
                    builtins.__import__ = self.import_for_statement

    def load(self, name: str, folder: str) -> object:
        self.add_folder(folder)
        if name in self.loaded:
            return self.loaded[name]
        importlib.invalidate_caches()
        spec = self.namesakes.get(name)
        if spec is None or spec.loader is None:
            return self.loaded.setdefault(name, importlib.import_module(name))
        module = self.loaded[name] = importlib.util.module_from_spec(spec)
        try:
            spec.loader.exec_module(module)
        except BaseException:
            del self.loaded[name]
            raise
        return module

    def import_for_statement(self, name: str, *arguments: Any, **named: Any) -> Any:
        """Stands in for `__import__`, so that one own module finds another that is a namesake."""
        if name in self.namesakes and len(arguments) == 4 and arguments[3] == 0:
            file = (arguments[0] or {}).get("__file__") or ""
            if os.path.dirname(file) in self.folders and file != self.namesakes[name].origin:
                return self.load(name, "")
        return self.usual_import(name, *arguments, **named)


def working_folder() -> bytes:
    """Empty if it has been removed."""
    try:
        return os.getcwdb()
    except OSError:
        return b""


class Shared:
    """The working folder and the environment, as the program last knew them.

    `surroundings.rs` describes the notes that tell of a change.
    """

    def __init__(self) -> None:
        self.folder = working_folder()
        # Comparing the dict inside `os.environ` takes a fiftieth of the time.
        self.live = getattr(os.environ, "_data", os.environ)
        self.variables = dict(self.live)

    def note_of_changes(self) -> bytes:
        """Empty if nothing has changed."""
        folder = working_folder()
        if folder == self.folder and self.live == self.variables:
            return b""
        old, new = self.variables, dict(self.live)
        fields = [b"" if folder == self.folder else folder]
        fields += [os.fsencode(name) for name in old if name not in new]
        changed = [entry for entry in new.items() if old.get(entry[0]) != entry[1]]
        fields += [b"=".join(map(os.fsencode, entry)) for entry in changed]
        self.folder, self.variables = folder, new
        return b"\0".join(fields)

    def follow(self, note: bytes) -> None:
        os.chdir(os.fsdecode(note))
        self.folder = working_folder()


class Polling:
    """Waits for a quick message without going to sleep, as `polling.rs` explains."""

    SECONDS = 100e-6
    MAX_SKIPPED = 1023

    def __init__(self, descriptor: int) -> None:
        self.is_there = readiness(descriptor)
        self.penalty = self.left_to_skip = 0

    def wait(self) -> None:
        if self.left_to_skip:
            self.left_to_skip -= 1
            return
        end = perf_counter() + self.SECONDS
        while not self.is_there(0):
            if perf_counter() > end:
                self.penalty = self.left_to_skip = min(2 * self.penalty + 1, self.MAX_SKIPPED)
                return
        self.penalty //= 2


class Interrupts:
    """Turns Ctrl-C, a closed terminal and the program's `SIGUSR2` into `KeyboardInterrupt`.

    That happens once in a call, so that clean-up runs undisturbed, and never between calls: the
    program then hangs up, and Python ends in the ordinary way.
    """

    def __init__(self) -> None:
        self.allowed = False
        for name in ("SIGINT", "SIGBREAK", "SIGHUP", "SIGUSR2"):
            number = getattr(signal, name, None)
            if number is not None and signal.getsignal(number) is not signal.SIG_IGN:
                signal.signal(number, self.interrupt)

    def interrupt(self, *_: object) -> None:
        if self.allowed:
            self.allowed = False
            raise KeyboardInterrupt


def prepare_to_end() -> None:
    """Python will wait for its threads before it saves anything. This sets that wait a limit."""
    if threading.active_count() > 1:
        timer = threading.Timer(SECONDS_FOR_THREADS, end_despite_threads)
        timer.daemon = True
        timer.start()
        atexit.register(timer.cancel)


def end_despite_threads() -> None:
    atexit._run_exitfuncs()
    for candidate in gc.get_objects():
        with contextlib.suppress(Exception):
            if isinstance(candidate, io.IOBase) and candidate.writable():
                candidate.flush()
    os._exit(0)
