"""Searches what an `Indexer` has written, with all that a search page needs."""

import warnings
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from os import PathLike

from . import _hanwa
from ._record import Record


@dataclass(frozen=True)
class SearchHit:
    id: str
    score: float
    record: Record
    snippet: str
    snippet_html: str
    """The snippet escaped, with the query's words in `<mark>`."""


@dataclass(frozen=True)
class Results:
    total: int
    hits: list[SearchHit]
    facets: dict[str, dict[str, int]]
    """For each field that was asked for, the number of hits with each value, commonest first."""
    relaxed: bool = False
    """The query found nothing, and all this is for a looser one."""
    suggestion: str | None = None
    """Where the query found nothing: one with mistyped words corrected, which finds something."""


def _listed(items: Iterable[str] | str) -> list[str]:
    return [items] if isinstance(items, str) else list(items)


class Searcher:
    """Sets itself up from the database, and each search sees all that was committed before it."""

    def __init__(self, path: str | PathLike[str]) -> None:
        self._searcher = _hanwa._Searcher(path)
        for warning in self._searcher.warnings():
            warnings.warn(f"hanwa: {warning}", stacklevel=2)

    def search(
        self,
        query: str,
        limit: int = 10,
        offset: int = 0,
        *,
        filters: Iterable[str] | str = (),
        sort: Iterable[str] | str = (),
        facets: Iterable[str] | str = (),
        weights: Mapping[str, float] | None = None,
        any: bool = False,
        partial: bool = False,
        relax: bool = False,
        suggest: bool = True,
    ) -> Results:
        """Raises `QueryError` for a query that cannot be read, or a field that cannot be used."""
        if limit < 0 or offset < 0:
            raise ValueError("limit and offset cannot be negative")
        settings = _hanwa._SearchSettings()
        settings.limit, settings.offset = limit, offset
        settings.filters = _listed(filters)
        settings.sort = _listed(sort)
        settings.facets = _listed(facets)
        settings.weights = dict(weights or {})
        settings.any, settings.partial = any, partial
        settings.relax, settings.suggest = relax, suggest
        total, hits, counts, relaxed, suggestion = self._searcher.search(query, settings)
        return Results(
            total,
            [
                SearchHit(name, score, Record.from_json(stored), snippet, snippet_html)
                for name, score, stored, snippet, snippet_html in hits
            ],
            {field: dict(Counter(values).most_common()) for field, values in counts.items()},
            relaxed,
            suggestion,
        )
