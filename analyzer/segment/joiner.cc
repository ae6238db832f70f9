// Joins the pieces that a dictionary makes of numbers and Latin words.
#include "segment/joiner.h"

#include <array>
#include <span>

#include "text/numerals.h"
#include "text/script.h"

namespace hanwa {
namespace {

/// False, without a branch, for ASCII's signs and for the blocks of 128 that start most words: CJK
/// punctuation with hiragana, then katakana; ideographs; syllables.
bool may_be_foreign(char32_t c) {
  constexpr char32_t kBlock = 0x80;
  static constexpr auto kAnswers = [] {
    std::array<bool, kBlock + 0x110000 / kBlock> answers{};
    for (char32_t ascii = 0; ascii < kBlock; ++ascii)
      answers[ascii] = is_digit(ascii) || is_ascii_letter(ascii) || ascii == U'_';
    for (char32_t first = kBlock; first < 0x110000; first += kBlock)
      answers[kBlock + first / kBlock] = !in_range(first, 0x3000, 0x3080) &&
                                         !in_range(first, 0x4E00, 0x9F80) &&
                                         !in_range(first, 0xAC00, 0xD700);
    return answers;
  }();
  return kAnswers[std::min<char32_t>(c, kBlock + c / kBlock)];
}

/// The end of the foreign word that starts at `begin`.
std::size_t end_of_foreign_word(std::u32string_view text, std::size_t begin) {
  const auto letter_at = [&](std::size_t at) {
    return at < text.size() && is_foreign_letter(text[at]);
  };
  std::size_t end = begin;
  while (letter_at(end)) {
    ++end;
    if (letter_at(end) || !letter_at(end + 1)) continue;
    const bool between_digits = is_digit(text[end - 1]) && is_digit(text[end + 1]);
    if (is_one_of(text[end], U"'’&") || (between_digits && is_one_of(text[end], U".,"))) ++end;
  }
  std::size_t suffix_end = end;
  while (suffix_end < text.size() && is_one_of(text[suffix_end], U"+#")) ++suffix_end;
  return suffix_end - end <= 3 && !letter_at(suffix_end) ? suffix_end : end;
}

void absorb(Morpheme& whole, std::uint32_t end) {
  whole.end = end;
  whole.entry = nullptr;
  whole.piece = nullptr;
  whole.origin = Origin::unknown;
}

/// Extends `rest[0]` over a foreign word. Returns how many morphemes it then stands for.
std::size_t join_foreign_word(std::u32string_view text, std::span<Morpheme> rest) {
  Morpheme& whole = rest[0];
  const std::size_t end = end_of_foreign_word(text, whole.begin);
  std::size_t count = 1;
  for (; count < rest.size() && rest[count].begin < end; ++count) {
    Morpheme& next = rest[count];
    if (next.end > end && next.word_class != WordClass::punctuation) break;
    if (whole.word_class == WordClass::number && is_noun(next.word_class)) {
      whole.tag = next.tag;
      whole.word_class = next.word_class;
    }
    absorb(whole, std::min(next.end, static_cast<std::uint32_t>(end)));
    if (next.end > end) {  // A run of symbols, such as the "++)" after a C.
      absorb(next, next.end);
      next.begin = whole.end;
      break;
    }
  }
  return count;
}

/// Extends the number `whole` over `next`, if they are one number.
bool join_number(const LanguageRules& rules, std::u32string_view text, Morpheme& whole,
                 const Morpheme& next) {
  constexpr std::size_t kLongestNumber = 32;
  const bool is_unit =
      is_digit(text[whole.end - 1]) && rules.continues_digits(next.surface_in(text));
  if ((next.word_class != WordClass::number && !is_unit) || whole.end != next.begin ||
      next.end - whole.begin > kLongestNumber ||
      !numeral_value(text.substr(whole.begin, next.end - whole.begin))) {
    return false;
  }
  absorb(whole, next.end);
  return true;
}

/// IPADIC takes the last zeros of 一〇〇〇 for circles, and groups them with any symbols that
/// follow. Moves them from `next` to `number`. True if nothing is left of `next`.
bool join_zeros(std::u32string_view text, Morpheme& number, Morpheme& next) {
  std::uint32_t end = next.begin;
  while (end < next.end && text[end] == U'〇') ++end;
  if (end == next.begin || number.end != next.begin || !is_han(text[number.end - 1]) ||
      !numeral_value(text.substr(number.begin, end - number.begin))) {
    return false;
  }
  absorb(number, end);
  absorb(next, next.end);
  next.begin = end;
  return end == next.end;
}

/// True for the 백 of 미니백: a numeral of one syllable that ends a noun and counts nothing.
bool is_end_of_noun(const LanguageRules& rules, const Table<Tag>& tags, std::u32string_view text,
                    const Morpheme& before, const Morpheme& numeral, const Morpheme* after) {
  return numeral.end == numeral.begin + 1 && is_syllable(text[numeral.begin]) &&
         before.end == numeral.begin && before.word_class <= WordClass::proper_noun &&
         (after == nullptr ||
          !(rules.is_counter(tags[after->tag]) ||
            (after->word_class == WordClass::number && is_cjk(text[after->begin]))));
}

}  // namespace

void join_words_and_numbers(const LanguageRules& rules, const Table<Tag>& tags,
                            std::u32string_view text, std::vector<Morpheme>& morphemes,
                            std::size_t first) {
  const auto may_grow = [text](const Morpheme& morpheme) {
    return morpheme.word_class == WordClass::number || may_be_foreign(text[morpheme.begin]);
  };
  auto next = morphemes.begin() + static_cast<std::ptrdiff_t>(first);
  auto kept = next;
  for (bool follows_number = false; next != morphemes.end();) {
    if (!follows_number) {
      const auto plain_end = std::find_if(next, morphemes.end(), may_grow);
      kept = kept == next ? plain_end : std::copy(next, plain_end, kept);
      if ((next = plain_end) == morphemes.end()) break;
    }
    Morpheme& head = *next;
    next += static_cast<std::ptrdiff_t>(
        is_foreign_letter(text[head.begin]) ? join_foreign_word(text, {next, morphemes.end()}) : 1);
    if (follows_number &&
        (join_number(rules, text, kept[-1], head) || join_zeros(text, kept[-1], head)))
      continue;
    if (head.word_class == WordClass::number && kept != morphemes.begin() &&
        is_end_of_noun(rules, tags, text, kept[-1], head,
                       next != morphemes.end() ? &*next : nullptr)) {
      head.word_class = WordClass::common_noun;
    }
    follows_number = head.word_class == WordClass::number;
    *kept++ = head;
  }
  morphemes.erase(kept, morphemes.end());
}

}  // namespace hanwa
