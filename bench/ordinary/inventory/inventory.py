"""A shop with n products loads its stock from JSON each day of a month, serves orders, restocks and saves it."""

import json
from typing import TypedDict

CATEGORIES = ["tools", "garden", "kitchen", "toys", "paper"]
seed = 555


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


class Product(TypedDict):
    code: str
    category: str
    price: float
    stock: dict[str, int]


def new_product(number: int) -> Product:
    return {
        "code": f"P{number}",
        "category": CATEGORIES[rand(5)],
        "price": (100 + rand(9900)) / 100,
        "stock": {"shelf": rand(20), "depot": rand(60)},
    }


def main() -> None:
    n = int(input())
    saved = json.dumps([new_product(i) for i in range(n)])
    revenue = dict.fromkeys(CATEGORIES, 0.0)
    refused = 0
    restocked = 0
    for _day in range(30):
        products: list[Product] = json.loads(saved)
        by_code = {product["code"]: product for product in products}

        for _sale in range(n * 4):
            code = f"P{rand(n + 5)}"
            amount = 1 + rand(6)
            if code not in by_code:
                refused += 1
                continue
            product = by_code[code]
            stock = product["stock"]
            if stock["shelf"] < amount:
                moved = min(stock["depot"], 12)
                stock["depot"] -= moved
                stock["shelf"] += moved
            if stock["shelf"] < amount:
                refused += 1
            else:
                stock["shelf"] -= amount
                revenue[product["category"]] += amount * product["price"]

        for product in products:
            if product["stock"]["shelf"] + product["stock"]["depot"] < 15:
                product["stock"]["depot"] += 40
                restocked += 1
        saved = json.dumps(products)

    for category, total in revenue.items():
        print(f"{category:<8}{total:>14.2f}")
    print(f"{refused} orders refused, {restocked} products restocked")


main()
