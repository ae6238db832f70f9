// A hidden Markov model of Japanese, and the dictionary whose costs are its probabilities.
#include "hmm/model.h"

#include <hanwa/error.h>

#include <cmath>
#include <map>
#include <numeric>

#include "lexicon/draft.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::dicts {
namespace {

/// A class of characters, and how its unknown words are cut.
struct CharCategory {
  std::string_view name;
  bool (*has)(char32_t);
  CharRule rule;
  double spellings;  // Roughly how many unknown words it could make, each as likely.
};

constexpr auto kCategories = std::to_array<CharCategory>({
    {"SPACE", is_space, {.group = 1}, 1},
    {"KANJI", is_han, {.length = 2}, 3000},
    {"HIRAGANA", is_hiragana, {.length = 2}, 20000},
    {"KATAKANA", is_katakana, {.group = 1, .invoke = 1}, 3000},
    {"NUMERIC", is_digit, {.group = 1, .invoke = 1}, 100},
    {"ALPHA", is_foreign_letter, {.group = 1, .invoke = 1}, 1000},
    {"DEFAULT", [](char32_t) { return true; }, {.length = 1}, 100},
});

std::size_t category_of(char32_t c) {
  return static_cast<std::size_t>(
      std::ranges::find_if(kCategories,
                           [c](const CharCategory& category) { return category.has(c); }) -
      kCategories.begin());
}

std::int16_t cost_of(double probability) {
  return to_cost(
      static_cast<int>(std::lround(-kCostPerNat * std::log(std::max(probability, 1e-30)))));
}

struct StateCounts {
  std::string grammar;
  double total = 0;
  std::map<std::size_t, double> next_states;
  std::map<std::pair<std::string, std::string>, double> words;  // By surface and base form.
};

std::vector<StateCounts> count_states(std::span<const TaggedSentence> corpus) {
  constexpr std::size_t kMostStates = 4000;
  std::vector<StateCounts> states(1);
  std::map<std::string, std::size_t> state_by_grammar;
  for (const TaggedSentence& sentence : corpus) {
    std::size_t previous = 0;
    for (const TaggedWord& word : sentence) {
      const auto [found, is_new] = state_by_grammar.try_emplace(word.grammar, states.size());
      if (is_new) states.push_back({word.grammar});
      ++states[previous].next_states[found->second];
      previous = found->second;
      ++states[previous].total;
      ++states[previous].words[{word.surface, word.words}];
    }
    ++states[previous].next_states[0];
    ++states[0].total;
  }
  if (states.size() > kMostStates)
    throw DictionaryError("the corpus has over 4,000 distinct tags; are its columns in order?");
  return states;
}

void add_emissions(const StateCounts& counts, std::size_t state, HiddenMarkovModel& model) {
  std::array<double, kCategories.size()> singles{};
  for (const auto& [word, count] : counts.words)
    singles[category_of(decode_at(word.first, 0).value)] += count == 1 ? 1 : 0;
  const double total = counts.total + std::reduce(singles.begin(), singles.end());
  for (const auto& [word, count] : counts.words)
    model.words.push_back({word.first, state, count / total, counts.grammar + ',' + word.second});
  for (std::size_t i = 0; i < singles.size(); ++i) {
    if (singles[i] < 2) continue;  // One is no sign of an open class.
    model.unknown_words.push_back({std::string(kCategories[i].name), state,
                                   singles[i] / total / kCategories[i].spellings,
                                   counts.grammar + ",*"});
  }
}

}  // namespace

HiddenMarkovModel estimate_model(std::span<const TaggedSentence> corpus) {
  const std::vector<StateCounts> states = count_states(corpus);
  double word_count = 0;
  for (const StateCounts& counts : states) word_count += counts.total;
  HiddenMarkovModel model;
  for (std::size_t state = 0; state < states.size(); ++state) {
    const StateCounts& counts = states[state];
    const auto kinds = static_cast<double>(counts.next_states.size());
    std::vector<double>& row = model.transitions.emplace_back();
    for (const StateCounts& next : states)
      row.push_back(kinds * next.total / word_count / (counts.total + kinds));
    for (const auto& [next, count] : counts.next_states)
      row[next] += count / (counts.total + kinds);
    add_emissions(counts, state, model);
  }
  return model;
}

MecabDictionary dictionary_of(const HiddenMarkovModel& model) {
  MecabDictionary dictionary;
  const std::size_t state_count = model.transitions.size();
  dictionary.matrix = {state_count, state_count, {}};
  for (std::size_t next = 0; next < state_count; ++next) {
    for (const std::vector<double>& row : model.transitions)
      dictionary.matrix.costs.push_back(cost_of(row[next]));
  }
  const auto row_of = [](const HiddenMarkovModel::Emission& word) {
    const auto id = static_cast<std::uint16_t>(word.state);
    return Row{word.surface, id, id, cost_of(word.probability), word.features};
  };
  std::ranges::transform(model.words, std::back_inserter(dictionary.words), row_of);
  std::ranges::transform(model.unknown_words, std::back_inserter(dictionary.unknown_words), row_of);
  for (const CharCategory& category : kCategories) {
    const std::string& name = dictionary.categories.emplace_back(category.name);
    if (std::ranges::count(dictionary.unknown_words, name, &Row::surface) == 0) {
      dictionary.unknown_words.push_back(
          row_of({name, 1, 1e-9, name == "DEFAULT" ? "記号,*,*,*,*,*,*" : "名詞,*,*,*,*,*,*"}));
    }
  }
  for (char32_t c = 0; c < kCharRuleCount; ++c) {
    const auto category = static_cast<std::uint32_t>(category_of(c));
    CharRule& rule = dictionary.char_rules.emplace_back(kCategories[category].rule);
    rule.categories = 1U << category;
    rule.main_category = category;
  }
  return dictionary;
}

}  // namespace hanwa::dicts
