// The words of a database that a mistyped word may have been meant as.
//
// The database needs no table of spellings: all that the typist may have meant is spelt out and
// analysed, and the database is asked for the terms.
#include "search/corrections.h"

#include <map>
#include <optional>

#include "database/term_limit.h"
#include "japanese/typing.h"
#include "korean/typing.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

/// Each character has some hundred slips, and each slip needs an analysis.
constexpr std::size_t kLongestCorrectedChars = 32;

/// A likely slip is preferred to another unless that gives a word so many times as common.
constexpr double kLikelySlipOdds = 20;

/// The fewer words, and then the commoner, the better.
struct Guess {
  std::size_t word_count = 0;
  double frequency = 0;
  std::u32string text;

  bool operator<(const Guess& other) const {
    return std::tie(word_count, other.frequency, text) <
           std::tie(other.word_count, frequency, other.text);
  }
};

class Corrector {
 public:
  Corrector(SearchContext& context, std::string_view prefix)
      : database_(&context.database()), analyzer_(&context.analyzer()), prefix_(prefix) {}

  std::vector<Guess> guesses_for(const std::u32string& word) {
    std::vector<Guess> guesses;
    const auto add = [&](const std::optional<Guess>& guess) {
      if (guess) guesses.push_back(*guess);
    };
    if (std::ranges::none_of(word, is_cjk)) {
      // A capital is a letter of its own (ㄲ for ㄱ), unless Caps Lock or a phone has put it there.
      const std::u32string lower = to_utf32(Xapian::Unicode::tolower(to_utf8(word)));
      add(as_korean(word));
      if (guesses.empty()) add(as_korean(lower));
      for (const std::u32string& kana : japanese::katakana_of_keys(lower)) add(converted(kana));
    } else if (std::ranges::all_of(word, is_kana)) {
      add(converted(japanese::in_katakana(word)));
    } else if (std::ranges::all_of(word, is_hangul) && word.size() > 2) {
      add(guess_at(korean::keys_of_hangul(word)));
    }
    for (const auto& slips_of_word : {korean::jamo_slips_of, japanese::kana_slips_of}) {
      for (const Slip& slip : slips_of_word(word)) add(mended(word, slip));
    }
    std::sort(guesses.begin(), guesses.end());
    return guesses;
  }

 private:
  Xapian::doccount frequency_of(const std::string& term) {
    const auto [known, is_new] = frequencies_.try_emplace(term);
    if (is_new) known->second = database_->get_termfreq(make_term(prefix_, term));
    return known->second;
  }

  /// Nothing unless the database has each content word. If `changed` is given, that character must
  /// lie in one, or else 냉장고 would be taken for 냉장 and the particle 도.
  std::optional<Guess> guess_at(const std::u32string& text,
                                std::optional<std::size_t> changed = std::nullopt) {
    const AnalyzedBlock block = analyzer_->analyze(to_utf8(text));
    const query::QueryAnalysis analysis = analyzer_->best_of(block);
    std::optional<Xapian::doccount> least;
    bool covers_change = !changed;
    for (const query::QueryToken& token : analysis.tokens) {
      if (!token.is_content) continue;
      least = std::min(least.value_or(database_->get_doccount()), frequency_of(token.term));
      if (least == 0) return std::nullopt;
      // A predicate's endings are part of it: 먹엇다 is 먹었다.
      covers_change |=
          changed >= token.begin && (changed < token.end || is_predicate(token.word_class));
    }
    if (!least || !covers_change) return std::nullopt;
    return Guess{std::max<std::size_t>(block.morphemes.size(), 1), 1.0 * *least, text};
  }

  std::optional<Guess> mended(const std::u32string& word, const Slip& slip) {
    // Nearly any one character is a slip away from another.
    if (slip.spelling.size() < 2 || word.size() < 2 || slip.spelling == word) return std::nullopt;
    const auto same_count =
        static_cast<std::size_t>(std::ranges::mismatch(word, slip.spelling).in1 - word.begin());
    std::optional<Guess> guess =
        guess_at(slip.spelling, std::min(same_count, slip.spelling.size() - 1));
    if (guess && slip.is_likely) guess->frequency *= kLikelySlipOdds;
    return guess;
  }

  std::optional<Guess> as_korean(const std::u32string& keys) {
    const std::u32string text = korean::hangul_of_keys(keys);
    if (std::ranges::any_of(text, is_jamo) ||
        !analyzer_->segmenter().is_installed(Language::korean))
      return std::nullopt;
    return guess_at(text);
  }

  /// For each piece of `katakana`, its commonest spelling in the database.
  std::map<std::u32string, Guess> spellings_in(const std::u32string& katakana) {
    Segmenter& segmenter = analyzer_->segmenter();
    std::vector<japanese::ReadWord> words =
        japanese::words_read_in(katakana, segmenter.morphology(Language::japanese).lexicon());
    for (const UserWord& word : segmenter.options().japanese.user_words)
      words.push_back({to_utf32(word.surface), japanese::in_katakana(to_utf32(word.reading))});
    for (std::size_t begin = 0; begin < katakana.size(); ++begin) {
      for (std::size_t count = 2; begin + count <= katakana.size(); ++count) {
        const std::u32string piece = katakana.substr(begin, count);
        words.push_back({piece, piece});
        words.push_back({japanese::in_hiragana(piece), piece});
      }
    }
    std::map<std::u32string, Guess> spellings;
    for (const auto& [base, reading] : words) {
      // The database has some kanji for any one kana, and those would spell every text.
      if (reading.size() < 2 || katakana.find(reading) == std::u32string::npos) continue;
      const std::optional<Guess> guess = guess_at(base);
      if (!guess || (guess->word_count > 1 && std::ranges::none_of(base, is_han))) continue;
      const Guess word{1, guess->frequency, base};
      Guess& best = spellings.try_emplace(reading, word).first->second;
      best = std::min(best, word);
    }
    return spellings;
  }

  /// The fewest words of the database that are read so, with particles between them.
  std::optional<Guess> converted(const std::u32string& katakana) {
    if (!analyzer_->segmenter().is_installed(Language::japanese)) return std::nullopt;
    const std::map<std::u32string, Guess> spellings = spellings_in(katakana);
    std::vector<std::optional<Guess>> best_up_to(katakana.size() + 1);
    best_up_to[0] = Guess{.frequency = 1.0 * database_->get_doccount()};
    for (std::size_t begin = 0; begin < katakana.size(); ++begin) {
      const std::optional<Guess>& start = best_up_to[begin];
      if (!start) continue;
      const auto extend = [&](std::size_t count, const Guess& word) {
        const Guess longer{start->word_count + 1, std::min(start->frequency, word.frequency),
                           start->text + word.text};
        std::optional<Guess>& best = best_up_to[begin + count];
        if (!best || longer < *best) best = longer;
      };
      for (const auto& [reading, word] : spellings) {
        if (katakana.compare(begin, reading.size(), reading) == 0) extend(reading.size(), word);
      }
      const bool is_between = begin > 0 && begin + 1 < katakana.size();
      if (is_between && is_one_of(katakana[begin], U"ノヲニガトデハヘ"))
        extend(1, {1, start->frequency, japanese::in_hiragana(katakana.substr(begin, 1))});
    }
    return best_up_to.back();
  }

  const Xapian::Database* database_;
  query::QueryAnalyzer* analyzer_;
  std::string_view prefix_;
  std::map<std::string, Xapian::doccount> frequencies_;
};

}  // namespace

std::vector<std::string> corrections_of(SearchContext& context, std::string_view word,
                                        std::string_view prefix) {
  const std::u32string chars(context.analyzer().segmenter().prepare({word}).text());
  if (chars.empty() || chars.size() > kLongestCorrectedChars) return {};
  std::vector<std::string> corrections;
  for (const Guess& guess : Corrector(context, prefix).guesses_for(chars)) {
    const std::string text = to_utf8(guess.text);
    if (guess.text != chars && std::ranges::count(corrections, text) == 0)
      corrections.push_back(text);
  }
  return corrections;
}

}  // namespace hanwa
