// Parses queries that have Korean or Japanese anywhere in Xapian's syntax.
#pragma once

#include <hanwa/error.h>
#include <hanwa/options.h>
#include <xapian.h>

#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace hanwa {

/// Takes the place of `Xapian::QueryParser`, whose methods mean the same here. A query of plain
/// Latin words gives the stock parser's query. Copies share their state; use one for each thread.
class HANWA_API QueryParser {
  using Stock = Xapian::QueryParser;

 public:
  using feature_flag = Stock::feature_flag;
  static constexpr auto FLAG_BOOLEAN = Stock::FLAG_BOOLEAN;
  static constexpr auto FLAG_PHRASE = Stock::FLAG_PHRASE;
  static constexpr auto FLAG_LOVEHATE = Stock::FLAG_LOVEHATE;
  static constexpr auto FLAG_BOOLEAN_ANY_CASE = Stock::FLAG_BOOLEAN_ANY_CASE;
  static constexpr auto FLAG_WILDCARD = Stock::FLAG_WILDCARD;
  static constexpr auto FLAG_PURE_NOT = Stock::FLAG_PURE_NOT;
  static constexpr auto FLAG_PARTIAL = Stock::FLAG_PARTIAL;
  static constexpr auto FLAG_SPELLING_CORRECTION = Stock::FLAG_SPELLING_CORRECTION;
  static constexpr auto FLAG_SYNONYM = Stock::FLAG_SYNONYM;
  static constexpr auto FLAG_AUTO_SYNONYMS = Stock::FLAG_AUTO_SYNONYMS;
  static constexpr auto FLAG_AUTO_MULTIWORD_SYNONYMS = Stock::FLAG_AUTO_MULTIWORD_SYNONYMS;
  static constexpr auto FLAG_CJK_NGRAM = static_cast<feature_flag>(2048);  ///< as in TermGenerator
  static constexpr auto FLAG_ACCUMULATE = Stock::FLAG_ACCUMULATE;
  static constexpr auto FLAG_NO_POSITIONS = Stock::FLAG_NO_POSITIONS;
  static constexpr auto FLAG_DEFAULT = Stock::FLAG_DEFAULT;
  static constexpr auto FLAG_NGRAMS = FLAG_CJK_NGRAM;
#if XAPIAN_AT_LEAST(2, 0, 0)
  static constexpr auto FLAG_WORD_BREAKS = Stock::FLAG_WORD_BREAKS;
  // These apply to words in other scripts.
  static constexpr auto FLAG_WILDCARD_MULTI = Stock::FLAG_WILDCARD_MULTI;
  static constexpr auto FLAG_WILDCARD_SINGLE = Stock::FLAG_WILDCARD_SINGLE;
  static constexpr auto FLAG_WILDCARD_GLOB = Stock::FLAG_WILDCARD_GLOB;
  static constexpr auto FLAG_FUZZY = Stock::FLAG_FUZZY;
  static constexpr auto FLAG_NO_PROPER_NOUN_HEURISTIC = Stock::FLAG_NO_PROPER_NOUN_HEURISTIC;

  using stop_strategy = Stock::stop_strategy;
  static constexpr auto STOP_NONE = Stock::STOP_NONE;
  static constexpr auto STOP_ALL = Stock::STOP_ALL;
  static constexpr auto STOP_STEMMED = Stock::STOP_STEMMED;
#endif

  using stem_strategy = Stock::stem_strategy;
  static constexpr auto STEM_NONE = Stock::STEM_NONE;
  static constexpr auto STEM_SOME = Stock::STEM_SOME;
  static constexpr auto STEM_ALL = Stock::STEM_ALL;
  static constexpr auto STEM_ALL_Z = Stock::STEM_ALL_Z;
  static constexpr auto STEM_SOME_FULL_POS = Stock::STEM_SOME_FULL_POS;

  QueryParser();
  explicit QueryParser(const Options& options);

  /// Overrides `Options::language`.
  void set_language(Language language);

  /// Adopts the configuration that the database records, keeping this parser's own synonyms and
  /// dictionary paths. Without a record, its documents must have been indexed with this parser's
  /// configuration. Throws `DatabaseError` if they were not, or were indexed by stock Xapian.
  void set_database(const Xapian::Database& database);

  /// Has `set_database` take a database that stock Xapian indexed, wholly or in part, and has
  /// `parse_query` look for Korean and Japanese words inside the terms of those documents. That
  /// reads all of the database's terms, so it is slower. A query in ASCII may then be of any
  /// length.
  void accept_stock_documents();

  void set_stemmer(const Xapian::Stem& stemmer);
  void set_stemming_strategy(stem_strategy strategy);
  void set_stopper(const Xapian::Stopper* stopper = nullptr);
  void set_default_op(Xapian::Query::op default_op);
  Xapian::Query::op get_default_op() const;
  void set_max_expansion(Xapian::termcount max_expansion,
                         int max_type = Xapian::Query::WILDCARD_LIMIT_ERROR,
                         unsigned flags = unsigned{FLAG_WILDCARD} | FLAG_PARTIAL);
#if XAPIAN_AT_LEAST(2, 0, 0)
  void set_stopper_strategy(stop_strategy strategy);
  /// For words in other scripts. One Korean or Japanese character is always enough.
  void set_min_wildcard_prefix(unsigned min_prefix_len,
                               unsigned flags = unsigned{FLAG_WILDCARD} | FLAG_PARTIAL);
#endif

  void add_prefix(const std::string& field, const std::string& prefix);
  void add_prefix(const std::string& field, Xapian::FieldProcessor* processor);
  void add_boolean_prefix(const std::string& field, const std::string& prefix,
                          const std::string* grouping = nullptr);
  void add_boolean_prefix(const std::string& field, const std::string& prefix, bool exclusive);
  void add_boolean_prefix(const std::string& field, Xapian::FieldProcessor* processor,
                          const std::string* grouping = nullptr);
  void add_boolean_prefix(const std::string& field, Xapian::FieldProcessor* processor,
                          bool exclusive);
  void add_rangeprocessor(Xapian::RangeProcessor* processor, const std::string* grouping = nullptr);

  /// Throws `Xapian::QueryParserError` for bad syntax, and `QueryError` if the configuration leaves
  /// all of the query's words out of the index.
  Xapian::Query parse_query(std::string_view query_string, unsigned flags = FLAG_DEFAULT,
                            std::string_view default_prefix = {});

  /// Takes `text` as plain prose, with no operators: any of its words matches, and the rest ranks.
  Xapian::Query parse_prose(std::string_view text, std::string_view prefix = {});

  Xapian::TermIterator stoplist_begin() const;
  static Xapian::TermIterator stoplist_end() { return {}; }
  Xapian::TermIterator unstem_begin(const std::string& term) const;
  static Xapian::TermIterator unstem_end(const std::string& /*term*/) { return {}; }
  std::string get_corrected_query_string() const;
  std::string get_description() const;

 private:
  friend class SearchContext;

  /// For a database that does not change: `frequency_of` is asked for term frequencies in its
  /// place.
  HANWA_LOCAL void set_frequencies(
      std::function<Xapian::doccount(const std::string&)> frequency_of);

  class HANWA_LOCAL Internal;
  std::shared_ptr<Internal> internal_;
};

}  // namespace hanwa
