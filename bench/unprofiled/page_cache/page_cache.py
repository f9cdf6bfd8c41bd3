"""Serves n requests from caches of four sizes. A doubly linked list tells which page has gone unused for longest."""

from __future__ import annotations

seed = 4096


def rand(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


class Node:
    def __init__(self, page: int) -> None:
        self.page = page
        self.changed = False
        self.prev: Node | None = None
        self.next: Node | None = None


class Cache:
    def __init__(self, capacity: int) -> None:
        self.capacity = capacity
        self.nodes: dict[int, Node] = {}
        self.first: Node | None = None
        self.last: Node | None = None
        self.hits = 0
        self.saved = 0

    def unlink(self, node: Node) -> None:
        if node.prev is None:
            self.first = node.next
        else:
            node.prev.next = node.next
        if node.next is None:
            self.last = node.prev
        else:
            node.next.prev = node.prev

    def push_front(self, node: Node) -> None:
        node.prev, node.next = None, self.first
        if self.first is None:
            self.last = node
        else:
            self.first.prev = node
        self.first = node

    def request(self, page: int, writing: bool) -> None:
        node = self.nodes.get(page)
        if node is not None:
            self.hits += 1
            self.unlink(node)
        else:
            oldest = self.last
            if oldest is not None and len(self.nodes) == self.capacity:
                self.unlink(oldest)
                del self.nodes[oldest.page]
                if oldest.changed:
                    self.saved += 1
            node = self.nodes[page] = Node(page)
        if writing:
            node.changed = True
        self.push_front(node)

    def recent_pages(self) -> list[int]:
        pages: list[int] = []
        node = self.first
        while node is not None and len(pages) < 5:
            pages.append(node.page)
            node = node.next
        return pages


def main() -> None:
    n = int(input())
    for capacity in (16, 128, 1024, 8192):
        cache = Cache(capacity)
        page = 0
        for _ in range(n):
            # Readers mostly stay near where they are, or go back to a popular page.
            choice = rand(10)
            if choice < 5:
                page = abs(page + rand(7) - 3)
            elif choice < 9:
                page = rand(1 + rand(300)) * 100
            else:
                page = rand(1000000)
            cache.request(page, rand(4) == 0)
        print(f"{capacity} pages: {cache.hits} hits, {cache.saved} saved to disk, latest {cache.recent_pages()}")


main()
