// Asks for less, where a query has found nothing.
#include "search/relaxation.h"

#include <bitset>
#include <map>
#include <unordered_map>

#include "query/ranking.h"
#include "search/asked_words.h"
#include "search/matches.h"
#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

constexpr std::size_t kMostRelaxedWords = 32;
constexpr std::size_t kMostWordSets = 128;
using WordSet = std::bitset<kMostRelaxedWords>;

/// 東京の天気予報 gives 東京, 天気 and 予報. An affix stays with its word, and a predicate keeps
/// its endings, without which it would be read as something else. Words that only ask, and the する
/// of 設定する, are left out.
std::vector<std::string> words_apart(query::QueryAnalyzer& analyzer, std::string_view text) {
  const AnalyzedBlock block = analyzer.analyze(text);
  const query::QueryAnalysis analysis = analyzer.best_of(block);
  const std::vector<query::QueryToken>& tokens = analysis.tokens;
  std::vector<std::string> words;
  for (std::size_t first = 0, last = 0; first < tokens.size(); first = ++last) {
    const query::QueryToken& head = tokens[first];
    if (!head.is_content) continue;
    const auto goes_on = [&](const query::QueryToken& token, const query::QueryToken& next) {
      if (next.begin > token.end || next.term == kClauseBreakTerm) return false;
      if (!next.is_content) return is_predicate(head.word_class);
      return token.word_class == WordClass::prefix || next.word_class == WordClass::suffix ||
             next.begin < token.end;
    };
    while (last + 1 < tokens.size() && goes_on(tokens[last], tokens[last + 1])) ++last;
    const bool makes_verb =
        is_predicate(head.word_class) && !head.starts_word && is_noun(tokens[first - 1].word_class);
    if (makes_verb || query::is_question_word(head)) continue;
    // In lower case, AND is no operator.
    words.push_back(Xapian::Unicode::tolower(
        to_utf8(block.text().substr(head.begin, tokens[last].end - head.begin))));
  }
  return words;
}

/// A query whose plain words are apart, and can each be left out.
class LooseQuery {
 public:
  LooseQuery(SearchContext& context, std::string_view text, const SearchSettings& settings)
      : text_(text), words_(asked_words_of(text, context.options(), settings)) {
    for (AskedWord& word : words_) {
      std::vector<std::string>& numbered = parts_.emplace_back();
      if (word.role == AskedWord::Role::exact) continue;
      std::vector<std::string> parts =
          word.is_unfinished ? std::vector{word.text} : words_apart(context.analyzer(), word.text);
      if (word.role == AskedWord::Role::bound) {
        if (!parts.empty() && !word.is_unfinished) word.text = '(' + join(parts, " ") + ')';
        continue;
      }
      for (const std::string& part : parts) numbers_.try_emplace(part, numbers_.size());
      numbered = std::move(parts);
    }
  }

  std::size_t word_count() const { return numbers_.size(); }

  /// With those of the plain words for whose numbers `keeps` is true.
  std::string text_with(const std::function<bool(std::size_t)>& keeps) const {
    std::vector<AskedWord> words = words_;
    for (std::size_t i = 0; i < words.size(); ++i) {
      if (words[i].role != AskedWord::Role::plain || numbers_.empty()) continue;
      std::vector<std::string> kept = parts_[i];
      std::erase_if(kept, [&](const std::string& part) { return !keeps(numbers_.at(part)); });
      words[i].text = join(kept, " ");
    }
    return rewritten(text_, words);
  }

 private:
  std::string_view text_;
  std::vector<AskedWord> words_;
  std::vector<std::vector<std::string>> parts_;  // Of each of those, if it is plain.
  std::map<std::string, std::size_t> numbers_;
};

/// The largest sets of words that one document has, among the documents that meet the rest.
std::vector<WordSet> largest_word_sets(SearchContext& context, const LooseQuery& loose,
                                       const SearchSettings& settings) {
  std::unordered_map<Xapian::docid, WordSet> by_document;
  std::size_t most = 0;
  for (std::size_t word = 0; word < loose.word_count(); ++word) {
    const std::string text = loose.text_with([&](std::size_t other) { return other == word; });
    for (const Xapian::docid document :
         list_matches(context.database(), context.try_parse(text, settings)))
      most = std::max(most, by_document[document].set(word).count());
  }
  std::set<unsigned long> largest;
  for (const auto& [document, words] : by_document) {
    if (words.count() == most) largest.insert(words.to_ulong());
  }
  return {largest.begin(), largest.end()};
}

}  // namespace

std::optional<Xapian::Query> relaxed_query(SearchContext& context, std::string_view text,
                                           const SearchSettings& settings) {
  if (settings.any) return std::nullopt;
  const LooseQuery loose(context, text, settings);
  const Xapian::Query apart =
      context.try_parse(loose.text_with([](std::size_t) { return true; }), settings);
  if (has_match(context.database(), apart)) return apart;

  const std::size_t count = loose.word_count();
  if (count < 2 || count > kMostRelaxedWords) return std::nullopt;
  std::vector<WordSet> sets = largest_word_sets(context, loose, settings);
  if (sets.empty() || (count > 2 && 2 * sets[0].count() <= count)) return std::nullopt;
  sets.resize(std::min(sets.size(), kMostWordSets));
  // No document has more words than one set, so it is scored by that one alone.
  std::vector<Xapian::Query> choices;
  choices.reserve(sets.size());
  for (const WordSet& words : sets) {
    choices.push_back(context.try_parse(
        loose.text_with([&](std::size_t word) { return words[word]; }), settings));
  }
  return Xapian::Query(Xapian::Query::OP_OR, choices.begin(), choices.end());
}

}  // namespace hanwa
