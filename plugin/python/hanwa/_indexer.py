"""Adds records and files to a database."""

import warnings
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from os import PathLike
from types import TracebackType
from typing import Literal, Self, TypeAlias

from . import _hanwa
from ._record import json_of

_Path: TypeAlias = str | PathLike[str]
_Config: TypeAlias = _hanwa.Options | _Path | None
_Language: TypeAlias = Literal["ko", "ja", "auto"] | None


@dataclass(frozen=True)
class IndexReport:
    """What `add_files` or `reindex` has done."""

    document_count: int
    unchanged_file_count: int
    passed_over_file_count: int
    faults: list[str]
    passed_over: dict[str, int]


def _warn_of_faults(report: IndexReport) -> IndexReport:
    if report.faults:
        more = f" (and {len(report.faults) - 1} more)" if len(report.faults) > 1 else ""
        warnings.warn(f"hanwa: {report.faults[0]}{more}", stacklevel=3)
    return report


class Indexer:
    """The one writer of a database, which it makes if need be.

    Without `config` it uses the one that the database records. A `with` block commits on a clean
    exit, and drops what is not committed on an exception.
    """

    def __init__(
        self,
        path: _Path,
        config: _Config = None,
        *,
        language: _Language = None,
        threads: int = 0,
        shards: int = 0,
        bulk_load: bool = True,
    ) -> None:
        self._indexer = _hanwa._Indexer(path, config, language, threads, shards, bulk_load)
        self._is_open = True
        for warning in self._indexer.warnings():
            warnings.warn(f"hanwa: {warning}", stacklevel=2)

    def add(self, record: Mapping[str, object]) -> str:
        """Adds a record, in place of any with its id, and returns the id."""
        return self._indexer.add(json_of(record))

    def add_files(
        self,
        inputs: Iterable[_Path] | _Path,
        *,
        format: str = "",
        encoding: str = "",
        prune: bool = False,
    ) -> IndexReport:
        """Adds files and folders. What cannot be read is in the report, and gives a warning."""
        paths = [inputs] if isinstance(inputs, str | PathLike) else list(inputs)
        return _warn_of_faults(
            IndexReport(*self._indexer.add_files(paths, format, encoding, prune))
        )

    def remove(self, id: str | int) -> bool:
        """False if no document has the id."""
        return self._indexer.remove(str(id))

    def commit(self) -> None:
        """Makes all changes lasting, and shows them to searchers."""
        self._indexer.commit()

    def close(self) -> None:
        """Commits, and lets go of the database."""
        self._end(commits=True)

    @staticmethod
    def reindex(
        path: _Path,
        config: _Config = None,
        *,
        language: _Language = None,
        threads: int = 0,
        shards: int = 0,
        bulk_load: bool = True,
    ) -> IndexReport:
        """Builds a database again from its stored records, and swaps the result in."""
        return _warn_of_faults(
            IndexReport(*_hanwa._reindex(path, config, language, threads, shards, bulk_load))
        )

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        self._end(commits=error is None)

    def _end(self, *, commits: bool) -> None:
        try:
            if commits and self._is_open:
                self._indexer.commit()
        finally:
            self._is_open = False
            self._indexer.discard()
