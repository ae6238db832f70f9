// The query for the other spellings of a word. It needs nothing in the index but the usual terms.
#include "query/variants.h"

#include <cmath>

#include "query/combine.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::query {
namespace {

using Xapian::Query;

constexpr std::size_t kLongestRespeltWord = 8;  // In tokens.
constexpr std::size_t kLongestRespeltPart = 3;
constexpr std::size_t kLongestRespeltTermBytes = 96;
constexpr std::size_t kMostSequences = 32;

/// Whoever writes a sentence cares little for the spelling of one word in it.
constexpr double kVariantGainInProse = 2;

std::string joined_terms_of(std::span<const QueryToken> tokens) {
  std::string terms;
  for (const QueryToken& token : tokens) terms += without_mark(token.term);
  return terms;
}

/// Adds each of `heads` with each of `tails` after it, while there is room.
template <class Sequences>
void add_joined(const Sequences& heads, const Sequences& tails, Sequences& joined) {
  for (const auto& head : heads) {
    for (auto sequence : tails) {
      if (joined.size() == kMostSequences) return;
      sequence.insert(sequence.begin(), head.begin(), head.end());
      joined.insert(std::move(sequence));
    }
  }
}

}  // namespace

const Morphology* Variants::morphology_for(std::string_view text) {
  Segmenter& segmenter = analyzer_->segmenter();
  if (!segmenter.options().variants || text.size() > kLongestRespeltTermBytes) return nullptr;
  const AnalyzedBlock block = segmenter.prepare({text});
  if (block.stretches.size() != 1 || std::ranges::none_of(block.text(), is_cjk)) return nullptr;
  return &segmenter.morphology(block.stretches[0].language);
}

std::string Variants::term_for(std::u32string_view spelling) const {
  std::string term;
  Folding(analyzer_->segmenter().options().normalize).append_term(term, spelling);
  return make_term(prefix_, term);
}

std::vector<std::u32string> Variants::spellings_of(const std::string& term) {
  const Morphology* morphology = morphology_for(term);
  if (morphology == nullptr) return {};
  std::vector<std::u32string> spellings =
      morphology->rules().spellings_of(morphology->lexicon(), to_utf32(term));
  // What the normalisation levels out is for the normalisation's own keys to decide.
  const auto levelled = [](std::u32string_view spelling) {
    std::string plain;
    Folding({}).append_term(plain, spelling);
    return plain;
  };
  std::set<std::string> seen = {levelled(to_utf32(term))};
  std::erase_if(spellings, [&](const std::u32string& spelling) {
    return !seen.insert(levelled(spelling)).second;
  });
  spellings.resize(std::min(spellings.size(), analyzer_->max_analyses()));
  return spellings;
}

Variants::Sequence Variants::sequence_of(std::span<const QueryToken> tokens) const {
  Sequence sequence;
  for (const QueryToken& token : tokens)
    sequence.push_back(settings_->positioned_term(prefix_, token));
  return sequence;
}

/// The terms of `tokens`, which are a cut of `spelling`; or none if other text would have them too.
Variants::Sequence Variants::sequence_if_telling(std::span<const QueryToken> tokens,
                                                 const std::u32string& spelling) const {
  if (tokens.empty() || tokens.front().begin > 0 || tokens.back().end != spelling.size()) return {};
  const auto han_count = std::ranges::count_if(spelling, is_han);
  const bool is_literal = make_term(prefix_, joined_terms_of(tokens)) == term_for(spelling);
  // かに is also two particles, and 話し a form of 話す.
  const bool is_telling = han_count > 1 || (han_count == 1 && (is_literal || tokens.size() > 1)) ||
                          (is_literal && spelling.size() > 2 && tokens[0].is_content) ||
                          (tokens[0].is_content && tokens[0].end > 2 && tokens.size() > 1);
  return is_telling ? sequence_of(tokens) : Sequence();
}

std::set<Variants::Sequence> Variants::sequences_for(const std::string& term) {
  std::set<Sequence> sequences;
  const auto add = [&](const Sequence& sequence) {
    if (!sequence.empty() && may_occur(sequence)) sequences.insert(sequence);
  };
  for (const std::u32string& spelling : spellings_of(term)) {
    if (is_han(spelling[0]) && !may_start_term(spelling[0])) continue;
    const Sequence whole = {term_for(spelling)};
    add(whole);
    const std::string text = to_utf8(spelling);
    const Sequence alone = sequence_if_telling(analyzer_->best(text).tokens, spelling);
    // Han characters alone may have been cut as the other language.
    if (alone == whole && !std::ranges::all_of(spelling, is_han)) continue;
    add(alone);
    // A noun that the dictionary lacks is cut otherwise in a sentence.
    const std::string_view particle = morphology_for(term)->rules().particle_for_nouns();
    add(sequence_if_telling(analyzer_->best_between("", text, particle).tokens, spelling));
  }
  return sequences;
}

Xapian::doccount Variants::frequency_of(const std::string& term) {
  if (!settings_->database) return 1;
  const auto [entry, is_new] = frequencies_.try_emplace(term);
  if (is_new) entry->second = settings_->frequency_of(term);
  return entry->second;
}

/// Spares the analysis of the many spellings with rare characters.
bool Variants::may_start_term(char32_t c) const {
  const std::optional<Xapian::Database>& database = settings_->database;
  return !database || database->allterms_begin(term_for({&c, 1})) != database->allterms_end();
}

bool Variants::may_occur(const Sequence& sequence) {
  return std::ranges::all_of(sequence,
                             [&](const std::string& term) { return frequency_of(term) > 0; });
}

/// The sum of the terms' inverse document frequencies, as Xapian's BM25 has them.
double Variants::rarity_of(const Sequence& sequence) {
  const double total = settings_->database ? settings_->database->get_doccount() : 1;
  double rarity = 0;
  for (const std::string& term : sequence) {
    const double odds = (total - frequency_of(term) + 0.5) / (frequency_of(term) + 0.5);
    rarity += std::log(odds < 2 ? odds / 2 + 1 : odds);
  }
  return rarity;
}

Query Variants::any_of(const std::set<Sequence>& variants, const Sequence& original,
                       double weight) {
  std::vector<Query> choices;
  for (const Sequence& variant : variants) {
    if (std::search(variant.begin(), variant.end(), original.begin(), original.end()) !=
        variant.end())
      continue;
    const std::vector<Query> terms(variant.begin(), variant.end());
    const Query match = has_positions_ ? phrase_of(terms) : combine(Query::OP_AND, terms);
    const double share = std::min(1.0, rarity_of(original) / rarity_of(variant));
    choices.push_back(weight * share * with_separate_weight(match));
  }
  return choices.empty() ? Query() : as_variant(combine(Query::OP_OR, choices));
}

/// The spellings of some tokens of a word that has `token_count`. A single one may stay as it is.
std::set<Variants::Sequence> Variants::sequences_for_part(std::span<const QueryToken> part,
                                                          std::size_t token_count) {
  // The 都 of 東京都 is not the word みやこ.
  const bool is_bound = part.back().end - part.front().begin == 1;
  std::set<Sequence> sequences;
  if (part.size() == token_count || (part.size() <= kLongestRespeltPart && !is_bound))
    sequences = sequences_for(joined_terms_of(part));
  if (part.size() == 1 && may_occur(sequence_of(part))) sequences.insert(sequence_of(part));
  return sequences;
}

bool Variants::is_polite_prefix(const QueryToken& token) {
  if (token.word_class != WordClass::prefix) return false;
  const Morphology* morphology = morphology_for(token.term);
  return morphology != nullptr && morphology->rules().is_polite_prefix(token.term);
}

Query Variants::of_word(const ContentWord& word) {
  const std::span<const QueryToken> tokens = word.tokens;
  if (tokens.size() > kLongestRespeltWord) return {};
  // `tails[i]` has the spellings of the tokens from `i` on.
  std::vector<std::set<Sequence>> tails(tokens.size() + 1);
  tails.back().emplace();
  for (std::size_t first = tokens.size(); first-- > 0;) {
    for (std::size_t end = first + 1; end <= tokens.size(); ++end) {
      if (tails[end].empty()) continue;
      add_joined(sequences_for_part(tokens.subspan(first, end - first), tokens.size()), tails[end],
                 tails[first]);
    }
  }
  if (!word.whole.empty() && word.whole != joined_terms_of(tokens))
    tails[0].merge(sequences_for(word.whole));
  if (tokens.size() > 1 && is_polite_prefix(tokens[0])) tails[0].merge(tails[1]);
  return any_of(tails[0], sequence_of(tokens));
}

Query Variants::of_text(std::string_view text, const QueryAnalysis& analysis) {
  const std::string term = analyzer_->as_one_term(text);
  const std::vector<ContentWord> words = analysis.words();
  if (analysis.tokens.empty() ||
      (words.size() == 1 && (words[0].whole == term || joined_terms_of(words[0].tokens) == term))) {
    return {};
  }
  return any_of(sequences_for(term), sequence_of(analysis.tokens));
}

Query Variants::of_prose_word(const QueryToken& token) {
  if (token.word_class == WordClass::prefix || token.word_class == WordClass::suffix) return {};
  std::set<Sequence> variants;
  for (const std::u32string& spelling : spellings_of(token.term)) {
    if (Sequence variant = {term_for(spelling)}; may_occur(variant))
      variants.insert(std::move(variant));
  }
  return any_of(variants, sequence_of({&token, 1}), kVariantGainInProse);
}

}  // namespace hanwa::query
