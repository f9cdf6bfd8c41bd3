"""Follows a flu through a town of n people, who meet at work, in shops and at home, and charts it by the week."""

from dataclasses import dataclass

WEEKS = 30
seed = 1918


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


@dataclass
class Person:
    age: int
    home: int
    work: int
    state: str = "healthy"
    days: int = 0
    infected: int = 0


def make_town(size: int) -> list[Person]:
    people = []
    for i in range(size):
        person = Person(rand(90), rand(size // 3), rand(size // 12))
        if i % 100 == 0:
            person.state, person.days = "sick", 5
        people.append(person)
    return people


def mingle(rooms: list[list[Person]], risk: int) -> None:
    for room in rooms:
        for person in room:
            if person.state != "sick":
                continue
            for other in room:
                if other.state == "healthy" and rand(1000) < risk:
                    other.state, other.days = "incubating", 2 + rand(3)
                    person.infected += 1


def sleep(person: Person) -> None:
    if person.state == "healthy":
        return
    person.days -= 1
    if person.days > 0:
        return
    if person.state == "incubating":
        person.state, person.days = "sick", 3 + person.age // 20
    elif person.state == "sick":
        person.state, person.days = "immune", 40 + rand(60)
    else:
        person.state = "healthy"


def live_a_day(people: list[Person], weekend: bool) -> None:
    homes: list[list[Person]] = [[] for _ in range(len(people) // 3)]
    places: list[list[Person]] = [[] for _ in range(len(people) // 12)]
    for person in people:
        homes[person.home].append(person)
        if person.state == "sick" and rand(2) == 0:
            continue
        places[rand(len(places)) if weekend or person.age >= 65 else person.work].append(person)
    mingle(places, 35)
    mingle(homes, 90)
    for person in people:
        sleep(person)


def main() -> None:
    n = int(input())
    town = make_town(n)
    for week in range(1, WEEKS + 1):
        for day in range(7):
            live_a_day(town, day >= 5)
        counts = {"healthy": 0, "incubating": 0, "sick": 0, "immune": 0}
        for person in town:
            counts[person.state] += 1
        print(f"week {week:>2}{counts['sick']:>7} sick{counts['immune']:>7} immune |{'#' * (counts['sick'] * 100 // n)}")
    worst = max(town, key=lambda it: it.infected)
    print(f"someone aged {worst.age} passed it on {worst.infected} times")


main()
