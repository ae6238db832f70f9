// Normalisation of UTF-8 text, with a map from each character back to the original bytes.
#include "text/normalizer.h"

#include <hanwa/error.h>
#include <unicode/normalizer2.h>
#include <unicode/unistr.h>

#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

constexpr std::size_t kPlaneSize = std::tuple_size_v<CharTable>;
constexpr char32_t kCombiningVoicedMark = 0x3099;
constexpr std::u32string_view kDashes = U"-‐‑‒–—―−－─━";
constexpr std::u32string_view kIterationMarks = U"々ゝゞヽヾ";

/// The radicals from U+2E80 on, which PDFs give for the kanji that they look like. NFKC maps only
/// those from U+2F00 on. This is Unicode's property Equivalent_Unified_Ideograph.
constexpr char32_t kFirstRadical = 0x2E80;
constexpr std::u32string_view kKanjiOfRadicals =
    U"⺀厂乛乚乙亻冂𠘨刀刂卜㔾小小兀尣"
    U"尢𡯂巳幺彑𫜹忄心扌攵⺚旡日月歺母"
    U"民氵氺灬爫爫丬牛犭王𤴔目示礻𥫗糹"
    U"纟罓罒㓁冗𦉫羊𦍌𦍋耂肀聿肉𦥑艹艹"
    U"艹虎衤覀西见角𧢲讠贝𧾷车辶辶辶邑"
    U"钅長镸长门𨸏阝雨青韦页风飞食𩙿飠"
    U"饣𩠐马骨鬼鱼鸟卤麦黄黾斉齐歯齿竜"
    U"龙龜亀龟";
static_assert(kKanjiOfRadicals.size() == 0x2EF4 - kFirstRadical);

const icu::Normalizer2& unicode_form(const icu::Normalizer2* (*get)(UErrorCode&)) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::Normalizer2* form = get(status);
  if (form == nullptr) throw Error(std::string("ICU has no data: ") + u_errorName(status));
  return *form;
}

const icu::Normalizer2& nfc() {
  static const icu::Normalizer2& form = unicode_form(&icu::Normalizer2::getNFCInstance);
  return form;
}

const icu::Normalizer2& nfkc() {
  static const icu::Normalizer2& form = unicode_form(&icu::Normalizer2::getNFKCInstance);
  return form;
}

std::u32string chars_of(const icu::UnicodeString& text) {
  std::string utf8;
  return to_utf32(text.toUTF8String(utf8));
}

std::u32string apply(const icu::Normalizer2& form, char32_t c) {
  UErrorCode status = U_ZERO_ERROR;
  return chars_of(form.normalize(icu::UnicodeString(static_cast<UChar32>(c)), status));
}

/// NFKC, except where it would harm search.
std::u32string compatibility_form(char32_t c) {
  // NFKC would turn ㅋ into a piece of a syllable, and the separator ㆍ into a vowel.
  if (is_jamo(c) || c == U'…') return {c};
  if (c - kFirstRadical < kKanjiOfRadicals.size()) return {kKanjiOfRadicals[c - kFirstRadical]};
  const auto kind = u_getIntPropertyValue(static_cast<UChar32>(c), UCHAR_DECOMPOSITION_TYPE);
  // Foo™ is not FooTM, nor 10² 102.
  if (kind == U_DT_SUPER || kind == U_DT_SUB || kind == U_DT_FRACTION) return {c};
  if (kind == U_DT_NARROW) {  // One step only, so that half-width jamo stop at ㅋ too.
    icu::UnicodeString wide;
    nfkc().getRawDecomposition(static_cast<UChar32>(c), wide);
    return chars_of(wide);
  }
  std::u32string form = apply(nfkc(), c);
  if (form.size() > 1 && form[0] == U' ') return {c};          // ゛ is not a space and a mark.
  if (kind == U_DT_CIRCLE && is_digit(form[0])) form += U' ';  // ①100円 is not 1100円.
  return form;
}

char32_t composed(char32_t first, char32_t second) {
  const UChar32 pair = nfc().composePair(static_cast<UChar32>(first), static_cast<UChar32>(second));
  return pair < 0 ? 0 : static_cast<char32_t>(pair);
}

char32_t unvoiced(char32_t kana) {
  icu::UnicodeString pieces;
  const bool voiced = nfc().getDecomposition(static_cast<UChar32>(kana), pieces) != 0;
  return voiced ? static_cast<char32_t>(pieces.char32At(0)) : kana;
}

char32_t first_char(std::string_view text) { return text.empty() ? 0 : decode_at(text, 0).value; }

bool is_any_digit(char32_t c) { return is_digit(c) || in_range(c, U'０', U'９'); }

bool is_variation_selector(char32_t c) {
  return u_hasBinaryProperty(static_cast<UChar32>(c), UCHAR_VARIATION_SELECTOR) != 0;
}

bool depends_on_neighbours(char32_t c) {
  return is_one_of(c, kDashes) || is_one_of(c, kIterationMarks) || is_one_of(c, U"\r\n,゛゜") ||
         nfc().hasBoundaryBefore(static_cast<UChar32>(c)) == 0;
}

}  // namespace

Normalization no_normalization() {
  return {.width = false,
          .letter_case = false,
          .composition = false,
          .variation_selectors = false,
          .invisible = false,
          .long_vowel_dashes = false,
          .final_long_vowel = false,
          .iteration_marks = false,
          .old_kanji = false,
          .middle_dots = false,
          .line_breaks = false,
          .numbers = false};
}

Normalizer::Normalizer(const Normalization& steps) : steps_(steps) {}

std::u32string_view Normalizer::normalize(std::string_view text) {
  normalize(text, scratch_);
  return scratch_.chars();
}

void Normalizer::normalize(std::string_view text, NormalizedText& normalized) {
  out_ = &normalized;
  out_->char_count_ = 0;
  last_grouping_comma_ = 0;
  for (std::size_t at = 0; at < text.size();) {
    reserve(out_->char_count_ + text.size() - at);
    const DecodingCursor cursor = decode_plain_run(
        text, *context_free_,
        {at, &out_->chars_[out_->char_count_], &out_->origins_[out_->char_count_]});
    at = cursor.byte_offset;
    out_->char_count_ = static_cast<std::size_t>(cursor.chars - out_->chars_.data());
    if (at < text.size()) at = take_with_context(text, at);
  }
}

/// The slow path, for one character. Returns the offset of the next.
std::size_t Normalizer::take_with_context(std::string_view text, std::size_t byte_offset) {
  if (const std::size_t skip = joined_line_break(text.substr(byte_offset))) {
    return byte_offset + skip;
  }
  const auto [c, byte_count] = decode_at(text, byte_offset);
  const std::size_t next = byte_offset + byte_count;
  const std::string_view rest = text.substr(next);
  const ByteRange origin{static_cast<std::uint32_t>(byte_offset), static_cast<std::uint32_t>(next)};

  if (is_invisible(c)) {
    if (out_->char_count_ > 0 && is_variation_selector(c))
      out_->origins_[out_->char_count_ - 1].end = origin.end;
  } else if (is_grouping_comma(c, rest)) {
    last_grouping_comma_ = out_->char_count_;
  } else if (c == U',') {  // Frequent, and spares it the tests below.
    push(c, origin);
  } else if (is_long_vowel_dash(c, rest)) {
    push(kLongVowel, origin);
  } else if (const char32_t repeated = iterated(c, rest)) {
    push(repeated, origin);
  } else {
    const std::u32string form = standard_form(c);
    // Half-width ﾊﾞ is two characters, so the width step alone must compose them too.
    const bool composes = steps_.composition || (steps_.width && is_one_of(c, U"ﾞﾟ"));
    for (const char32_t piece : form) {
      if (!composes || !compose_with_previous(piece, origin)) push(piece, origin);
    }
    if (c < kPlaneSize && form.size() == 1 && form[0] < kPlaneSize && !depends_on_neighbours(c) &&
        !depends_on_neighbours(form[0])) {
      (*context_free_)[c] = static_cast<char16_t>(form[0]);
    }
  }
  return next;
}

/// The length of a line break at the start of `rest` that only wraps Japanese text, or 0.
std::size_t Normalizer::joined_line_break(std::string_view rest) const {
  const auto is_japanese = [](char32_t c) { return is_kana(c) || is_han(c); };
  if (!steps_.line_breaks || (rest[0] != '\n' && rest[0] != '\r')) return 0;
  const std::size_t length = rest.starts_with("\r\n") ? 2 : 1;
  return is_japanese(previous()) && is_japanese(first_char(rest.substr(length))) ? length : 0;
}

bool Normalizer::is_grouping_comma(char32_t c, std::string_view rest) const {
  if (!steps_.numbers || (c != U',' && c != U'，')) return false;
  std::size_t before = 0;
  while (before < 4 && is_any_digit(previous(before + 1))) ++before;
  const bool after_first_group = before >= 1 && before <= 3 && previous(before + 1) != U'.';
  const bool after_later_group =
      last_grouping_comma_ > 0 && last_grouping_comma_ + 3 == out_->char_count_;
  if (before == 0 || !(after_first_group || after_later_group)) return false;
  std::size_t after = 0;
  for (; after < 4 && is_any_digit(first_char(rest)); ++after) {
    rest.remove_prefix(decode_at(rest, 0).byte_count);
  }
  return after == 3;
}

/// True in コ－ヒ－, but not in ルート-66 or for a double dash.
bool Normalizer::is_long_vowel_dash(char32_t c, std::string_view rest) const {
  if (!steps_.long_vowel_dashes || !is_one_of(c, kDashes)) return false;
  if (!is_katakana(previous()) || is_one_of(previous(), U"ーンッ")) return false;
  const char32_t next = first_char(rest);
  return !is_foreign_letter(next) && !is_one_of(next, kDashes);
}

/// The character that an iteration mark stands for, or 0.
char32_t Normalizer::iterated(char32_t mark, std::string_view rest) const {
  if (!steps_.iteration_marks || !is_one_of(mark, kIterationMarks)) return 0;
  if (mark == U'々') {
    // Two marks repeat two characters: 部分々々. At the second, the text so far reads 部分部.
    const bool first_of_two = first_char(rest) == mark && is_han(previous(2));
    const bool second_of_two =
        is_han(previous(3)) && previous() == previous(3) && previous(2) != previous();
    const char32_t source = previous(first_of_two || second_of_two ? 2 : 1);
    return is_han(source) ? source : 0;
  }
  if (!is_kana(previous())) return 0;
  const char32_t plain = unvoiced(previous());
  const char32_t voiced = is_one_of(mark, U"ゞヾ") ? composed(plain, kCombiningVoicedMark) : 0;
  return voiced != 0 ? voiced : plain;
}

bool Normalizer::is_invisible(char32_t c) const {
  if (c < 0xAD) return false;
  if (is_variation_selector(c)) return steps_.variation_selectors;
  // The Hangul filler is "ignorable" too, but people type it as a space.
  return steps_.invisible && c != 0x3164 &&
         u_hasBinaryProperty(static_cast<UChar32>(c), UCHAR_DEFAULT_IGNORABLE_CODE_POINT) != 0;
}

std::u32string Normalizer::standard_form(char32_t c) const {
  if (c < 0x80 || is_syllable(c)) return {c};
  if (steps_.middle_dots && is_one_of(c, U"ㆍ･\u119E")) return {kMiddleDot};
  if (steps_.invisible && c == 0x3164) return {U' '};
  if (steps_.width) return compatibility_form(c);
  return steps_.composition ? apply(nfc(), c) : std::u32string{c};
}

bool Normalizer::compose_with_previous(char32_t c, ByteRange origin) {
  if (out_->char_count_ == 0 || c < 0x300) return false;
  const char32_t mark = in_range(c, U'゛', U'゜') ? c - U'゛' + kCombiningVoicedMark : c;
  const char32_t pair = composed(previous(), mark);
  if (pair == 0) return false;
  out_->chars_[out_->char_count_ - 1] = pair;
  out_->origins_[out_->char_count_ - 1].end = origin.end;
  return true;
}

void Normalizer::push(char32_t c, ByteRange origin) {
  reserve(out_->char_count_ + 1);
  out_->chars_[out_->char_count_] = c;
  out_->origins_[out_->char_count_++] = origin;
}

void Normalizer::reserve(std::size_t char_count) {
  if (out_->chars_.size() >= char_count) return;
  out_->chars_.resize(char_count + char_count / 2);
  out_->origins_.resize(out_->chars_.size());
}

char32_t Normalizer::previous(std::size_t distance) const {
  return distance <= out_->char_count_ ? out_->chars_[out_->char_count_ - distance] : 0;
}

}  // namespace hanwa
