"""A document as a dictionary of fields, and its JSON form."""

import datetime
import decimal
import json
from collections.abc import Mapping
from typing import Any

from ._hanwa import Error


class Record(dict[str, Any]):
    """What a hit holds. `Indexer.add` takes any mapping too."""

    @classmethod
    def from_json(cls, text: str | bytes) -> "Record":
        """Raises `Error` unless `text` is one JSON object."""
        try:
            fields = json.loads(text, strict=False)
        except ValueError as error:
            raise Error(f"not valid JSON: {error}") from None
        if not isinstance(fields, dict):
            raise Error("expected a JSON object")
        return cls(fields)

    def to_json(self) -> str:
        return json_of(self)


def _plain_value(value: object) -> object:
    if isinstance(value, datetime.date):
        return value.isoformat()
    if isinstance(value, decimal.Decimal):
        return str(value)
    if isinstance(value, Mapping):
        return dict(value)
    raise TypeError(f"a record cannot hold a value of type {type(value).__name__}")


_ENCODER = json.JSONEncoder(
    ensure_ascii=False, allow_nan=False, separators=(",", ":"), default=_plain_value
)


def json_of(record: Mapping[str, object]) -> str:
    # Half of a surrogate pair has no UTF-8, so it stays an escape.
    return _ENCODER.encode(record).encode("utf-8", "backslashreplace").decode()
