"""Random choices that are the same on every machine and every Python version."""

from collections import Counter
from collections.abc import Hashable, Sequence
from hashlib import shake_256
from typing import TypeVar

Item = TypeVar("Item")
Counted = TypeVar("Counted", bound=Hashable)


class Stream:
    """The SHAKE-256 digest of a key, read eight bytes at a time.

    Issued variants hang on this: a change here moves every seed's givens.
    """

    def __init__(self, *key: object) -> None:
        self._key = "\x1f".join(map(str, key)).encode()
        self._blocks = 0
        self._waiting: list[int] = []

    def below(self, limit: int) -> int:
        if not self._waiting:
            digest = shake_256(b"%b\x1e%d" % (self._key, self._blocks)).digest(256)
            self._waiting = [int.from_bytes(digest[i : i + 8], "big") for i in range(0, 256, 8)]
            self._blocks += 1
        return self._waiting.pop() % limit

    def pick(self, items: Sequence[Item]) -> Item:
        return items[self.below(len(items))] if len(items) > 1 else items[0]

    def pick_evenly(
        self, items: Sequence[Counted], used: Counter[Counted], slack: int = 0
    ) -> Counted:
        """One of the least used items, or of those within `slack` uses of them."""
        least = min(used[item] for item in items)
        return self.pick([item for item in items if used[item] <= least + slack])

    def shuffled(self, items: Sequence[Item]) -> list[Item]:
        rest = list(items)
        return [rest.pop(self.below(len(rest))) for _ in items]
