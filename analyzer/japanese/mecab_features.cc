// The nine features of IPADIC.
#include "japanese/mecab_features.h"

#include <hanwa/error.h>

#include "io/csv.h"
#include "japanese/format.h"
#include "lexicon/tag_pattern.h"

namespace hanwa::japanese {
namespace {

constexpr std::size_t kTagLevels = 4;
constexpr std::size_t kConjugationTypeField = 4;
constexpr std::size_t kBaseField = 6;
constexpr std::size_t kReadingField = 7;

constexpr std::size_t kUnidicReadingField = 6;
constexpr std::size_t kUnidicSurfaceField = 8;
constexpr std::size_t kUnidicBaseField = 10;
constexpr std::size_t kLeastUnidicFeatures = 17;

}  // namespace

std::string listed_features(const Lexicon& lexicon, const Entry& entry) {
  const Dictionary& dictionary = lexicon.dictionary();
  const auto index = static_cast<std::size_t>(&entry - lexicon.entries().all().data());
  const Features& features = dictionary.unchecked_table<Features>(Section::features)[index];
  dictionary.spot_check(Section::features, features);
  std::string line(dictionary.string_at(Section::feature_strings, features.grammar));
  if (features.words != 0)
    line.append(",").append(dictionary.string_at(Section::feature_strings, features.words));
  return line;
}

std::string listed_reading(const Lexicon& lexicon, const Entry& entry) {
  const std::vector<std::string> fields = split_csv(listed_features(lexicon, entry));
  return fields.size() > kReadingField && fields[kReadingField] != "*" ? fields[kReadingField] : "";
}

std::string ipadic_features(const Token& token) {
  std::string features = token.pos;
  for (auto level = std::ranges::count(token.pos, ','); level < 5; ++level) features += ",*";
  return features + ',' + to_csv_field(token.base) + ',' + to_csv_field(token.reading) + ',' +
         to_csv_field(token.reading);
}

UserWord user_word_of_ipadic(const std::string& surface, std::vector<std::string> features,
                             std::span<const Tag> tags) {
  const bool is_unidic = features.size() >= kLeastUnidicFeatures &&
                         features[kUnidicSurfaceField] == surface &&
                         !features[kUnidicBaseField].empty();
  features.resize(kLeastUnidicFeatures);
  UserWord word{.surface = surface,
                .pos = known_tag_in(std::span(features).first(kTagLevels), tags)};
  if (word.pos.empty() && features[0] == surface &&
      !known_tag_in(std::span(features).subspan(1, 1), tags).empty()) {
    throw ConfigError(
        "this is a row of Sudachi's; remove its fifth field, and give IPADIC's features");
  }
  const std::string& base = features[is_unidic ? kUnidicBaseField : kBaseField];
  if (!features[kConjugationTypeField].empty() && !base.empty())
    return {base, word.pos};  // One form of a verb.
  if (base != surface) word.base = base;
  word.reading = features[is_unidic ? kUnidicReadingField : kReadingField];
  return word;
}

}  // namespace hanwa::japanese
