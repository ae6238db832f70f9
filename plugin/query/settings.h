// What the stock parser was told and has no getters for.
#pragma once

#include <xapian.h>

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "database/term_limit.h"
#include "query/query_analysis.h"

namespace hanwa::query {

struct ExpansionLimit {
  Xapian::termcount count;  ///< 0 for no limit
  int type;
};

enum class FieldKind : std::uint8_t {
  text,
  processed_text,  ///< Its words go to a `FieldProcessor`.
  filter,
};

struct WordMemo;

struct Settings {
  std::map<std::string, FieldKind, std::less<>> fields;
  std::vector<std::string> text_prefixes = {""};  ///< The first is that of the parse under way.
  std::vector<Xapian::RangeProcessor*> range_processors;
  Xapian::Stem stemmer;
  Xapian::QueryParser::stem_strategy stemming = Xapian::QueryParser::STEM_SOME;
  const Xapian::Stopper* stopper = nullptr;
  bool uses_stopper = true;
  std::optional<Xapian::Database> database;
  bool has_stock_documents = false;  ///< It has some, and the parser accepts them.
  ExpansionLimit wildcard_limit{0, Xapian::Query::WILDCARD_LIMIT_ERROR};
  ExpansionLimit partial_limit{100, Xapian::Query::WILDCARD_LIMIT_MOST_FREQUENT};

  /// If set, it gives what `database` would, but sooner.
  std::function<Xapian::doccount(const std::string&)> known_frequency;
  /// Null unless the database and these settings never change.
  std::shared_ptr<WordMemo> word_memo;

  /// The number of documents with `term`. There must be a database.
  Xapian::doccount frequency_of(const std::string& term) const {
    return known_frequency ? known_frequency(term) : database.value().get_termfreq(term);
  }

  /// The term that has the token's position in the index.
  std::string positioned_term(std::string_view prefix, const QueryToken& token) const {
    const bool is_stemmed =
        stemming == Xapian::QueryParser::STEM_ALL || stemming == Xapian::QueryParser::STEM_ALL_Z;
    if (!token.is_foreign || !is_stemmed || stemmer.is_none()) return make_term(prefix, token.term);
    const std::string mark = stemming == Xapian::QueryParser::STEM_ALL_Z ? "Z" : "";
    return make_term(mark + std::string(prefix), stemmer(token.term));
  }

  /// The term to look for when the token is a word alone, which is its stem where there is one.
  std::string lone_term(std::string_view prefix, const QueryToken& token) const {
    const bool has_stem = token.is_foreign && !stemmer.is_none() &&
                          !(token.term[0] >= '0' && token.term[0] <= '9') &&
                          (stemming == Xapian::QueryParser::STEM_SOME ||
                           stemming == Xapian::QueryParser::STEM_SOME_FULL_POS);
    return has_stem ? make_term("Z" + std::string(prefix), stemmer(token.term))
                    : positioned_term(prefix, token);
  }

  bool stops(const QueryToken& token) const {
    return uses_stopper && stopper != nullptr && (*stopper)(token.term);
  }
  bool stops(const ContentWord& word) const {
    return word.tokens.size() == 1 && stops(word.tokens[0]);
  }
};

}  // namespace hanwa::query
