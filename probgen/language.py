"""The languages of the documents, and probgen's own phrases in each."""

from functools import cache
from typing import Literal

from probgen.errors import ProbgenError, suggest
from probgen.resources import shipped

Language = Literal["en", "ru", "uk"]
LANGUAGES: tuple[Language, ...] = ("en", "ru", "uk")


def language_of(code: str) -> Language:
    for language in LANGUAGES:
        if language == code:
            return language
    raise ProbgenError(f"'{code}' is not a language of probgen", fix=suggest(code, LANGUAGES))


@cache
def _entries(area: str) -> dict[str, dict[str, str]]:
    import yaml

    source = (shipped("templates") / "text" / f"{area}.yaml").read_text(encoding="utf-8")
    return dict(yaml.load(source, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))


@cache
def phrases(area: str, language: Language) -> dict[str, str]:
    """Every phrase of `templates/text/<area>.yaml`, which holds `key: {en, ru, uk}`."""
    return {key: words[language] for key, words in _entries(area).items()}


def phrase(key: str, language: Language, /, **fields: object) -> str:
    """The phrase `<area>.<key>`, with its `{fields}` filled in."""
    area, name = key.split(".", 1)
    text = phrases(area, language)[name]
    return text.format(**fields) if fields else text
