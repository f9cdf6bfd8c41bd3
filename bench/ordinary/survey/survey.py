"""Measures how pupils' habits go with their grades, and draws the sample again n times to see how sure that is."""

import math

Pupil = dict[str, float]
PUPILS = 400
HABITS = ["study", "sleep", "screen", "absences"]
seed = 1936


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def about(middle: float, spread: float) -> float:
    """A sum of several draws is close to a bell curve."""
    total = 0.0
    for _ in range(4):
        total = total + rand(1001) / 1000 - 0.5
    return middle + total * spread


def interview() -> Pupil:
    pupil = {"study": about(2, 1), "sleep": about(7.5, 1.5), "screen": about(4, 2), "absences": float(rand(12))}
    pupil["grade"] = about(2 + pupil["study"] + 0.4 * pupil["sleep"] - 0.2 * pupil["screen"] - 0.1 * pupil["absences"], 1.5)
    # Some pupils would rather not say.
    if rand(10) == 0:
        del pupil["screen"]
    return pupil


def mean(values: list[float]) -> float:
    return sum(values) / len(values)


def deviation(values: list[float]) -> float:
    middle = mean(values)
    total = 0.0
    for value in values:
        total += (value - middle) ** 2
    return math.sqrt(total / len(values))


def correlation(pupils: list[Pupil], habit: str) -> float:
    xs, ys = [], []
    for pupil in pupils:
        if habit in pupil:
            xs.append(pupil[habit])
            ys.append(pupil["grade"])
    mean_x, mean_y = mean(xs), mean(ys)
    total = 0.0
    for i in range(len(xs)):
        total += (xs[i] - mean_x) * (ys[i] - mean_y)
    return total / len(xs) / (deviation(xs) * deviation(ys))


def draw_again(pupils: list[Pupil]) -> list[Pupil]:
    return [pupils[rand(len(pupils))] for _ in pupils]


def main() -> None:
    n = int(input())
    pupils = [interview() for _ in range(PUPILS)]
    for habit in HABITS:
        results = sorted(correlation(draw_again(pupils), habit) for _ in range(n))
        low, high = results[n // 40], results[-1 - n // 40]
        print(f"{habit:<9}{correlation(pupils, habit):>7.3f}, 95% from {low:.3f} to {high:.3f}, error {deviation(results):.4f}")


main()
