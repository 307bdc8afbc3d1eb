"""Text reduced to what a person means by it, for comparing names and headings."""

import re
import unicodedata

_APOSTROPHES = "'’‘ʼʹ`´′\"″"
_INVISIBLE = "\u00ad\u200b\u200e\u200f\u202a\u202b\u202c\u2060\ufeff"
_JOINERS = "\u200c\u200d"  # invisible too, but part of how some names are spelt
_VISIBLE = str.maketrans("", "", _INVISIBLE)
_DROPPED = str.maketrans("", "", _APOSTROPHES + _INVISIBLE + _JOINERS)
_LATIN, _CYRILLIC = "abcehiïkmoptxyë", "авсеніїкмортхуе"
_AS_CYRILLIC = str.maketrans(_LATIN, _CYRILLIC)
_AS_LATIN = str.maketrans(_CYRILLIC[:-1], _LATIN[:-1])
_WORD = re.compile(r"[^\W_]+")
_CYRILLIC_LETTER = re.compile("[\u0400-\u04ff]")


def tidy(text: str) -> str:
    """The text with single spaces, composed letters and nothing invisible."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_VISIBLE))
    return " ".join(text.split())


def words(text: str) -> list[str]:
    """Its words in lower case, with no apostrophes, and with е for ё."""
    text = text.translate(_DROPPED)
    if text.isascii():
        return _WORD.findall(text.lower())
    text = unicodedata.normalize("NFKC", text).casefold().replace("ё", "е")
    # A Latin letter inside a Cyrillic word stands for the letter that it looks like.
    return [
        word.translate(_AS_CYRILLIC) if is_cyrillic(word) else word for word in _WORD.findall(text)
    ]


def fold(text: str) -> str:
    return " ".join(words(text))


def fold_code(text: str) -> str:
    """A paper's code or a group's name, whichever keyboard and punctuation it was typed with."""
    return "".join(words(text)).translate(_AS_LATIN)


def is_cyrillic(text: str) -> bool:
    return _CYRILLIC_LETTER.search(text) is not None
