// What goes wrong when Japanese is typed in Latin letters and then converted.
#include "japanese/typing.h"

#include <array>
#include <optional>

#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::japanese {
namespace {

/// The kana for some consonants before a, i, u, e and o, of equal lengths. A space fills a short
/// one.
struct RomajiRow {
  std::u32string_view consonants;
  std::u32string_view kana;
};

constexpr auto kRomajiRows = std::to_array<RomajiRow>({
    {U"", U"アイウエオ"},
    {U"k", U"カキクケコ"},
    {U"g", U"ガギグゲゴ"},
    {U"s", U"サシスセソ"},
    {U"z", U"ザジズゼゾ"},
    {U"t", U"タチツテト"},
    {U"d", U"ダヂヅデド"},
    {U"n", U"ナニヌネノ"},
    {U"h", U"ハヒフヘホ"},
    {U"b", U"バビブベボ"},
    {U"p", U"パピプペポ"},
    {U"m", U"マミムメモ"},
    {U"r", U"ラリルレロ"},
    {U"c", U"カシクセコ"},
    {U"x", U"ァィゥェォ"},
    {U"l", U"ァィゥェォ"},
    {U"xy", U"ャィュェョ"},
    {U"ly", U"ャィュェョ"},
    {U"xt", U"  ッ  "},
    {U"lt", U"  ッ  "},
    {U"y", U"ヤ イ ユ イェヨ "},
    {U"w", U"ワ ウィウ ウェヲ "},
    {U"f", U"ファフィフ フェフォ"},
    {U"v", U"ヴァヴィヴ ヴェヴォ"},
    {U"j", U"ジャジ ジュジェジョ"},
    {U"sh", U"シャシ シュシェショ"},
    {U"ch", U"チャチ チュチェチョ"},
    {U"ts", U"ツァツィツ ツェツォ"},
    {U"th", U"テャティテュテェテョ"},
    {U"dh", U"デャディデュデェデョ"},
    {U"wh", U"ウァウィウ ウェウォ"},
});
constexpr std::u32string_view kRomajiVowels = U"aiueo";

constexpr auto kKanaAlike = std::to_array<std::u32string_view>(
    {U"アァー", U"イィー",   U"ウゥー", U"エェー", U"オォヲー", U"ヤャ", U"ユュ", U"ヨョ",
     U"ツッシ", U"カガ",     U"キギ",   U"クグ",   U"ケゲ",     U"コゴ", U"サザ", U"シジ",
     U"スズ",   U"セゼ",     U"ソゾ",   U"タダ",   U"チヂ",     U"テデ", U"トド", U"ハバパ",
     U"ヒビピ", U"フブプヴ", U"ヘベペ", U"ホボポ", U"ジヂ",     U"ズヅ", U"ソン"});

std::u32string kana_of_syllable(std::u32string_view consonants, std::size_t vowel) {
  const auto* row = std::ranges::find(kRomajiRows, consonants, &RomajiRow::consonants);
  if (row != kRomajiRows.end()) {
    const std::size_t length = row->kana.size() / kRomajiVowels.size();
    const std::u32string_view kana = row->kana.substr(vowel * length, length);
    return std::u32string(kana.substr(0, kana.find(U' ')));
  }
  if (consonants.size() != 2 || consonants[1] != U'y') return {};
  // kya is ki and a small ya.
  const std::u32string first = kana_of_syllable(consonants.substr(0, 1), 1);
  return first.empty() ? first : first + kana_of_syllable(U"xy", vowel);
}

enum class DoubleN : std::uint8_t { one_kana, two_kana };

std::optional<std::u32string> read_romaji(std::u32string_view keys, DoubleN double_n) {
  const auto goes_on_from_n = [&](std::size_t at) {
    return at < keys.size() && is_one_of(keys[at], U"aiueoy");
  };
  std::u32string kana;
  while (!keys.empty()) {
    std::size_t taken = 1;
    if (keys[0] == U'-') {
      kana += kLongVowel;
    } else if (keys[0] == U'n' && !goes_on_from_n(1)) {
      kana += U'ン';
      const bool is_shared = double_n == DoubleN::two_kana && goes_on_from_n(2);
      if (keys.starts_with(U"n'") || (keys.starts_with(U"nn") && !is_shared)) taken = 2;
    } else if (keys.starts_with(U"mb") || keys.starts_with(U"mp")) {
      kana += U'ン';
    } else if (keys.starts_with(U"tch") ||
               (keys.size() > 2 && keys[0] == keys[1] && !is_one_of(keys[0], kRomajiVowels))) {
      kana += U'ッ';
    } else {
      const std::size_t at = keys.find_first_of(kRomajiVowels);
      if (at == std::u32string_view::npos) return std::nullopt;
      const std::u32string syllable =
          kana_of_syllable(keys.substr(0, at), kRomajiVowels.find(keys[at]));
      if (syllable.empty()) return std::nullopt;
      kana += syllable;
      taken = at + 1;
    }
    keys.remove_prefix(taken);
  }
  return kana;
}

/// `text` with the kana of the script that starts at `from` in the one that starts at `to`.
std::u32string with_kana_moved(std::u32string_view text, char32_t from, char32_t to) {
  std::u32string moved(text);
  for (char32_t& c : moved) {
    if (in_range(c, from, from + (U'ゖ' - U'ぁ'))) c = c - from + to;
  }
  return moved;
}

}  // namespace

std::vector<std::u32string> katakana_of_keys(std::u32string_view keys) {
  std::vector<std::u32string> readings;
  for (const DoubleN double_n : {DoubleN::one_kana, DoubleN::two_kana}) {
    const std::optional<std::u32string> kana = read_romaji(keys, double_n);
    if (kana && (readings.empty() || readings[0] != *kana)) readings.push_back(*kana);
  }
  return readings;
}

std::u32string in_katakana(std::u32string_view text) { return with_kana_moved(text, U'ぁ', U'ァ'); }
std::u32string in_hiragana(std::u32string_view text) { return with_kana_moved(text, U'ァ', U'ぁ'); }

std::vector<Slip> kana_slips_of(std::u32string_view word) {
  std::u32string katakana(1, kLongVowel);
  for (char32_t kana = U'ァ'; kana <= U'ヴ'; ++kana) katakana += kana;
  std::vector<Slip> slips = slips_of(word, katakana, kKanaAlike);
  const std::vector<std::u32string> groups = [] {
    std::vector<std::u32string> in_other_script;
    std::ranges::transform(kKanaAlike, std::back_inserter(in_other_script), in_hiragana);
    return in_other_script;
  }();
  const std::vector<std::u32string_view> alike(groups.begin(), groups.end());
  std::ranges::move(slips_of(word, in_hiragana(katakana.substr(1)), alike),
                    std::back_inserter(slips));
  return slips;
}

/// Among the feature strings, those that start with a kanji's word are
/// `base,reading,pronunciation`.
std::vector<ReadWord> words_read_in(std::u32string_view katakana, const Lexicon& lexicon) {
  const std::string text = to_utf8(katakana);
  std::vector<ReadWord> words;
  for (std::string_view rest = lexicon.dictionary().bytes(Section::feature_strings);
       !rest.empty();) {
    const std::string_view features = rest.substr(0, rest.find('\0'));
    rest.remove_prefix(std::min(features.size() + 1, rest.size()));
    const std::size_t comma = features.find(',');
    if (comma == std::string_view::npos) continue;
    std::string_view reading = features.substr(comma + 1);
    reading = reading.substr(0, reading.find(','));
    if (reading.empty() || text.find(reading) == std::string::npos) continue;
    ReadWord word{to_utf32(features.substr(0, comma)), to_utf32(reading)};
    if (std::ranges::none_of(word.base, is_han)) continue;
    // 書く is also listed as カカ and カイ, for its other forms.
    if (!is_hiragana(word.base.back()) || in_katakana(word.base).back() == word.reading.back())
      words.push_back(std::move(word));
  }
  return words;
}

}  // namespace hanwa::japanese
