"""Times a call into Python beside a bare round trip between two processes, over a socket.

Usage: round_trip.py SNASKC
"""

import os
import socket
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).parent
ROUNDS = 5
TRIPS = 100_000
MESSAGE = bytes(64)


def bare_seconds() -> float:
    ours, theirs = socket.socketpair()
    child = os.fork()
    if child == 0:
        for _ in range(TRIPS):
            theirs.send(theirs.recv(len(MESSAGE)))
        os._exit(0)
    start = time.perf_counter()
    for _ in range(TRIPS):
        ours.send(MESSAGE)
        ours.recv(len(MESSAGE))
    taken = time.perf_counter() - start
    os.waitpid(child, 0)
    return taken / TRIPS


def main(snaskc: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder, "program")
        subprocess.check_call([snaskc, HERE / "call_python.snask", "-o", program])
        rounds = [(float(subprocess.check_output(program)), bare_seconds()) for _ in range(ROUNDS)]
    call, bare = (min(times) * 1e6 for times in zip(*rounds))
    print(f"a call takes {call:.1f} µs, {call / bare:.1f} times a bare round trip's {bare:.1f} µs")


if __name__ == "__main__":
    main(*sys.argv[1:])
