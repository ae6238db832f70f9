// Offers a query that would find something, in place of one that has found nothing.
#include "search/suggestion.h"

#include "search/asked_words.h"
#include "search/corrections.h"
#include "search/matches.h"

namespace hanwa {
namespace {

// These bound the time that a search without hits takes.
constexpr std::size_t kMostCheckedWords = 16;
constexpr std::size_t kMostCorrectedWords = 4;
constexpr std::size_t kMostCorrections = 12;
constexpr std::size_t kMostTriedQueries = 48;

struct Mistyped {
  AskedWord* word;
  std::vector<std::string> corrections;
};

/// True if a document has `text` in the field of `word`, whatever else the search asks for.
bool occurs(SearchContext& context, const AskedWord& word, const std::string& text) {
  const std::string start = word.field != nullptr ? word.field->name + ':' : "";
  return has_match(context.database(), context.try_parse(start + text, {}));
}

std::vector<std::string> occurring_corrections(SearchContext& context, const AskedWord& word) {
  std::vector<std::string> corrections =
      corrections_of(context, word.text, word.field != nullptr ? word.field->prefix : "");
  corrections.resize(std::min(corrections.size(), kMostCorrections));
  std::erase_if(corrections, [&](const std::string& text) { return !occurs(context, word, text); });
  return corrections;
}

}  // namespace

std::optional<std::string> suggestion_for(SearchContext& context, std::string_view text,
                                          const SearchSettings& settings) {
  std::vector<AskedWord> words = asked_words_of(text, context.options(), settings);
  if (words.size() > kMostCheckedWords) return std::nullopt;
  std::vector<Mistyped> mistyped;
  std::size_t missing_count = 0;
  std::size_t choice_count = 1;
  for (AskedWord& word : words) {
    const bool wants_star = word.is_unfinished && !word.text.ends_with('*');
    if (occurs(context, word, wants_star ? word.text + '*' : word.text)) continue;
    if (++missing_count > kMostCorrectedWords) return std::nullopt;
    std::vector<std::string> corrections = occurring_corrections(context, word);
    if (corrections.empty()) continue;
    choice_count *= corrections.size();
    mistyped.push_back({&word, std::move(corrections)});
  }
  if (mistyped.empty()) return std::nullopt;
  // Each digit of `choice` picks a correction for one word.
  for (std::size_t choice = 0; choice < std::min(choice_count, kMostTriedQueries); ++choice) {
    for (std::size_t digits = choice; const auto& [word, corrections] : mistyped) {
      word->text = corrections[digits % corrections.size()];
      digits /= corrections.size();
    }
    std::string corrected = rewritten(text, words);
    if (has_match(context.database(), context.try_parse(corrected, settings))) return corrected;
  }
  return std::nullopt;
}

}  // namespace hanwa
