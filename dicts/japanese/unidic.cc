// The words of UniDic, which tells for each spelling which word it spells.
#include "japanese/unidic.h"

#include <hanwa/error.h>

#include <array>
#include <optional>

#include "io/csv.h"
#include "japanese/loanwords.h"
#include "mecab/mecab_dictionary.h"
#include "text/folding.h"
#include "text/normalizer.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::dicts {
namespace {

/// The features that are read, as UniDic 2.1.2 numbers them.
enum UnidicField : std::uint8_t {
  kPartOfSpeech = 0,
  kSubclass = 1,
  kConjugationType = 4,
  kConjugationForm = 5,
  kLemmaSound = 6,
  kLemma = 7,
  kSurface = 8,
  kBaseSpelling = 10,
  kWordOrigin = 12,
  kBaseSound = 20,
  kUnidicFieldCount = 21,
};
using UnidicFields = std::array<std::string, kUnidicFieldCount>;

UnidicWord::Kind kind_of(const UnidicFields& fields) {
  using enum UnidicWord::Kind;
  const std::string& pos = fields[kPartOfSpeech];
  if (fields[kSubclass] == "固有名詞") return foreign_name;
  if (fields[kSubclass] == "数詞" || fields[kSubclass] == "助動詞語幹") return other;
  if (pos == "名詞" || pos == "形状詞" || pos == "代名詞") return noun;
  if (pos == "動詞" || pos == "形容詞") return predicate;
  return pos == "副詞" || pos == "接続詞" || pos == "連体詞" ? adverb : other;
}

std::optional<UnidicWord> word_of(const UnidicFields& fields, int cost, Normalizer& normalizer) {
  const std::string& form = fields[kConjugationForm];
  if (fields[kSurface] != fields[kBaseSpelling] || (form != "*" && !form.starts_with("終止形")) ||
      fields[kConjugationType].starts_with("文語") || fields[kPartOfSpeech].ends_with("記号")) {
    return std::nullopt;
  }
  UnidicWord word{.spelling = Folding({}).fold(normalizer.normalize(fields[kSurface])),
                  .lemma = fields[kLemma] + ',' + fields[kLemmaSound],
                  .kind = kind_of(fields),
                  .cost = cost,
                  .is_loanword = fields[kWordOrigin] == "外",
                  .sounds_like_lemma = fields[kBaseSound] == fields[kLemmaSound]};
  if (word.spelling.empty() || !std::ranges::all_of(word.spelling, is_cjk)) return std::nullopt;
  if (word.kind == UnidicWord::Kind::foreign_name) {
    // The lemma of a foreign name has the original after a hyphen: ベネチア-Venezia.
    if (fields[kLemma].find('-') == std::string::npos ||
        !std::ranges::all_of(word.spelling, is_katakana)) {
      return std::nullopt;
    }
    word.is_loanword = true;
  }
  word.is_potential = !word.sounds_like_lemma && fields[kConjugationType].starts_with("下一段");
  return word;
}

}  // namespace

std::vector<UnidicWord> read_unidic(const std::filesystem::path& folder) {
  std::vector<Row> rows;
  try {
    rows = read_compiled_words(folder / "sys.dic");
  } catch (const Error& error) {
    throw DictionaryError(error.what());
  }
  Normalizer normalizer({});
  std::vector<UnidicWord> words;
  UnidicFields fields;
  for (const Row& row : rows) {
    std::string_view rest = row.features;
    for (std::string& field : fields) field = take_csv_field(rest);
    if (fields[kSurface] != row.surface || fields[kBaseSound].empty()) continue;
    if (std::optional<UnidicWord> word = word_of(fields, row.cost, normalizer))
      words.push_back(std::move(*word));
  }
  if (words.empty()) {
    throw DictionaryError(folder.string() +
                          ": its words lack the features of UniDic; name unidic-lite's dicdir");
  }
  return words;
}

std::map<std::string, std::uint32_t> loanwords_of(const std::vector<UnidicWord>& words) {
  std::map<std::string, std::uint32_t> costs;
  for (const UnidicWord& word : words) {
    const bool is_name = word.kind == UnidicWord::Kind::foreign_name;
    if ((word.kind != UnidicWord::Kind::noun && !is_name) || !word.is_loanword ||
        !std::ranges::all_of(word.spelling, is_katakana)) {
      continue;
    }
    const std::uint32_t cost =
        is_name ? japanese::kForeignName : static_cast<std::uint32_t>(std::max(word.cost, 0));
    std::uint32_t& least = costs.try_emplace(to_utf8(word.spelling), cost).first->second;
    least = std::min(least, cost);
  }
  return costs;
}

}  // namespace hanwa::dicts
