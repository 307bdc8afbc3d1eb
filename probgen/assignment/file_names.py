"""File names that every system accepts, and that differ by more than case."""

import re
import unicodedata
from collections.abc import Iterable
from hashlib import sha256

_LONGEST = 60  # characters; leaves room in a Windows path
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)


class FileNames:
    def __init__(self, taken: Iterable[str] = ()) -> None:
        self._taken = {_folded(name) for name in taken}

    def give(self, id: str) -> str:
        """A file name, without its ending, for this id and no other."""
        safe = re.sub(r"[^\w@.+-]+", "_", unicodedata.normalize("NFKC", id))
        safe = re.sub(r"\.{2,}", "_", safe)[:_LONGEST].lstrip("._+@-").rstrip("._") or "student"
        # A letter may take four bytes, and file systems count bytes.
        safe = safe.encode()[:180].decode(errors="ignore")
        if _DEVICE.match(safe):
            safe = f"id-{safe}"
        name, digest = safe, id
        while _folded(name) in self._taken:
            digest = sha256(digest.encode()).hexdigest()
            name = f"{safe}-{digest[:6]}"
        self._taken.add(_folded(name))
        return name


def _folded(name: str) -> str:
    return name.upper().casefold()
