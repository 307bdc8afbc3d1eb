"""The record as JSON. Its fields are those of `Record`, after a `format` number."""

import json
from contextlib import suppress
from functools import cache

from pydantic import TypeAdapter, ValidationError

from probgen.errors import Place, ProbgenError
from probgen.record.issued import Record

FORMAT = 1
_OPENING = b'{"format":%d,' % FORMAT


@cache
def _adapter() -> TypeAdapter[Record]:
    return TypeAdapter(Record)


def dump_record(record: Record) -> bytes:
    return _OPENING + _adapter().dump_json(record)[1:] + b"\n"


def load_record(content: bytes, file: str) -> Record:
    def damaged(cause: str) -> ProbgenError:
        return ProbgenError(
            f"the record is damaged: {cause}", Place(file), "Restore it from a copy."
        )

    if content.startswith(_OPENING):
        # Twice as fast as the way below, which finds what is wrong.
        with suppress(ValidationError):
            if (record := _adapter().validate_json(content)).papers:
                return record
    try:
        data = json.loads(content)
    except (ValueError, RecursionError) as error:
        raise damaged(str(error)) from None
    version = data.get("format") if isinstance(data, dict) else None
    if not isinstance(version, int) or version < 1:
        raise damaged("it has no format version")
    if version > FORMAT:
        raise ProbgenError(
            f"the record has format {version}, from a newer probgen; this one reads up to {FORMAT}",
            Place(file),
            "Upgrade probgen.",
        )
    try:
        record = _adapter().validate_python(data)
    except ValidationError as error:
        fault = error.errors()[0]
        raise damaged(f"{'.'.join(map(str, fault['loc']))}: {fault['msg']}") from None
    if not record.papers:
        raise damaged("it holds no papers")
    return record
