// Parses queries that have Korean or Japanese anywhere in Xapian's syntax.
#include <hanwa/query_parser.h>

#include "database/marker.h"
#include "database/recorded_model.h"
#include "database/unreplaced.h"
#include "query/combine.h"
#include "query/hooks.h"
#include "query/masking.h"
#include "query/older_radicals.h"
#include "query/respelt_run.h"
#include "query/rewriter.h"
#include "query/spelling.h"
#include "text/blocks.h"
#include "text/script.h"
#include "words/stemmer.h"

namespace hanwa {
namespace {

using query::FieldKind;

/// Only Xapian can make a `TermIterator`, so lists of our own go through a query, whose positions
/// keep their order.
Xapian::TermIterator iterator_over(const std::vector<std::string>& strings) {
  std::vector<Xapian::Query> terms;
  terms.reserve(strings.size());
  for (const std::string& string : strings)
    terms.emplace_back(string, 1, static_cast<Xapian::termpos>(terms.size() + 1));
  return Xapian::Query(Xapian::Query::OP_OR, terms.begin(), terms.end()).get_terms_begin();
}

void check_length(std::string_view query) {
  if (query.size() <= kMaxBlockBytes) return;
  throw QueryError("the query has " + std::to_string(query.size()) + " bytes; the limit is " +
                   std::to_string(kMaxBlockBytes));
}

/// Programs write such queries: notmuch lists thousands of ids in one.
bool is_long_and_ascii(std::string_view query) {
  return query.size() > kMaxBlockBytes &&
         std::ranges::all_of(query, [](unsigned char byte) { return byte < 0x80; });
}

/// What a database records, with those of a parser's own settings that change no document's terms.
std::shared_ptr<const Model> with_query_settings(std::shared_ptr<const Model> recorded,
                                                 const Options& own) {
  const Options& indexed = recorded->options();
  const bool adds_synonyms = !own.synonyms.empty() && own.synonyms != indexed.synonyms;
  const bool names_dictionary = std::ranges::any_of(kLanguages, [&](Language language) {
    return !options_for(own, language).dictionary.empty();
  });
  if (!adds_synonyms && !names_dictionary && !own.korean.jamo_prefixes && own.variants)
    return recorded;

  Options options = indexed;
  options.variants &= own.variants;
  options.korean.jamo_prefixes |= own.korean.jamo_prefixes;
  if (adds_synonyms) std::ranges::copy(own.synonyms, std::back_inserter(options.synonyms));
  for (const Language language : kLanguages) {
    const std::string& path = options_for(own, language).dictionary;
    if (!path.empty()) options_for(options, language).dictionary = path;
  }
  return Model::of(options);
}

}  // namespace

class QueryParser::Internal {
 public:
  /// All that depends on the configuration, which a database may replace.
  struct Tools {
    Tools(const std::shared_ptr<const Model>& model, Language language)
        : analyzer(model), normalizer(model->options().normalize) {
      analyzer.segmenter().set_language(language);
    }

    /// Their keys are terms, which for Han characters depend on the language.
    const query::SynonymTable& synonyms() {
      const Segmenter& segmenter = analyzer.segmenter();
      return segmenter.model().compiled(segmenter.language(), [&] {
        return query::SynonymTable(segmenter.options().synonyms, analyzer);
      });
    }

    query::QueryAnalyzer analyzer;
    Normalizer normalizer;
  };

  explicit Internal(const Options& options)
      : own_model(Model::of(options)),
        own_language(options.language),
        model_(own_model),
        language_(own_language) {
    set_stemmer(stemmer_of(options));
  }

  void set_stemmer(const Xapian::Stem& stemmer) {
    stock.set_stemmer(hooks.wrap(stemmer));
    settings.stemmer = stemmer;
  }

  Tools& tools() {
    if (!tools_) tools_.emplace(model_, language_);
    return *tools_;
  }

  void set_model(std::shared_ptr<const Model> model) {
    if (model != model_) tools_.reset();
    model_ = std::move(model);
  }

  void set_language(Language language) {
    language_ = language;
    if (tools_) tools_->analyzer.segmenter().set_language(language);
  }

  void forget_last_query() {
    stoplist.clear();
    sources.clear();
    correction.clear();
  }

  /// Gives `masked` to the stock parser, and notes the stop words that it left out.
  Xapian::Query parse_masked(const query::MaskedQuery& masked, unsigned flags,
                             std::string_view default_prefix) {
    const auto stock_stoplist = [&] {
      return std::vector<std::string>(stock.stoplist_begin(), stock.stoplist_end());
    };
    const std::size_t old_count = (flags & FLAG_ACCUMULATE) != 0 ? stock_stoplist().size() : 0;
    Xapian::Query parsed = hooks.parse(stock, masked, flags, std::string(default_prefix));
    const std::vector<std::string> stopped = stock_stoplist();
    for (std::size_t i = old_count; i < stopped.size(); ++i)
      stoplist.push_back(masked.unmask(stopped[i]));
    return parsed;
  }

  query::Hooks hooks;
  Unreplaced<Xapian::QueryParser> stock;
  query::Settings settings;
  std::shared_ptr<const Model> own_model;
  Language own_language;
  bool has_own_stemmer = false;  // One that was set, and not named by a configuration.
  std::vector<std::string> stoplist;
  std::vector<query::Rewriter::Source> sources;
  std::string correction;
  StockDocuments stock_documents = StockDocuments::refuse;

 private:
  std::shared_ptr<const Model> model_;
  Language language_;
  std::optional<Tools> tools_;
};

QueryParser::QueryParser() : QueryParser(Options{}) {}

QueryParser::QueryParser(const Options& options) : internal_(std::make_shared<Internal>(options)) {}

void QueryParser::set_language(Language language) {
  internal_->own_language = language;
  internal_->set_language(language);
}

void QueryParser::set_database(const Xapian::Database& database) {
  std::shared_ptr<const Model> model = internal_->own_model;
  Language language = internal_->own_language;
  if (const std::shared_ptr<const Model> recorded = recorded_model(database)) {
    model = with_query_settings(recorded, model->options());
    if (language == Language::automatic) language = recorded->options().language;
  }
  check_markers(database, model->options(), internal_->stock_documents);
  if (!internal_->has_own_stemmer) internal_->set_stemmer(stemmer_of(model->options()));
  internal_->set_model(std::move(model));
  internal_->set_language(language);
  internal_->stock.set_database(database);
  internal_->settings.database = database;
}

void QueryParser::accept_stock_documents() { internal_->stock_documents = StockDocuments::accept; }

void QueryParser::set_frequencies(
    std::function<Xapian::doccount(const std::string&)> frequency_of) {
  internal_->settings.known_frequency = std::move(frequency_of);
  internal_->settings.word_memo = std::make_shared<query::WordMemo>();
}

void QueryParser::set_stemmer(const Xapian::Stem& stemmer) {
  internal_->set_stemmer(stemmer);
  internal_->has_own_stemmer = true;
}

void QueryParser::set_stemming_strategy(stem_strategy strategy) {
  internal_->stock.set_stemming_strategy(strategy);
  internal_->settings.stemming = strategy;
}

void QueryParser::set_stopper(const Xapian::Stopper* stopper) {
  Internal& self = *internal_;
  self.stock.set_stopper(self.hooks.wrap(stopper, [&self](const query::Run& run) {
    Internal::Tools& tools = self.tools();
    return query::RunQueries(tools.analyzer, tools.synonyms(), self.settings, 0, "")
        .is_stop_word(run);
  }));
  self.settings.stopper = stopper;
}

void QueryParser::set_default_op(Xapian::Query::op default_op) {
  internal_->stock.set_default_op(default_op);
}

Xapian::Query::op QueryParser::get_default_op() const { return internal_->stock.get_default_op(); }

void QueryParser::set_max_expansion(Xapian::termcount max_expansion, int max_type, unsigned flags) {
  internal_->stock.set_max_expansion(max_expansion, max_type, flags);
  if ((flags & FLAG_WILDCARD) != 0) internal_->settings.wildcard_limit = {max_expansion, max_type};
  if ((flags & FLAG_PARTIAL) != 0) internal_->settings.partial_limit = {max_expansion, max_type};
}

#if XAPIAN_AT_LEAST(2, 0, 0)
void QueryParser::set_stopper_strategy(stop_strategy strategy) {
  internal_->stock.set_stopper_strategy(strategy);
  internal_->settings.uses_stopper = strategy != STOP_NONE;
}

void QueryParser::set_min_wildcard_prefix(unsigned min_prefix_len, unsigned flags) {
  internal_->stock.set_min_wildcard_prefix(min_prefix_len, flags);
}
#endif

void QueryParser::add_prefix(const std::string& field, const std::string& prefix) {
  internal_->stock.add_prefix(field, prefix);
  internal_->settings.fields[field] = FieldKind::text;
  internal_->settings.text_prefixes.push_back(prefix);
}

void QueryParser::add_prefix(const std::string& field, Xapian::FieldProcessor* processor) {
  internal_->stock.add_prefix(field, internal_->hooks.wrap(processor));
  internal_->settings.fields[field] = FieldKind::processed_text;
}

void QueryParser::add_boolean_prefix(const std::string& field, const std::string& prefix,
                                     const std::string* grouping) {
  internal_->stock.add_boolean_prefix(field, prefix, grouping);
  internal_->settings.fields[field] = FieldKind::filter;
}

void QueryParser::add_boolean_prefix(const std::string& field, const std::string& prefix,
                                     bool exclusive) {
  const std::string ungrouped;
  add_boolean_prefix(field, prefix, exclusive ? nullptr : &ungrouped);
}

void QueryParser::add_boolean_prefix(const std::string& field, Xapian::FieldProcessor* processor,
                                     const std::string* grouping) {
  internal_->stock.add_boolean_prefix(field, internal_->hooks.wrap(processor), grouping);
  internal_->settings.fields[field] = FieldKind::filter;
}

void QueryParser::add_boolean_prefix(const std::string& field, Xapian::FieldProcessor* processor,
                                     bool exclusive) {
  const std::string ungrouped;
  add_boolean_prefix(field, processor, exclusive ? nullptr : &ungrouped);
}

void QueryParser::add_rangeprocessor(Xapian::RangeProcessor* processor,
                                     const std::string* grouping) {
  internal_->stock.add_rangeprocessor(internal_->hooks.wrap(processor), grouping);
  internal_->settings.range_processors.push_back(processor);
}

Xapian::Query QueryParser::parse_query(std::string_view query_string, unsigned flags,
                                       std::string_view default_prefix) {
  Internal& self = *internal_;
  Internal::Tools& tools = self.tools();
  if ((flags & FLAG_ACCUMULATE) == 0) self.forget_last_query();
  flags &= ~unsigned{kWithheldFlags};
  const bool accepts_stock = self.stock_documents == StockDocuments::accept;
  if (accepts_stock && is_long_and_ascii(query_string)) {
    self.correction.clear();
    return self.parse_masked({.text = std::string(query_string)}, flags, default_prefix);
  }
  check_length(query_string);
  self.settings.text_prefixes[0] = default_prefix;
  tools.analyzer.set_query_length(to_utf32(query_string).size());

  const query::MaskedQuery masked = query::mask(query_string, flags, self.settings, tools.analyzer,
                                                tools.synonyms(), tools.normalizer);
  Xapian::Query parsed = self.parse_masked(masked, flags, default_prefix);
  self.correction.clear();
  if ((flags & FLAG_SPELLING_CORRECTION) != 0 && self.settings.database) {
    self.correction = query::corrected_query(masked, self.stock.get_corrected_query_string(),
                                             *self.settings.database, tools.analyzer);
  }
  if (masked.runs.empty()) return parsed;
  self.settings.has_stock_documents = accepts_stock && self.settings.database &&
                                      count_stock_documents(*self.settings.database, 1) > 0;
  query::Rewriter rewriter(masked, tools.analyzer, tools.synonyms(), self.settings, flags);
  Xapian::Query result = rewriter.rewrite(parsed);
  self.stoplist.insert(self.stoplist.end(), rewriter.ignored().begin(), rewriter.ignored().end());
  self.sources.insert(self.sources.end(), rewriter.sources().begin(), rewriter.sources().end());
  return result;
}

Xapian::Query QueryParser::parse_prose(std::string_view text, std::string_view prefix) {
  check_length(text);
  Internal& self = *internal_;
  Internal::Tools& tools = self.tools();
  self.forget_last_query();
  tools.analyzer.set_query_length(to_utf32(text).size());
  query::RunQueries queries(tools.analyzer, tools.synonyms(), self.settings, 0,
                            std::string(prefix));
  const query::QueryAnalysis analysis = tools.analyzer.best(text);
  std::vector<Xapian::Query> words = queries.any_word_of(analysis);
  if (words.empty()) return queries.exact(text);
  std::ranges::move(query::RespeltRun({.text = std::string(text)}, {std::string(prefix)},
                                      self.settings, tools.analyzer, 0)
                        .each_respelling(),
                    std::back_inserter(words));
  if (const std::unique_ptr older = query::OlderRadicals::of(text, tools.analyzer, self.settings)) {
    query::RunQueries as_indexed(older->analyzer, tools.synonyms(), older->settings, 0,
                                 std::string(prefix));
    words.push_back(query::in_older_documents(query::combine(
        Xapian::Query::OP_OR, as_indexed.any_word_of(older->analyzer.best(older->text)))));
  }
  query::RankingHints hints(self.settings);
  hints.add(analysis, prefix);
  return hints.apply_to(query::combine(Xapian::Query::OP_OR, words), true);
}

Xapian::TermIterator QueryParser::stoplist_begin() const {
  return iterator_over(internal_->stoplist);
}

Xapian::TermIterator QueryParser::unstem_begin(const std::string& term) const {
  std::vector<std::string> forms(internal_->stock.unstem_begin(term), Xapian::TermIterator());
  std::set<std::string_view> seen;
  for (const auto& [text, query] : internal_->sources) {
    const bool has_term =
        std::find(query.get_terms_begin(), query.get_terms_end(), term) != query.get_terms_end();
    if (has_term && seen.insert(text).second) forms.push_back(text);
  }
  return iterator_over(forms);
}

std::string QueryParser::get_corrected_query_string() const { return internal_->correction; }

std::string QueryParser::get_description() const {
  return "hanwa::QueryParser(" + internal_->stock.get_description() + ")";
}

}  // namespace hanwa
