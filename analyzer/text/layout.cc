// Finds the places where layout or playful spelling may have broken a word.
#include "text/layout.h"

#include <array>

#include "text/script.h"

namespace hanwa {
namespace {

using Kind = LayoutEdit::Kind;

constexpr std::uint32_t kLongestGloss = 16;

/// Each vowel as it is spelt when it lengthens, in small, and then the kana that end in it.
constexpr auto kKanaByVowel = std::to_array<std::u32string_view>(
    {U"あぁかがさざただなはばぱまやゃらわ", U"いぃきぎしじちぢにひびぴみり",
     U"うぅくぐすずつづぬふぶぷむゆゅる", U"いぇえけげせぜてでねへべぺめれ",
     U"うぉおこごそぞとどのほぼぽもよょろを"});

/// For each character up to the last such sign, whether an edit may start at it.
constexpr auto kStartsEdit = [] {
  std::array<bool, U'ㅎ' + 2> starts{};
  for (const char32_t c : std::u32string_view(U" \n\r(《~〜ーぁぃぅぇぉㅋㅎ")) starts[c] = true;
  return starts;
}();

bool is_japanese_letter(char32_t c) { return is_kana(c) || is_han(c); }
bool is_word_letter(char32_t c) { return is_syllable(c) || is_japanese_letter(c); }

class EditFinder {
 public:
  EditFinder(std::u32string_view text, const Normalization& steps, std::vector<LayoutEdit>& edits)
      : text_(text), steps_(&steps), edits_(&edits) {}

  void run() {
    for (std::uint32_t at = 1; at < text_.size(); ++at) {
      const char32_t c = text_[at];
      if (!kStartsEdit[std::min<std::size_t>(c, kStartsEdit.size() - 1)]) continue;
      // The commonest by far: a space after a Korean word of two syllables or more.
      if (c == U' ' && is_syllable(text_[at - 1]) && is_syllable(char_at(at - 2))) continue;
      if (is_word_letter(text_[at - 1])) at = std::max(at, take(at));
    }
  }

 private:
  /// 0 outside the text.
  char32_t char_at(std::uint32_t at) const { return at < text_.size() ? text_[at] : 0; }

  std::uint32_t end_of(std::u32string_view set, std::uint32_t at) const {
    return static_cast<std::uint32_t>(std::min(text_.find_first_not_of(set, at), text_.size()));
  }

  /// Each of these looks at a sign after a letter, and returns where to look on from, or 0.
  std::uint32_t take(std::uint32_t at) {
    const char32_t c = text_[at];
    if (is_space(c)) return take_wrap(at) != 0 ? 0 : take_spacing(at);
    if (is_one_of(c, U"(《")) return take_gloss(at);
    if (!is_jamo(c)) return take_drawn_out(at);
    if (const char32_t open = without_chat_final(text_[at - 1], c))
      edits_->push_back({at - 1, at, Kind::laughter, open});
    return 0;
  }

  /// A space before the break ends a Korean word. One after it is an indent.
  std::uint32_t take_wrap(std::uint32_t at) {
    const bool is_korean = is_syllable(text_[at - 1]);
    std::uint32_t end = is_korean ? at : end_of(U" ", at);
    if (char_at(end) == U'\r') ++end;
    if (char_at(end) != U'\n' || !steps_->line_breaks) return 0;
    end = end_of(U" \t", end + 1);
    if (!(is_korean ? is_syllable(char_at(end)) : is_japanese_letter(char_at(end)))) return 0;
    edits_->push_back({at, end, Kind::wrap});
    return end;
  }

  /// Single letters with equal gaps. Prose has a few of those in a row too (할 수 있는), so it
  /// takes more of them there than where they stand apart, as in a heading or a form.
  std::uint32_t take_spacing(std::uint32_t at) {
    if (text_[at] != U' ' || is_cjk(char_at(at - 2))) return 0;
    const std::uint32_t gap = end_of(U" ", at) - at;
    const auto is_single = [&](std::uint32_t letter) {
      return is_word_letter(char_at(letter)) && !is_cjk(char_at(letter + 1));
    };
    std::uint32_t end = at;
    std::uint32_t count = 1;
    for (; end_of(U" ", end) == end + gap && is_single(end + gap); end += gap + 1) ++count;
    const auto is_in_word = [](char32_t c) { return is_cjk(c) || is_foreign_letter(c); };
    const bool follows_word =
        is_in_word(char_at(at - 2)) || (char_at(at - 2) == U' ' && is_in_word(char_at(at - 3)));
    const bool precedes_word =
        is_in_word(char_at(end)) || (char_at(end) == U' ' && is_in_word(char_at(end + 1)));
    const std::uint32_t fewest_in_prose = is_syllable(text_[at - 1]) ? 4 : 3;
    if (count < (follows_word || precedes_word ? fewest_in_prose : 2)) return 0;
    for (; at < end; at += gap + 1) edits_->push_back({at, at + gap, Kind::spacing});
    return end - 1;
  }

  /// Kana after kanji, or hanja after Hangul, in brackets after which the word may go on.
  std::uint32_t take_gloss(std::uint32_t at) {
    const bool is_korean = is_syllable(text_[at - 1]);
    if (!is_korean && !is_han(text_[at - 1])) return 0;
    std::uint32_t close = at + 1;
    while (close - at <= kLongestGloss && (is_korean ? is_han : is_kana)(char_at(close))) ++close;
    if (close == at + 1 || char_at(close) != (text_[at] == U'(' ? U')' : U'》') ||
        !is_word_letter(char_at(close + 1))) {
      return 0;
    }
    edits_->push_back({at, close + 1, Kind::gloss});
    return close;
  }

  std::uint32_t take_drawn_out(std::uint32_t at) {
    const char32_t before = text_[at - 1];
    std::uint32_t end = end_of(U"ー〜~", at);
    if (is_syllable(before)) {
      if (end > at && is_syllable(char_at(end))) edits_->push_back({at, end, Kind::drawn_out});
    } else if (is_han(before)) {
      if (end > at && is_hiragana(char_at(end))) edits_->push_back({at, end, Kind::drawn_out});
    } else if (is_katakana(before)) {
      if (end > at + 1 || (end > at && text_[at] != kLongVowel && before != kLongVowel))
        edits_->push_back({at, end, Kind::drawn_out, 0, kLongVowel});
    } else if (is_hiragana(before)) {
      const auto* const row = std::ranges::find_if(
          kKanaByVowel, [&](std::u32string_view kana) { return is_one_of(before, kana); });
      if (row == kKanaByVowel.end()) return 0;
      if (end == at) end = end_of(row->substr(1, 1), at);
      if (end > at) edits_->push_back({at, end, Kind::drawn_out, 0, row->front()});
    }
    return end > at ? end - 1 : 0;
  }

  std::u32string_view text_;
  const Normalization* steps_;
  std::vector<LayoutEdit>* edits_;
};

}  // namespace

void find_layout_edits(std::u32string_view text, const Normalization& steps,
                       std::vector<LayoutEdit>& edits) {
  EditFinder(text, steps, edits).run();
}

char32_t without_chat_final(char32_t syllable, char32_t consonant) {
  // Unicode numbers the 28 finals of each open syllable.
  const char32_t index = consonant == U'ㅇ' ? 21 : consonant == U'ㅋ' ? 24 : 27;
  return is_syllable(syllable) && (syllable - U'가') % 28 == index ? syllable - index : 0;
}

}  // namespace hanwa
