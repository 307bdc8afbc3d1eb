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
def phrases(area: str, language: Language) -> dict[str, str]:
    """Every phrase of `templates/text/<area>.yaml`, which holds `key: {en, ru, uk}`."""
    import yaml

    source = (shipped("templates") / "text" / f"{area}.yaml").read_text(encoding="utf-8")
    entries = yaml.load(source, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return {key: words[language] for key, words in entries.items()}


def phrase(key: str, language: Language, /, **fields: object) -> str:
    """The phrase `<area>.<key>`, with its `{fields}` filled in."""
    area, name = key.split(".", 1)
    text = phrases(area, language)[name]
    return text.format(**fields) if fields else text
