"""Checks n sign-up forms typed with mistakes, and counts the reasons for which they are turned down."""

from dataclasses import dataclass

NAMES = ["ana", "BRUNO", "Carla", "davi", "elisa", "FABIO", "Gabi", "heitor"]
DOMAINS = ["school.example", "mail.example", "Club.Example", "work.example", "localhost"]
seed = 1500


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


@dataclass
class Member:
    name: str
    email: str
    age: int


class FormError(Exception):
    pass


def check_digit(digits: str) -> int:
    """The taxpayer number ends in two digits that each follow from those before."""
    total = 0
    weight = len(digits) + 1
    for digit in digits:
        total += int(digit) * weight
        weight -= 1
    return total * 10 % 11 % 10


def type_form() -> str:
    number = f"{rand(1000000000):09d}"
    number += str(check_digit(number))
    number += str(check_digit(number))
    if rand(10) == 0:
        number = number[:10] + str(rand(10))
    if rand(25) == 0:
        number = number[:10]
    cpf = f"{number[:3]}.{number[3:6]}.{number[6:9]}-{number[9:]}"
    name = NAMES[rand(8)]
    email = f"{name}{rand(5000)}@{DOMAINS[rand(5)]}"
    age = str(10 + rand(70))
    if rand(15) == 0:
        age += " years"
    return f" {name} ; {email};{cpf}; {age}"


def read_form(line: str) -> Member:
    fields = line.split(";")
    email = fields[1].strip().lower()
    if "." not in email[email.find("@") + 1 :]:
        raise FormError("bad e-mail address")
    number = fields[2].replace(".", "").replace("-", "")
    if len(number) != 11:
        raise FormError("number of the wrong length")
    for place in (9, 10):
        if check_digit(number[:place]) != int(number[place]):
            raise FormError("wrong check digit")
    age = int(fields[3])
    if age < 16:
        raise FormError("too young")
    return Member(fields[0].strip().capitalize(), email, age)


def main() -> None:
    members: dict[str, Member] = {}
    reasons: dict[str, int] = {}
    for _ in range(int(input())):
        try:
            member = read_form(type_form())
            if member.email in members:
                raise FormError("already a member")
            members[member.email] = member
        except (FormError, ValueError) as error:
            reason = str(error) if isinstance(error, FormError) else "age is not a number"
            reasons[reason] = reasons.get(reason, 0) + 1

    years = 0
    newest = "nobody"
    for member in members.values():
        years += member.age
        newest = f"{member.name} <{member.email}>"
    print(f"{len(members)} members, {years} years in all; the newest is {newest}")
    for reason in sorted(reasons):
        print(f"{reason:<28}{reasons[reason]:>7}")


main()
