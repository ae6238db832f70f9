"""Korean and Japanese analysis, and search with Xapian.

`Indexer`, `Searcher` and `Analyzer` stand alone. `TermGenerator`, `QueryParser` and `Highlighter`
work with the objects of the `xapian` module. Offsets index the `str` that was given.
"""

from ._hanwa import (
    Analysis,
    Analyzer,
    ChosenText,
    ConfigError,
    DatabaseError,
    DictionaryError,
    Eojeol,
    Error,
    Highlighter,
    Options,
    Passage,
    QueryError,
    QueryParser,
    TermGenerator,
    Token,
    Weight,
    __version__,
    dictionary_warnings,
    load_config,
    open_database,
    parse_config,
    record_options,
    recorded_options,
)
from ._indexer import Indexer, IndexReport
from ._record import Record
from ._searcher import Results, Searcher, SearchHit

__all__ = [
    "Analysis",
    "Analyzer",
    "ChosenText",
    "ConfigError",
    "DatabaseError",
    "DictionaryError",
    "Eojeol",
    "Error",
    "Highlighter",
    "IndexReport",
    "Indexer",
    "Options",
    "Passage",
    "QueryError",
    "QueryParser",
    "Record",
    "Results",
    "SearchHit",
    "Searcher",
    "TermGenerator",
    "Token",
    "Weight",
    "__version__",
    "dictionary_warnings",
    "load_config",
    "open_database",
    "parse_config",
    "record_options",
    "recorded_options",
]
