// Takes the Korean and Japanese out of a query, so that the stock parser can read its syntax.
//
// Xapian's parser has no hook for a tokenizer. Each run of text that needs analysis is therefore
// replaced by a placeholder word, and the parsed tree is rewritten afterwards.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "text/normalizer.h"

namespace hanwa::query {

/// The text that one placeholder stands for.
struct Run {
  enum class Kind : std::uint8_t { word, phrase, wildcard, partial };

  std::string text;
  Kind kind = Kind::word;
  bool wants_synonyms = false;  ///< It had a `~` before it.
  std::string source;           ///< As typed, with its quotes or its `*`.
  /// The words beside a Korean one, with the spaces between, up to any syntax.
  std::string before;
  std::string after;
};

struct MaskedQuery {
  std::string text;  ///< For the stock parser.
  std::vector<Run> runs;
  std::string marker;  ///< Starts each placeholder, and occurs nowhere else.

  /// It starts with a digit, which keeps the stock parser from stemming it.
  std::string placeholder(std::size_t index) const { return marker + std::to_string(index); }
};

struct Syntax {
  enum class Value : std::uint8_t {
    analysed,  ///< free text
    verbatim,  ///< a boolean filter, or text for a `FieldProcessor`
  };

  std::map<std::string, Value, std::less<>> fields;
  bool has_ranges = false;
  /// Xapian's own wildcards score each shard by itself, so over several all are expanded here.
  bool has_shards = false;
  /// True for words that have synonyms, which need a placeholder in any script.
  std::function<bool(std::string_view)> has_synonyms;
};

/// `flags` are the parser's. The text left in place is normalised too: ＵＳＢ becomes USB.
MaskedQuery mask(std::string_view query, unsigned flags, const Syntax& syntax,
                 Normalizer& normalizer);

}  // namespace hanwa::query
