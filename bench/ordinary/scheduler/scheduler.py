"""Plans n projects whose tasks wait for one another. Whoever is free takes the most urgent task that is ready."""

from __future__ import annotations

seed = 2024


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


class Task:
    def __init__(self, hours: int, urgency: int) -> None:
        self.hours = hours
        self.urgency = urgency
        self.waits_for = 0
        self.unlocks: list[int] = []


class Worker:
    def __init__(self, name: str) -> None:
        self.name = name
        self.task: Task | None = None
        self.free_at = 0
        self.hours = 0


def new_project(size: int) -> list[Task]:
    tasks: list[Task] = []
    for number in range(size):
        task = Task(1 + rand(16), rand(10))
        if number > 5:
            for _ in range(rand(4)):
                earlier = tasks[rand(number)]
                if number not in earlier.unlocks:
                    earlier.unlocks.append(number)
                    task.waits_for += 1
        tasks.append(task)
    return tasks


def take_most_urgent(ready: list[Task]) -> Task:
    best = 0
    for i in range(1, len(ready)):
        if ready[i].urgency > ready[best].urgency:
            best = i
    return ready.pop(best)


def plan(tasks: list[Task], team: list[Worker]) -> int:
    ready = [task for task in tasks if task.waits_for == 0]
    clock = 0
    left = len(tasks)
    while left > 0:
        endings = []
        for worker in team:
            if worker.task is None and ready:
                worker.task = take_most_urgent(ready)
                worker.free_at = clock + worker.task.hours
            if worker.task is not None:
                endings.append(worker.free_at)
        clock = min(endings)
        for worker in team:
            if worker.task is not None and worker.free_at == clock:
                for number in worker.task.unlocks:
                    tasks[number].waits_for -= 1
                    if tasks[number].waits_for == 0:
                        ready.append(tasks[number])
                worker.hours += worker.task.hours
                worker.task = None
                left -= 1
    return clock


def main() -> None:
    n = int(input())
    team = [Worker(name) for name in ["Ana", "Bruno", "Carla", "Davi", "Elisa"]]
    total = 0
    for _ in range(n):
        total += plan(new_project(40 + rand(120)), team)
    print(f"{n} projects took {total} hours")
    for worker in team:
        print(f"{worker.name:<6} worked {worker.hours} hours")


main()
