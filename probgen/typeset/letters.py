"""Greek letters by name, and the italic alphabets of Unicode."""

from string import ascii_lowercase, ascii_uppercase

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "varsigma sigma tau upsilon phi chi psi omega"
)
_SMALL = {name: chr(ord("α") + place) for place, name in enumerate(_NAMES.split())}
GREEK = _SMALL | {name.title(): letter.upper() for name, letter in _SMALL.items()}
GREEK |= {"eps": "ε", "varepsilon": "ε", "varphi": "φ", "vartheta": "ϑ"}

_ITALIC = {
    ord(letter): start + place
    for alphabet, start in (
        (ascii_uppercase, 0x1D434),
        (ascii_lowercase, 0x1D44E),
        ("".join(_SMALL.values()), 0x1D6FC),
    )
    for place, letter in enumerate(alphabet)
} | {ord("h"): 0x210E, ord("ϑ"): 0x1D717, ord("ϕ"): 0x1D719}  # Italic h is Planck's constant.


def slanted(text: str) -> str:
    """The characters that print `text` in italics, since the font has one style only."""
    return text.translate(_ITALIC)
