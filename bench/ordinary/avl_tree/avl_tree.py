"""A balanced search tree takes n random insertions and removals."""
from typing import Any, TypedDict


class Node(TypedDict):
    key: int
    height: int
    left: Any
    right: Any


seed = 42


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def height(node: "Node | None") -> int:
    if node is None:
        return 0
    return node["height"]


def update(node: Node) -> None:
    node["height"] = 1 + max(height(node["left"]), height(node["right"]))


def rotate_right(node: Node) -> Node:
    top: Node = node["left"]
    node["left"] = top["right"]
    top["right"] = node
    update(node)
    update(top)
    return top


def rotate_left(node: Node) -> Node:
    top: Node = node["right"]
    node["right"] = top["left"]
    top["left"] = node
    update(node)
    update(top)
    return top


def balance(node: Node) -> Node:
    update(node)
    lean = height(node["left"]) - height(node["right"])
    if lean > 1:
        if height(node["left"]["left"]) < height(node["left"]["right"]):
            node["left"] = rotate_left(node["left"])
        return rotate_right(node)
    if lean < -1:
        if height(node["right"]["right"]) < height(node["right"]["left"]):
            node["right"] = rotate_right(node["right"])
        return rotate_left(node)
    return node


def insert(node: Any, key: int) -> Node:
    if node is None:
        return {"key": key, "height": 1, "left": None, "right": None}
    if key < node["key"]:
        node["left"] = insert(node["left"], key)
    elif key > node["key"]:
        node["right"] = insert(node["right"], key)
    return balance(node)


def remove(node: Any, key: int) -> Any:
    if node is None:
        return None
    if key < node["key"]:
        node["left"] = remove(node["left"], key)
    elif key > node["key"]:
        node["right"] = remove(node["right"], key)
    elif node["left"] is None:
        return node["right"]
    elif node["right"] is None:
        return node["left"]
    else:
        after = node["right"]
        while after["left"] is not None:
            after = after["left"]
        node["key"] = after["key"]
        node["right"] = remove(node["right"], after["key"])
    return balance(node)


def total(node: "Node | None") -> int:
    if node is None:
        return 0
    return total(node["left"]) + node["key"] + total(node["right"])


def main() -> None:
    n = int(input())
    root = None
    for i in range(n):
        key = rand(50000)
        if rand(3) == 0:
            root = remove(root, key)
        else:
            root = insert(root, key)
    print(height(root), total(root))


main()
