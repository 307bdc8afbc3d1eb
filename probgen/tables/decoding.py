"""Bytes to text, in whichever encoding a spreadsheet or an editor saved them."""

import codecs
import re
from contextlib import suppress

from probgen.errors import ProbgenError
from probgen.messages import wording

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16, whose mark it starts with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE = 200_000  # bytes or words that are enough to tell code pages apart
# Windows, then Excel's "CSV (MS-DOS)" and "CSV (Macintosh)".
_CYRILLIC_PAGES = ("cp1251", "cp866", "mac_cyrillic")
_BYTE_WORD = re.compile(rb"[A-Za-z\x80-\xff]+")
_HIGH_LETTER = re.compile(rb"[\xb2\xb3\xb5\xc0-\xff]")
_LATIN_LETTER = re.compile(rb"[A-Za-z]")
_CYRILLIC_WORD = re.compile(r"[А-ЯЁІЇЄҐЎ]*[а-яёіїєґў]*")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")


def decode(content: bytes) -> str:
    text = _decoded(content).replace("\ufeff", "").rstrip("\x00\x1a")
    start = text[:4096]
    # A binary file has about 8% of these; one student's stray few must not spoil a table.
    if len(_CONTROL.findall(start)) > max(30, len(start) // 25):
        raise ProbgenError(wording("tables.binary"), fix=wording("tables.binary_fix"))
    return text if text.isascii() else _ungarbled(text)


def _decoded(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return content.decode(encoding, errors="replace")
    start = content[:4096].rstrip(b"\x00")
    if b"\x00" in start:
        for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
            # Latin and Cyrillic letters have these high bytes.
            if high_bytes.count(0) + high_bytes.count(4) > 0.8 * len(high_bytes):
                return content.decode(encoding, errors="replace")
    content = content.removeprefix(codecs.BOM_UTF8)
    with suppress(UnicodeDecodeError):
        return content.decode("utf-8")
    if not _mostly_utf8(content) and b"\xd0\xb0" not in content and b"\xd0\xbe" not in content:
        return content.decode(_code_page(content), errors="replace")
    # Files of two encodings were joined, or one was cut short.
    lines = [(line, _mostly_utf8(line)) for line in content.splitlines(keepends=True)]
    page = _code_page(b"".join(line for line, utf8 in lines if not utf8))
    return "".join(line.decode("utf-8" if utf8 else page, errors="replace") for line, utf8 in lines)


def _mostly_utf8(content: bytes) -> bool:
    text = content.decode("utf-8", errors="replace")
    beyond_ascii = len(text) - len(text.encode("ascii", errors="ignore"))
    return 3 * text.count("\ufffd") <= beyond_ascii


def _code_page(content: bytes) -> str:
    """Cyrillic words are made wholly of high bytes; Western ones have a few among ASCII."""
    found = [word for word in _BYTE_WORD.findall(content) if not word.isascii()][:_SAMPLE]
    western = 0
    for word in found:
        high, latin = len(_HIGH_LETTER.findall(word)), len(_LATIN_LETTER.findall(word))
        if re.match(rb"[\xe0-\xff][A-Z]", word):  # кH, typed on two keyboards
            western -= 1
        elif word in (b"\xd7", b"\xb2", b"\xb3") or (latin and high <= latin + 1):  # × ² ³
            western += high + latin if high else 0
        else:
            western -= len(word) if high or len(word) > 2 else 0
    if western > 0:
        return "cp1252"
    return max(_CYRILLIC_PAGES, key=lambda page: _cyrillic_letters(set(found), page))


def _cyrillic_letters(found: set[bytes], page: str) -> int:
    """How many of the commonest letters stand in well-formed words, read in this code page."""
    parts = (
        part
        for word in found
        for part in re.split("[\xa0’«»“”–—…·№]", word.decode(page, errors="replace"))
    )
    text = "".join(part for part in parts if len(part) > 2 and _CYRILLIC_WORD.fullmatch(part))
    return len(text) + sum(map(text.lower().count, "оаеиінтсрвлк"))


def _ungarbled(text: str) -> str:
    """Undo what Excel does to UTF-8 with no BOM, which it opens in the system's code page."""
    for page in ("cp1251", "cp1252"):
        with suppress(UnicodeError):
            restored = text.encode(page).decode("utf-8")
            # Two honest letters, such as Ві, can pass for one in UTF-8; several pairs cannot.
            if page == "cp1252" or len(re.findall("[а-я]", restored)) > 2:
                return restored.lstrip("\ufeff")
    return text
