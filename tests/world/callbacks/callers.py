"""The many ways in which Python may call a craft."""

import threading


def call(function, *arguments):
    return function(*arguments)


def swallow(function):
    try:
        function()
    except BaseException:  # noqa: BLE001
        print("swallowed")
    finally:
        print("cleaned up")
    return "no harm done"


def insist(function):
    while True:
        try:
            function()
        except BaseException:  # noqa: BLE001, S110
            pass


def from_a_thread(function):
    outcome = []

    def work():
        try:
            function()
        except RuntimeError as error:
            outcome.append(type(error).__name__)

    thread = threading.Thread(target=work)
    thread.start()
    thread.join()
    return outcome


class Meddler:
    """Stands for a number, and calls the function whenever anything looks at it."""

    def __init__(self, function, number=0):
        self.function, self.number = function, number

    def look(self):
        self.function()
        return self.number

    def __str__(self):
        return f"<{self.look()}>"

    def __bool__(self):
        return self.look() != 0

    def __eq__(self, other):
        return self.look() == getattr(other, "number", other)

    def __lt__(self, other):
        return self.look() < getattr(other, "number", other)

    def __gt__(self, other):
        return self.look() > getattr(other, "number", other)

    def __radd__(self, other):
        return other + self.look()

    def __len__(self):
        return self.look()

    def __getitem__(self, index):
        return range(self.look())[index]

    def __iter__(self):
        for item in range(self.number):
            self.function()
            yield item
