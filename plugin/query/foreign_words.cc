// Xapian's own tokenizer, for text that is neither Korean nor Japanese.
#include "query/foreign_words.h"

#include <xapian.h>

#include <algorithm>
#include <climits>

#include "database/unreplaced.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

/// A stopper is the only hook that is shown each word.
struct WordRecorder : Xapian::Stopper {
  bool operator()(const std::string& word) const override {
    words.push_back(word);
    return true;
  }
  mutable std::vector<std::string> words;
};

constexpr std::size_t kLongestWordBytes = 64;

}  // namespace

std::vector<ForeignWord> foreign_words_of(std::u32string_view text, std::uint32_t begin,
                                          std::uint32_t end) {
  WordRecorder recorder;
  Unreplaced<Xapian::TermGenerator> generator;
  generator.set_stopper(&recorder);
  generator.set_stopper_strategy(Xapian::TermGenerator::STOP_ALL);
  generator.set_max_word_length(UINT_MAX);
  generator.index_text(to_utf8(text.substr(begin, end - begin)));

  // Xapian gives no offsets. A term is its word in lower case, less the dots of an acronym, so its
  // characters are found again in order.
  std::vector<ForeignWord> words;
  std::uint32_t at = begin;
  for (std::string& term : recorder.words) {
    std::uint32_t word_begin = end;
    for (const char32_t c : to_utf32(term)) {
      if (c == U'\'') continue;  // It may have been typed as ’.
      while (at + 1 < end && Xapian::Unicode::tolower(text[at]) != c) ++at;
      word_begin = std::min({word_begin, at, end - 1});
      at = std::min(at + 1, end);
    }
    if (term.size() <= kLongestWordBytes) words.push_back({std::move(term), word_begin, at});
  }
  return words;
}

}  // namespace hanwa
