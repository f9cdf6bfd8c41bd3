"""A tree-walking interpreter runs a small program that sums greatest common divisors up to n."""
from typing import Any

Node = dict[str, Any]


def num(value: int) -> Node:
    return {"kind": "num", "value": value}


def var(name: str) -> Node:
    return {"kind": "var", "name": name}


def binary(op: str, left: Node, right: Node) -> Node:
    return {"kind": "binary", "op": op, "left": left, "right": right}


def assign(name: str, value: Node) -> Node:
    return {"kind": "assign", "name": name, "value": value}


def evaluate(node: Node, env: dict[str, int]) -> int:
    kind = node["kind"]
    if kind == "num":
        value: int = node["value"]
        return value
    if kind == "var":
        return env[node["name"]]
    left = evaluate(node["left"], env)
    right = evaluate(node["right"], env)
    op = node["op"]
    if op == "+":
        return left + right
    elif op == "*":
        return left * right
    elif op == "%":
        return left % right
    elif op == "<":
        return 1 if left < right else 0
    return 1 if left == right else 0


def execute(statements: list[Node], env: dict[str, int]) -> None:
    for node in statements:
        kind = node["kind"]
        if kind == "assign":
            env[node["name"]] = evaluate(node["value"], env)
        elif kind == "if":
            if evaluate(node["test"], env) != 0:
                execute(node["then"], env)
            elif node["else"] is not None:
                execute(node["else"], env)
        elif kind == "while":
            while evaluate(node["test"], env) != 0:
                execute(node["body"], env)
        else:
            print(node["label"], evaluate(node["value"], env))


def build(n: int) -> list[Node]:
    step = [assign("rest", binary("%", var("a"), var("b"))), assign("a", var("b")), assign("b", var("rest"))]
    count = [assign("coprime", binary("+", var("coprime"), num(1)))]
    add = [assign("total", binary("+", var("total"), var("a")))]
    body = [assign("a", binary("+", binary("*", var("i"), num(7919)), num(13)))]
    body.append(assign("b", binary("+", binary("%", var("i"), num(1000)), num(1))))
    body.append({"kind": "while", "test": binary("<", num(0), var("b")), "body": step})
    body.append({"kind": "if", "test": binary("==", var("a"), num(1)), "then": count, "else": None})
    body.append({"kind": "if", "test": binary("<", var("a"), num(2)), "then": [], "else": add})
    body.append(assign("i", binary("+", var("i"), num(1))))
    program = [assign("i", num(0)), assign("total", num(0)), assign("coprime", num(0))]
    program.append({"kind": "while", "test": binary("<", var("i"), num(n)), "body": body})
    program.append({"kind": "print", "label": "total", "value": var("total")})
    program.append({"kind": "print", "label": "coprime", "value": var("coprime")})
    return program


def main() -> None:
    n = int(input())
    execute(build(n), {})


main()
