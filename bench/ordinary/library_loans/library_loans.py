"""Reports on a year of n loans at each of ten libraries: the longest loan, and who owes the most in fines."""

from __future__ import annotations

from dataclasses import dataclass

MONTH_STARTS = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334]
seed = 1822


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


@dataclass
class Loan:
    id: int
    reader: str
    taken: str
    returned: str | None = None
    days: int = 0


@dataclass
class Reader:
    name: str
    loans: int = 0
    fine: float = 0.0


def day_of_year(date: str) -> int:
    day, month = date.split("/")
    return MONTH_STARTS[int(month) - 1] + int(day)


def record_loans(count: int) -> list[Loan]:
    loans = []
    for number in range(count):
        month = 1 + rand(11)
        loan = Loan(number, f"reader{rand(500)}", f"{1 + rand(28):02d}/{month:02d}")
        if rand(20) > 0:
            loan.returned = f"{1 + rand(28):02d}/{month + 1:02d}"
        loans.append(loan)
    return loans


def report(loans: list[Loan]) -> None:
    readers: dict[str, Reader] = {}
    for loan in loans:
        last_day = 365 if loan.returned is None else day_of_year(loan.returned)
        loan.days = last_day - day_of_year(loan.taken)
        if loan.reader not in readers:
            readers[loan.reader] = Reader(loan.reader)
        reader = readers[loan.reader]
        reader.loans += 1
        if loan.days > 21:
            reader.fine += (loan.days - 21) * 0.25

    loans.sort(key=lambda it: it.days, reverse=True)
    longest, median = loans[0], loans[len(loans) // 2]
    print(f"longest: loan {longest.id}, taken on {longest.taken}, {longest.days} days; median {median.days} days")

    for reader in sorted(readers.values(), key=lambda it: (-it.fine, it.name))[:2]:
        print(f"  {reader.name:<10}{reader.loans:>5}{reader.fine:>10.2f}")


def main() -> None:
    n = int(input())
    for _ in range(10):
        report(record_loans(n))


main()
