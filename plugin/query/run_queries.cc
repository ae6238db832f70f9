// The query for each run of Korean or Japanese text.
#include "query/run_queries.h"

#include <array>
#include <memory>

#include "query/combine.h"
#include "query/completion.h"
#include "query/compound_synonyms.h"
#include "query/database_synonyms.h"
#include "query/older_radicals.h"
#include "query/other_cuts.h"
#include "query/ranking.h"
#include "query/respelt_run.h"
#include "query/word_ends.h"
#include "text/script.h"

namespace hanwa::query {
namespace {

using Xapian::Query;
using Parser = Xapian::QueryParser;

constexpr std::size_t kMaxPhraseSegmentations = 48;
constexpr std::size_t kLongestSynonymKey = 8;  // In tokens.

bool have_same_boundaries(const QueryAnalysis& a, const QueryAnalysis& b) {
  return std::ranges::equal(a.tokens, b.tokens, [](const QueryToken& x, const QueryToken& y) {
    return x.begin == y.begin && x.end == y.end;
  });
}

/// True if only a clause break is between. Within a run, that is a full stop or a colon.
bool are_joined(const ContentWord& first, const ContentWord& second) {
  const QueryToken* next = std::to_address(first.tokens.end());
  return second.tokens.data() - next == 1 && next->term == kClauseBreakTerm;
}

}  // namespace

Query RunQueries::in_sequence(const std::vector<Query>& tokens) const {
  return (flags_ & Parser::FLAG_NO_POSITIONS) != 0 ? combine(Query::OP_AND, tokens)
                                                   : phrase_of(tokens);
}

Query RunQueries::of_word(const ContentWord& word) const {
  if (word.tokens.size() == 1 && word.tokens[0].is_foreign)
    return {settings_->lone_term(prefix_, word.tokens[0])};
  std::vector<Query> tokens;
  for (const QueryToken& token : word.tokens)
    tokens.emplace_back(settings_->positioned_term(prefix_, token));
  std::vector<Query> choices = {in_sequence(tokens)};
  if (!word.whole.empty()) choices.emplace_back(make_term(prefix_, word.whole));
  return either_of(choices);
}

void RunQueries::add_synonym(const std::string& text, std::vector<Query>& choices) {
  // Several words are one name, and must stand together.
  const QueryAnalysis analysis = analyzer_->best(text);
  const std::vector<ContentWord> words = analysis.words();
  const bool is_inflected =
      words.size() == 1 && (analysis.is_all_content() || ends_as_base_form(text));
  choices.push_back(is_inflected ? of_word(words[0]) : exact(text));
  std::ranges::move(single_terms_for(text), std::back_inserter(choices));
}

Query RunQueries::with_synonyms(const Query& original, std::span<const QueryToken> tokens) {
  const SynonymTable::Targets* targets = synonyms_->find(tokens);
  if (targets == nullptr) return original;
  std::vector<Query> choices;
  if (targets->keeps_original) choices.push_back(original);
  for (const std::string& text : targets->texts) add_synonym(text, choices);
  return either_of(choices);
}

/// A rule for all of `word` overrides those for its parts.
Query RunQueries::synonyms_within(const ContentWord& word) {
  if (synonyms_->find(word.tokens) != nullptr) return {};
  std::vector<Query> choices;
  for (const std::string& text : with_synonyms_of_parts(word.tokens, *synonyms_))
    add_synonym(text, choices);
  return either_of(choices);
}

bool RunQueries::wants_database_synonyms(const Run& run) const {
  constexpr unsigned kAutomatic =
      unsigned{Parser::FLAG_AUTO_SYNONYMS} | Parser::FLAG_AUTO_MULTIWORD_SYNONYMS;
  return settings_->database && run.kind == Run::Kind::word && run.multiword_synonyms.empty() &&
         (run.wants_synonyms || (flags_ & kAutomatic) != 0);
}

Query RunQueries::database_synonyms_of(const ContentWord& word) const {
  if (!settings_->database) return {};
  std::vector<std::string> keys = {prefix_ + content_terms_of(word.tokens)};
  const auto are_apart = [](const QueryToken& a, const QueryToken& b) { return a.end < b.begin; };
  if ((flags_ & Parser::FLAG_AUTO_MULTIWORD_SYNONYMS) != 0 &&
      std::ranges::adjacent_find(word.tokens, are_apart) == word.tokens.end()) {
    // 東京大学 is typed without the space that the key 東京 大学 has.
    std::string& spaced = keys.emplace_back(prefix_ + word.tokens[0].term);
    for (const QueryToken& token : word.tokens.subspan(1)) spaced += ' ' + token.term;
  }
  return synonyms_of(keys, *settings_->database);
}

/// 사과.버스 is a phrase, as apple.bus is, whether or not a document has the full stop.
Query RunQueries::of_joined_words(std::span<const QueryToken> tokens) const {
  std::vector<Query> all;
  std::vector<Query> words;
  for (const QueryToken& token : tokens) {
    all.emplace_back(settings_->positioned_term(prefix_, token));
    if (token.is_content) words.push_back(all.back());
  }
  return either_of({in_sequence(all), in_sequence(words)});
}

Query RunQueries::of_analysis(const QueryAnalysis& analysis, bool adds_synonyms,
                              bool adds_variants) {
  const std::vector<ContentWord> words = analysis.words();
  const auto is_stopped = [&](const ContentWord& word) { return settings_->stops(word); };
  const bool may_stop = words.size() > 1 && !std::ranges::all_of(words, is_stopped);
  std::vector<Query> required;
  for (std::size_t first = 0, last = 0; first < words.size(); first = ++last) {
    while (last + 1 < words.size() && are_joined(words[last], words[last + 1])) ++last;
    const ContentWord& word = words[first];
    if (last > first) {
      required.push_back(
          of_joined_words({word.tokens.data(), std::to_address(words[last].tokens.end())}));
    } else if (!may_stop || !is_stopped(word)) {
      required.push_back(
          either_of({with_synonyms(of_word(word), word.tokens), synonyms_within(word),
                     adds_variants ? variants_.of_word(word) : Query(),
                     adds_synonyms ? database_synonyms_of(word) : Query()}));
    }
  }
  return combine(Query::OP_AND, required);
}

bool RunQueries::is_stop_word(const Run& run) {
  if (run.kind != Run::Kind::word) return false;
  if (settings_->stops(QueryToken{.term = Xapian::Unicode::tolower(run.text)})) return true;
  const QueryAnalysis analysis = analyzer_->best(run.text);
  const std::vector<ContentWord> words = analysis.words();
  return !words.empty() && std::ranges::adjacent_find(words, are_joined) == words.end() &&
         std::ranges::all_of(words,
                             [&](const ContentWord& word) { return settings_->stops(word); });
}

std::vector<Query> RunQueries::single_terms_for(std::string_view text) {
  const std::string term = analyzer_->as_one_term(text);
  if (term.empty()) return {};
  std::vector<Query> terms = {Query(make_term(prefix_, term))};
  const Options& options = analyzer_->segmenter().options();
  const auto stops = [&](Language language) {
    return std::ranges::count(options_for(options, language).stop_words, term) > 0;
  };
  if (std::ranges::any_of(kLanguages, stops))
    terms.emplace_back(make_term(prefix_, kDroppedMark + term));
  for (const Language language : kLanguages) {
    if (!options_for(options, language).emit.readings) continue;
    if (const std::optional<std::string> reading = rules_for(language).spelt_as_reading(term))
      terms.emplace_back(make_term(prefix_, *reading));
  }
  return terms;
}

TypedWord RunQueries::typed_word_of(const Run& run) {
  TypedWord word = analyzer_->of_word(run.text);
  const Holdings holdings(*settings_, prefix_, (flags_ & Parser::FLAG_NO_POSITIONS) == 0);
  settle_end(word, holdings);
  add_other_cuts(word, holdings, *analyzer_);
  add_ends_read_as_verbs(word, run.text, *analyzer_);
  if (word.is_listed_noun && !run.before.empty()) {
    for (QueryAnalysis& analysis : word.as_copula)
      word.analyses.emplace_back(std::move(analysis)).require_as_written();
  }
  if (wants_database_synonyms(run)) return word;
  // The first stays, to show what was looked for.
  const auto finds_nothing = [&](const QueryAnalysis& analysis) {
    return holdings.lack(analysis) && synonyms_->find(analysis.tokens) == nullptr &&
           with_synonyms_of_parts(analysis.tokens, *synonyms_).empty();
  };
  word.analyses.erase(std::remove_if(word.analyses.begin() + 1, word.analyses.end(), finds_nothing),
                      word.analyses.end());
  return word;
}

WordChoices RunQueries::choices_for(const Run& run) {
  TypedWord word = typed_word_of(run);
  const std::vector<QueryAnalysis>& analyses = word.analyses;
  const bool adds_synonyms = wants_database_synonyms(run);
  std::vector<Query> choices;
  choices.reserve(analyses.size());
  for (const QueryAnalysis& analysis : analyses)
    choices.push_back(of_analysis(analysis, adds_synonyms, choices.empty()));
  if (choices[0].empty()) return {std::move(word), std::move(choices)};
  for (const QueryAnalysis& analysis : word.false_numbers) {
    choices.emplace_back(Query::OP_AND_NOT, of_analysis(analysis, false),
                         Query(make_term(prefix_, kNumbersNotedTerm)));
  }
  choices.push_back(variants_.of_text(run.text, analyses[0]));
  return {std::move(word), std::move(choices)};
}

std::shared_ptr<const WordChoices> RunQueries::remembered_choices_for(const Run& run) {
  constexpr std::size_t kMostRememberedWords = 8192;
  constexpr std::size_t kAmpleAnalyses = 512;  // In a longer query, a word may get fewer.
  WordMemo* memo = settings_->word_memo.get();
  if (memo == nullptr || analyzer_->max_analyses() < kAmpleAnalyses || wants_database_synonyms(run))
    return std::make_shared<const WordChoices>(choices_for(run));
  if (memo->choices.size() >= kMostRememberedWords) memo->choices.clear();
  std::shared_ptr<const WordChoices>& known =
      memo->choices[std::to_string(flags_) + ' ' + prefix_ + ' ' + run.text];
  if (!known) known = std::make_shared<const WordChoices>(choices_for(run));
  return known;
}

Query RunQueries::of_word_run(const Run& run) {
  const std::shared_ptr<const WordChoices> alone = remembered_choices_for(run);
  const TypedWord& word = alone->word;
  const std::vector<QueryAnalysis>& analyses = word.analyses;
  const bool adds_synonyms = wants_database_synonyms(run);
  std::vector<Query> choices = alone->queries;
  if (choices[0].empty()) return {};
  if (!run.before.empty() || !run.after.empty()) {
    QueryAnalysis in_context = analyzer_->best_between(run.before, run.text, run.after);
    if (in_context.tokens.empty()) return {};  // The index omits it there.
    const WordClass first_class = in_context.tokens[0].word_class;
    if (is_noun(first_class) ? word.is_held_as_noun
                             : word.is_listed_noun && is_function_word(first_class)) {
      in_context.require_as_written();
    }
    // The 보다 of 먹어 보다 is a dropped word.
    choices.push_back(in_context.words().empty()
                          ? Query(settings_->positioned_term(prefix_, in_context.tokens[0]))
                          : of_analysis(in_context, adds_synonyms));
  }
  std::ranges::move(single_terms_for(run.text), std::back_inserter(choices));
  if (adds_synonyms && settings_->database) {
    choices.push_back(synonyms_of(std::array{prefix_ + Xapian::Unicode::tolower(run.text)},
                                  *settings_->database));
  }
  const Query query = either_of(choices);
  // A rule for all of the text replaces all of its analyses.
  const SynonymTable::Targets* targets = synonyms_->find(analyses[0].tokens);
  const bool is_done = targets != nullptr && targets->keeps_original &&
                       analyses[0].is_all_content() && analyses[0].words().size() == 1;
  return is_done ? query : with_synonyms(query, analyses[0].tokens);
}

Query RunQueries::exact(std::string_view text) {
  // Analyses that cut the text alike become one phrase, with a choice of terms at each position.
  const std::vector<QueryAnalysis> analyses = analyzer_->of_phrase(text);
  std::vector<std::vector<const QueryAnalysis*>> segmentations;
  for (const QueryAnalysis& analysis : analyses) {
    const auto segmentation = std::ranges::find_if(segmentations, [&](const auto& alike) {
      return have_same_boundaries(*alike[0], analysis);
    });
    if (segmentation != segmentations.end()) {
      segmentation->push_back(&analysis);
    } else if (segmentations.size() < kMaxPhraseSegmentations || &analysis == &analyses.back()) {
      segmentations.push_back({&analysis});
    }
  }
  if (analyses[0].tokens.empty()) return {};
  std::vector<Query> choices;
  for (const std::vector<const QueryAnalysis*>& alike : segmentations) {
    std::vector<Query> tokens;
    for (std::size_t i = 0; i < alike[0]->tokens.size(); ++i) {
      std::set<std::string> terms;
      for (const QueryAnalysis* analysis : alike)
        terms.insert(settings_->positioned_term(prefix_, analysis->tokens[i]));
      tokens.push_back(terms.size() == 1 ? Query(*terms.begin())
                                         : Query(Query::OP_OR, terms.begin(), terms.end()));
    }
    choices.push_back(in_sequence(tokens));
  }
  std::ranges::move(single_terms_for(text), std::back_inserter(choices));
  return either_of(choices);
}

Query RunQueries::of(const Run& run) {
  Query query = as_spelt(run);
  Run repaired = run;
  if (run.kind != Run::Kind::wildcard && !(repaired.text = analyzer_->repaired(run.text)).empty())
    query = either_of({query, as_spelt(repaired)});
  if (const std::unique_ptr older = OlderRadicals::of(run.text, *analyzer_, *settings_)) {
    RunQueries queries(older->analyzer, *synonyms_, older->settings, flags_, prefix_);
    query = either_of({query, in_older_documents(queries.as_spelt(older->in_place_of(run)))});
  }
  return RespeltRun(run, {prefix_}, *settings_, *analyzer_, flags_)
      .apply_to(query, [&](const ContentWord& word) { return of_word(word); });
}

Query RunQueries::as_spelt(const Run& run) {
  switch (run.kind) {
    case Run::Kind::word:
      // Each word of a key has its synonyms: (a OR s) AND (b OR s) matches what (a AND b) OR s
      // does.
      return either_of({of_word_run(run), Query(Query::OP_SYNONYM, run.multiword_synonyms.begin(),
                                                run.multiword_synonyms.end())});
    case Run::Kind::phrase:
      return exact(run.text);
    case Run::Kind::wildcard:
      return completions_of(run, prefix_, *settings_, *analyzer_);
    case Run::Kind::partial:
      break;
  }
  return either_of({completions_of(run, prefix_, *settings_, *analyzer_), of_word_run(run)});
}

std::vector<Query> RunQueries::any_word_of(const QueryAnalysis& analysis) {
  std::vector<Query> queries;
  const std::span<const QueryToken> tokens = analysis.tokens;
  for (std::size_t first = 0; first < tokens.size();) {
    std::size_t count =
        synonyms_->empty() ? 1 : std::min(kLongestSynonymKey, tokens.size() - first);
    while (count > 1 && (!tokens[first + count - 1].is_content ||
                         synonyms_->find(tokens.subspan(first, count)) == nullptr))
      --count;
    if (!tokens[first].is_content) count = 1;
    std::vector<Query> terms;
    for (const QueryToken& token : tokens.subspan(first, count)) {
      if (!is_weighed_as_word(token) || settings_->stops(token)) continue;
      terms.push_back(weight_in_prose(token) * Query(settings_->lone_term(prefix_, token)));
      terms.push_back(weight_in_prose(token) * variants_.of_prose_word(token));
    }
    if (!terms.empty())
      queries.push_back(with_synonyms(combine(Query::OP_OR, terms), tokens.subspan(first, count)));
    first += count;
  }
  return queries;
}

RunQueries::Anchor RunQueries::anchor_of(const Run& run) {
  const bool is_phrase = run.kind == Run::Kind::phrase;
  const std::vector<QueryAnalysis> analyses =
      is_phrase ? analyzer_->of_phrase(run.text) : typed_word_of(run).analyses;
  std::vector<Query> terms;
  const auto add_first_of = [&](const QueryAnalysis& analysis) {
    const auto content = std::ranges::find_if(analysis.tokens, &QueryToken::is_content);
    const auto first =
        is_phrase || content == analysis.tokens.end() ? analysis.tokens.begin() : content;
    if (first != analysis.tokens.end())
      terms.emplace_back(settings_->positioned_term(prefix_, *first));
  };
  std::ranges::for_each(analyses, add_first_of);
  if (const SynonymTable::Targets* targets =
          is_phrase ? nullptr : synonyms_->find(analyses[0].tokens)) {
    for (const std::string& text : targets->texts) add_first_of(analyzer_->best(text));
  }
  if (const std::unique_ptr older = OlderRadicals::of(run.text, *analyzer_, *settings_)) {
    RunQueries queries(older->analyzer, *synonyms_, older->settings, flags_, prefix_);
    terms.push_back(queries.anchor_of(older->in_place_of(run)).first_terms);
  }
  return {combine(Query::OP_OR, terms),
          static_cast<Xapian::termcount>(std::max<std::size_t>(analyses[0].tokens.size(), 1))};
}

}  // namespace hanwa::query
