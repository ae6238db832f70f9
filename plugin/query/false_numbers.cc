// Keeps a word such as 千葉 or 오일 from being searched for as the number that it spells.
#include "query/false_numbers.h"

#include <functional>
#include <iterator>

#include "text/numerals.h"
#include "text/script.h"

namespace hanwa::query {

std::vector<QueryAnalysis> take_false_numbers(std::vector<QueryAnalysis>& analyses,
                                              std::u32string_view text) {
  const std::vector<QueryToken>& best = analyses[0].tokens;
  const auto is_number = [](const QueryToken& token) {
    return !token.is_foreign && is_digit(static_cast<char32_t>(token.term[0]));
  };
  const auto is_false = [&](const QueryToken& token) {
    if (!is_number(token)) return false;
    const std::u32string_view numeral = text.substr(token.begin, token.end - token.begin);
    const auto word = std::ranges::upper_bound(best, token.begin, {}, &QueryToken::end);
    if (word == best.end() || word->is_foreign || is_number(*word) ||
        std::ranges::any_of(numeral, is_digit)) {
      return false;
    }
    if (word->begin > 0) return false;  // No document has 南 1000 島 but for 南千島.
    if (word->word_class == WordClass::proper_noun || word->begin < token.begin) return true;
    if (token.end == word->end && numeral.size() > 1) return true;
    // Most syllables that are digits are other things too, and nobody spells 51 as 오일.
    return is_syllable(numeral[0]) && !is_numeral_unit(numeral.back()) && numeral.size() < 3;
  };
  const auto has_false = [&](const QueryAnalysis& analysis) {
    return std::ranges::any_of(analysis.tokens, is_false);
  };
  const auto first_false =
      std::stable_partition(analyses.begin() + 1, analyses.end(), std::not_fn(has_false));
  std::vector<QueryAnalysis> taken;
  std::copy_if(
      first_false, analyses.end(), std::back_inserter(taken),
      [&](const QueryAnalysis& analysis) { return analysis.tokens.size() > 1 || is_han(text[0]); });
  analyses.erase(first_false, analyses.end());
  return taken;
}

}  // namespace hanwa::query
