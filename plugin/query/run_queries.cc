// The query for each run of Korean or Japanese text.
#include "query/run_queries.h"

#include "query/combine.h"
#include "query/completion.h"
#include "query/ranking.h"
#include "text/script.h"

namespace hanwa::query {
namespace {

using Xapian::Query;
using Parser = Xapian::QueryParser;

constexpr std::size_t kMostPhraseShapes = 48;
constexpr std::size_t kLongestSynonymKey = 8;  // In slots.

std::string to_katakana(std::string_view text) {
  std::u32string chars = to_utf32(text);
  for (char32_t& c : chars) {
    if (in_range(c, U'ぁ', U'ゖ')) c += U'ァ' - U'ぁ';
  }
  return to_utf8(chars);
}

bool is_cut_alike(const Reading& a, const Reading& b) {
  return std::ranges::equal(a.slots, b.slots, [](const Slot& x, const Slot& y) {
    return x.begin == y.begin && x.end == y.end;
  });
}

}  // namespace

Query RunQueries::in_sequence(const std::vector<Query>& slots) const {
  return (flags_ & Parser::FLAG_NO_POSITIONS) != 0 ? combine(Query::OP_AND, slots)
                                                   : phrase_of(slots);
}

Query RunQueries::of_word(const TypedWord& word) const {
  if (word.slots.size() == 1 && word.slots[0].is_foreign)
    return {settings_->lone_term(prefix_, word.slots[0])};
  std::vector<Query> slots;
  for (const Slot& slot : word.slots) slots.emplace_back(settings_->positioned_term(prefix_, slot));
  std::vector<Query> choices = {in_sequence(slots)};
  if (!word.whole.empty()) choices.emplace_back(make_term(prefix_, word.whole));
  return either_of(choices);
}

Query RunQueries::with_synonyms(const Query& original, std::span<const Slot> slots) {
  const SynonymTable::Targets* targets = synonyms_->find(slots);
  if (targets == nullptr) return original;
  std::vector<Query> choices;
  if (targets->keeps_original) choices.push_back(original);
  for (const std::string& text : targets->texts) {
    // Several words are one name, and must stand together.
    const Reading reading = reader_->best(text);
    const std::vector<TypedWord> words = reading.words();
    const bool is_inflected =
        words.size() == 1 && (reading.is_all_content() || text.ends_with("다"));
    choices.push_back(is_inflected ? of_word(words[0]) : exact(text));
    std::ranges::move(single_terms_for(text), std::back_inserter(choices));
  }
  return either_of(choices);
}

Query RunQueries::database_synonyms_of(const TypedWord& word) const {
  if (!settings_->database) return {};
  std::string key = prefix_;
  for (const Slot& slot : word.slots) key += slot.term;
  return {Query::OP_SYNONYM, settings_->database->synonyms_begin(key),
          settings_->database->synonyms_end(key)};
}

Query RunQueries::of_reading(const Reading& reading, bool wants_database_synonyms) {
  std::vector<Query> required;
  for (const TypedWord& word : reading.words()) {
    if (word.slots.size() == 1 && settings_->stops(word.slots[0])) continue;
    required.push_back(either_of({with_synonyms(of_word(word), word.slots),
                                  wants_database_synonyms ? database_synonyms_of(word) : Query()}));
  }
  return combine(Query::OP_AND, required);
}

std::vector<Query> RunQueries::single_terms_for(std::string_view text) {
  const std::string term = reader_->as_one_term(text);
  if (term.empty()) return {};
  std::vector<Query> terms = {Query(make_term(prefix_, term))};
  const Options& options = reader_->segmenter().options();
  if (std::ranges::count(options.korean.stop_words, term) +
          std::ranges::count(options.japanese.stop_words, term) >
      0) {
    terms.emplace_back(make_term(prefix_, kDroppedMark + term));
  }
  if (options.japanese.emit.readings) terms.emplace_back(make_term(prefix_, to_katakana(term)));
  return terms;
}

Query RunQueries::of_word_run(const Run& run) {
  const std::vector<Reading> readings = reader_->of_word(run.text);
  const bool wants_database_synonyms =
      run.wants_synonyms || (flags_ & Parser::FLAG_AUTO_SYNONYMS) != 0;
  std::vector<Query> choices;
  choices.reserve(readings.size());
  for (const Reading& reading : readings)
    choices.push_back(of_reading(reading, wants_database_synonyms));
  if (choices[0].empty()) return {};
  if (!run.before.empty() || !run.after.empty()) {
    const Reading in_context = reader_->best_between(run.before, run.text, run.after);
    if (in_context.slots.empty()) return {};  // The index omits it there.
    // The 보다 of 먹어 보다 is a dropped word.
    choices.push_back(in_context.words().empty()
                          ? Query(settings_->positioned_term(prefix_, in_context.slots[0]))
                          : of_reading(in_context, wants_database_synonyms));
  }
  std::ranges::move(single_terms_for(run.text), std::back_inserter(choices));
  const Query query = either_of(choices);
  // A rule for all of the text replaces all of its readings.
  const SynonymTable::Targets* targets = synonyms_->find(readings[0].slots);
  const bool is_done = targets != nullptr && targets->keeps_original &&
                       readings[0].is_all_content() && readings[0].words().size() == 1;
  return is_done ? query : with_synonyms(query, readings[0].slots);
}

Query RunQueries::exact(std::string_view text) {
  // Readings that cut the text alike become one phrase, with a choice of terms at each position.
  const std::vector<Reading> readings = reader_->of_phrase(text);
  std::vector<std::vector<const Reading*>> shapes;
  for (const Reading& reading : readings) {
    const auto shape = std::ranges::find_if(
        shapes, [&](const auto& alike) { return is_cut_alike(*alike[0], reading); });
    if (shape != shapes.end()) {
      shape->push_back(&reading);
    } else if (shapes.size() < kMostPhraseShapes || &reading == &readings.back()) {
      shapes.push_back({&reading});
    }
  }
  if (readings[0].slots.empty()) return {};
  std::vector<Query> choices;
  for (const std::vector<const Reading*>& alike : shapes) {
    std::vector<Query> slots;
    for (std::size_t i = 0; i < alike[0]->slots.size(); ++i) {
      std::set<std::string> terms;
      for (const Reading* reading : alike)
        terms.insert(settings_->positioned_term(prefix_, reading->slots[i]));
      slots.push_back(terms.size() == 1 ? Query(*terms.begin())
                                        : Query(Query::OP_OR, terms.begin(), terms.end()));
    }
    choices.push_back(in_sequence(slots));
  }
  std::ranges::move(single_terms_for(text), std::back_inserter(choices));
  return either_of(choices);
}

Query RunQueries::of(const Run& run) {
  switch (run.kind) {
    case Run::Kind::word:
      return of_word_run(run);
    case Run::Kind::phrase:
      return exact(run.text);
    case Run::Kind::wildcard:
      return completions_of(run.text, prefix_, settings_->wildcard_limit, *settings_, *reader_);
    case Run::Kind::partial:
      break;
  }
  return either_of(
      {completions_of(run.text, prefix_, settings_->partial_limit, *settings_, *reader_),
       of_word_run(run)});
}

std::vector<Query> RunQueries::any_word_of(const Reading& reading) {
  std::vector<Query> queries;
  const std::span<const Slot> slots = reading.slots;
  for (std::size_t first = 0; first < slots.size();) {
    std::size_t count = synonyms_->empty() ? 1 : std::min(kLongestSynonymKey, slots.size() - first);
    while (count > 1 && (!slots[first + count - 1].is_content ||
                         synonyms_->find(slots.subspan(first, count)) == nullptr))
      --count;
    if (!slots[first].is_content) count = 1;
    std::vector<Query> terms;
    for (const Slot& slot : slots.subspan(first, count)) {
      if (slot.is_content && !settings_->stops(slot))
        terms.push_back(weight_in_prose(slot) * Query(settings_->lone_term(prefix_, slot)));
    }
    if (!terms.empty())
      queries.push_back(with_synonyms(combine(Query::OP_OR, terms), slots.subspan(first, count)));
    first += count;
  }
  return queries;
}

RunQueries::Anchor RunQueries::anchor_of(const Run& run) {
  const bool is_phrase = run.kind == Run::Kind::phrase;
  const std::vector<Reading> readings =
      is_phrase ? reader_->of_phrase(run.text) : reader_->of_word(run.text);
  std::vector<Query> terms;
  const auto add_first_of = [&](const Reading& reading) {
    const auto content = std::ranges::find_if(reading.slots, &Slot::is_content);
    const auto first =
        is_phrase || content == reading.slots.end() ? reading.slots.begin() : content;
    if (first != reading.slots.end())
      terms.emplace_back(settings_->positioned_term(prefix_, *first));
  };
  std::ranges::for_each(readings, add_first_of);
  if (const SynonymTable::Targets* targets =
          is_phrase ? nullptr : synonyms_->find(readings[0].slots)) {
    for (const std::string& text : targets->texts) add_first_of(reader_->best(text));
  }
  return {combine(Query::OP_OR, terms),
          static_cast<Xapian::termcount>(std::max<std::size_t>(readings[0].slots.size(), 1))};
}

}  // namespace hanwa::query
