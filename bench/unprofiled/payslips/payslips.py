"""Works out a month's pay for n workers from their clock cards, lays out each payslip, and prints the best paid one."""

from dataclasses import dataclass

JOBS = [("cook", 1850), ("driver", 2210), ("nurse", 3475), ("engineer", 7120)]
BANDS = [(466000, 27), (375000, 22), (282000, 15), (225000, 7)]
WIDTH = 44
seed = 1943


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


@dataclass
class Item:
    label: str
    cents: int


def money(cents: int) -> str:
    """Amounts are in cents, so that the sums are exact."""
    whole, part = divmod(abs(cents), 100)
    return ("R$ -" if cents < 0 else "R$ ") + f"{whole:,}".replace(",", ".") + f",{part:02d}"


def clock(minutes: int) -> str:
    return f"{minutes // 60:02d}:{minutes % 60:02d}"


def income_tax(pay: int) -> int:
    tax = 0
    for above, percent in BANDS:
        if pay > above:
            tax += (pay - above) * percent // 100
            pay = above
    return tax


def work_out(rate: int) -> list[Item]:
    normal = extra = 0
    for _ in range(22):
        worked = 420 + rand(150)
        normal += min(worked, 480)
        extra += max(worked - 480, 0)
    wages, overtime = normal * rate // 60, extra * rate // 40
    pension = min((wages + overtime) * 11 // 100, 90000)
    items = [
        Item("Hours " + clock(normal), wages),
        Item("Overtime " + clock(extra), overtime),
        Item("Pension", -pension),
        Item("Income tax", -income_tax(wages + overtime - pension)),
    ]
    if rand(3) == 0:
        items.append(Item("Bus pass", -(wages * 6 // 100)))
    return items


def net_pay(items: list[Item]) -> int:
    return sum(item.cents for item in items)


def row(label: str, amount: str) -> str:
    return f"| {label} {'.' * (WIDTH - 6 - len(label) - len(amount))} {amount} |"


def lay_out(number: int, title: str, items: list[Item]) -> str:
    rule = "+" + "-" * (WIDTH - 2) + "+"
    heading = f"| Worker {number:06d}{title.upper():>27} |"
    rows = [row(item.label, money(item.cents)) for item in items]
    return "\n".join([rule, heading, rule, *rows, rule, row("Net pay", money(net_pay(items))), rule])


def main() -> None:
    totals: dict[str, int] = {}
    printed = best_pay = 0
    best_slip = ""
    for number in range(1, int(input()) + 1):
        title, rate = JOBS[rand(len(JOBS))]
        items = work_out(rate)
        slip, pay = lay_out(number, title, items), net_pay(items)
        printed += len(slip)
        totals[title] = totals.get(title, 0) + pay
        if pay > best_pay:
            best_pay, best_slip = pay, slip
    print(best_slip)
    for title, total in totals.items():
        print(row(title, money(total)))
    print(f"{printed} characters of payslips")


main()
