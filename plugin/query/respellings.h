// The other ways in which documents write the letters, digits and numbers of a query.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "query/query_analysis.h"

namespace hanwa::query {

/// Says that the tokens from `first` up to before `last` may stand in a document as `terms`.
struct Respelling {
  std::size_t first;
  std::size_t last;
  std::vector<std::string> terms;
  std::string required;  ///< a term that the document must have too, or ""
  std::string excluded;  ///< one that it must lack, or ""
};

/// Whether a term is worth asking for.
using HasTerm = std::function<bool(const std::string&)>;

/// False for text that has no respellings, without the cost of analysing it.
bool may_be_respelt(std::u32string_view text);

/// `tokens` are those of `block`. Only terms that pass `has_term` are used.
std::vector<Respelling> respellings_of(const AnalyzedBlock& block,
                                       std::span<const QueryToken> tokens, const HasTerm& has_term);

}  // namespace hanwa::query
