// The other spellings of a Japanese word: those that the dictionary lists, and those by character.
#include "japanese/spellings.h"

#include <array>

#include "lexicon/word_map.h"
#include "text/script.h"

namespace hanwa::japanese {
namespace {

using Spellings = std::vector<std::u32string>;

/// Forms of one kanji that are all in use, with a space after each group: the pairs that JIS X 0208
/// swapped in 1983, the printed forms that JIS X 0213 added beside its simplified ones, and forms
/// that names keep. Old forms are not here, as terms have the new ones: see text/folding.cc.
constexpr std::u32string_view kKanjiForms =
    U" 鯵鰺 鴬鶯 蛎蠣 撹攪 竃竈 潅灌 諌諫 頚頸 砿礦 蕊蘂 靭靱 賎賤 壷壺 砺礪 梼檮 涛濤 迩邇 蝿蠅 "
    U"桧檜 侭儘 薮藪 篭籠 "
    U"倶俱 剥剝 叱𠮟 呑吞 嘘噓 妍姸 屏屛 并幷 繋繫 唖啞 焔焰 噛嚙 侠俠 躯軀 鹸鹼 麹麴 繍繡 蒋蔣 "
    U"蝉蟬 掻搔 騨驒 箪簞 填塡 莱萊 嚢囊 溌潑 醗醱 頬頰 屡屢 芦蘆 讃讚 餅餠 "
    U"浜濵 柳栁 崎嵜碕 桑桒 富冨 峰峯 島嶌嶹 館舘 村邨 橋槗 淵渕渊 昇曻 凛凜 土圡 野埜 "
    U"松枩 杉椙 梅楳 船舩 杯盃 群羣 略畧 涼凉 徳悳 秋穐龝 鉄鐡 剣劔劒釼 "
    U"草艸 庵菴 鶏雞 翠翆 窓窗 糧粮 煙烟 線綫 氷冰 涙泪 跡蹟 婿壻聟 棋棊 ";

constexpr std::u32string_view kSmallKeForms = U"ヶケヵカかがガ箇";

/// A word with many such characters would have too many spellings.
constexpr std::size_t kMostByCharacter = 24;

/// A piece of text, and the pieces that may stand for it.
struct Swap {
  std::size_t length = 0;
  Spellings pieces;
};

Swap one_of(std::u32string_view chars) {
  Swap swap{1, {}};
  for (const char32_t c : chars) swap.pieces.emplace_back(1, c);
  return swap;
}

Swap swap_of_kanji(char32_t kanji) {
  const std::size_t at = kKanjiForms.find(kanji);
  if (at == std::u32string_view::npos) return {};
  const std::size_t begin = kKanjiForms.rfind(U' ', at) + 1;
  return one_of(kKanjiForms.substr(begin, kKanjiForms.find(U' ', at) - begin));
}

/// ヴァイオリン and バイオリン.
Swap swap_of_v(std::u32string_view rest) {
  constexpr auto kSounds = std::to_array<std::array<std::u32string_view, 2>>({{U"ヴァ", U"バ"},
                                                                              {U"ヴィ", U"ビ"},
                                                                              {U"ヴェ", U"ベ"},
                                                                              {U"ヴォ", U"ボ"},
                                                                              {U"ヴュ", U"ビュ"},
                                                                              {U"ヴ", U"ブ"}});
  for (const auto& sound : kSounds) {
    for (const std::u32string_view piece : sound) {
      if (rest.starts_with(piece)) return {piece.size(), {sound.begin(), sound.end()}};
    }
  }
  return {};
}

Swap swap_at(std::u32string_view word, std::size_t at) {
  const bool is_before_kanji = at + 1 < word.size() && is_han(word[at + 1]);
  const bool is_after_count_or_name =
      at > 0 ? is_han(word[at - 1]) || is_digit(word[at - 1]) : is_one_of(word[0], U"ヶケヵカか箇");
  if (is_before_kanji && is_after_count_or_name && is_one_of(word[at], kSmallKeForms))
    return one_of(kSmallKeForms);
  if (is_han(word[at])) return swap_of_kanji(word[at]);
  return word.size() > 2 ? swap_of_v(word.substr(at)) : Swap{};
}

Spellings spellings_by_character(std::u32string_view word) {
  Spellings spellings = {U""};
  for (std::size_t at = 0; at < word.size();) {
    Swap swap = swap_at(word, at);
    if (swap.length == 0 || spellings.size() * swap.pieces.size() > kMostByCharacter)
      swap = one_of(word.substr(at, 1));
    Spellings longer;
    for (const std::u32string& start : spellings) {
      for (const std::u32string& piece : swap.pieces) longer.push_back(start + piece);
    }
    spellings = std::move(longer);
    at += swap.length;
  }
  return spellings;
}

/// すまほ for スマホ, and the reverse. Empty for a word that is short, or not all in one script.
std::u32string in_other_kana(std::u32string_view word) {
  constexpr char32_t kDistance = U'ァ' - U'ぁ';
  if (word.size() < 3) return {};
  const char32_t first = is_hiragana(word[0]) ? U'ぁ' : U'ァ';
  std::u32string other(word);
  for (char32_t& c : other) {
    if (c == kLongVowel) continue;
    if (!in_range(c, first, first + (U'ゖ' - U'ぁ'))) return {};
    c = first == U'ぁ' ? c + kDistance : c - kDistance;
  }
  return other;
}

}  // namespace

std::vector<std::u32string> spellings_of(const Dictionary& dictionary, std::u32string_view term) {
  Spellings spellings = listed_spellings(dictionary, term);
  // For a listed word the dictionary knows better: カエル is a frog, but かえる mostly a verb.
  if (std::u32string other = in_other_kana(term); spellings.empty() && !other.empty())
    spellings.push_back(std::move(other));
  std::ranges::move(spellings_by_character(term), std::back_inserter(spellings));
  if (const std::u32string_view suru = U"する"; term.size() > 3 && term.ends_with(suru)) {
    const std::u32string noun(term.substr(0, term.size() - suru.size()));
    spellings.insert(spellings.end(), {noun + U"できる", noun + U"出来る"});
  }
  return spellings;
}

}  // namespace hanwa::japanese
