"""Messages that are English in the terminal, and in the assignment's language in the results."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from probgen.language import LANGUAGES, Language, phrases


class Message(str):
    """English text that carries its translations, so its maker need not know who will read it.

    Any operation on it as a string gives plain English. Build on it with this module's functions.
    """

    __slots__ = ("wordings",)
    wordings: Mapping[Language, str]

    @classmethod
    def of(cls, worded: Callable[[Language], str]) -> "Message":
        wordings = {language: worded(language) for language in LANGUAGES}
        message = cls(wordings["en"])
        message.wordings = wordings
        return message

    @classmethod
    def __get_pydantic_core_schema__(cls, *_: object) -> Any:
        """Stored with its translations, since `grade --add` lists earlier files' faults again."""
        from pydantic_core import core_schema as schema

        def read(stored: str | dict[str, str]) -> Message:
            if isinstance(stored, str):
                return cls.of(lambda _: stored)
            return cls.of(lambda language: stored.get(language, ""))

        text = schema.str_schema()
        return schema.no_info_after_validator_function(
            read,
            schema.union_schema([text, schema.dict_schema(text, text)]),
            serialization=schema.plain_serializer_function_ser_schema(
                lambda message: getattr(message, "wordings", message)
            ),
        )


NOTHING = Message.of(lambda _: "")


def translated(text: str, language: Language) -> str:
    """Plain text, such as a name, is the same in every language."""
    return text.wordings[language] if isinstance(text, Message) else text


def wording(key: str, /, **fields: object) -> Message:
    """The phrase `<area>.<key>`, with its `{fields}` filled in. A field may be a message."""
    area, name = key.split(".", 1)

    def worded(language: Language) -> str:
        own = {k: v.wordings[language] if isinstance(v, Message) else v for k, v in fields.items()}
        return phrases(area, language)[name].format_map(own)

    return Message.of(worded)


def listed(parts: Iterable[str], joint: str) -> Message:
    texts = list(parts)
    return Message.of(
        lambda language: translated(joint, language).join([translated(t, language) for t in texts])
    )


def sentences(*parts: Message) -> Message:
    """One after another, but for the empty ones."""
    return listed(filter(None, parts), " ")


def number(value: float) -> Message:
    """A limit or points: `32,767` and `3.33`, or `32 767` and `3,33`."""
    english = f"{round(value, 2):,.12g}"
    local = english.replace(",", "\xa0").replace(".", ",")
    return Message.of(lambda language: english if language == "en" else local)
