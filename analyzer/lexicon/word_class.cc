// The word classes that both tag sets map to.
#include "lexicon/word_class.h"

#include <array>

#include "text/fields.h"

namespace hanwa {
namespace {

struct ClassRow {
  WordClass word_class;
  std::string_view tag_prefixes;
};

/// The first row that matches decides.
constexpr auto kClassRows = std::to_array<ClassRow>({
    {WordClass::proper_noun, "名詞,固有名詞 NNP"},
    {WordClass::pronoun, "名詞,代名詞 代名詞 NP"},
    {WordClass::number, "名詞,数 名詞,数詞 NR SN"},
    {WordClass::auxiliary, "助動詞 動詞,接尾 VCP"},
    {WordClass::auxiliary_verb, "動詞,非自立 形容詞,非自立 名詞,接尾,助動詞語幹 名詞,特殊 VX"},
    {WordClass::suffix, "名詞,接尾 接尾辞 XSN"},
    {WordClass::common_noun, "名詞 記号,アルファベット NN* SH SL UNKNOWN"},
    {WordClass::prefix, "接頭詞 接頭辞 XPN"},
    {WordClass::verb, "動詞 VV XSV"},
    {WordClass::adjective, "形容詞 形状詞 VA VCN XSA XR"},
    {WordClass::adverb, "副詞 MAG"},
    {WordClass::determiner, "連体詞 MM"},
    {WordClass::conjunction, "接続詞 MAJ"},
    {WordClass::interjection, "感動詞 フィラー その他 IC"},
    {WordClass::particle, "助詞 J*"},
    {WordClass::ending, "E*"},
    {WordClass::punctuation, "記号 補助記号 空白 S*"},
});

}  // namespace

bool tag_has_prefix(std::string_view tag, std::string_view prefix) {
  if (prefix.ends_with(",*")) return tag_has_prefix(tag, prefix.substr(0, prefix.size() - 2));
  if (prefix.ends_with('*')) return tag.starts_with(prefix.substr(0, prefix.size() - 1));
  return tag.starts_with(prefix) && (tag.size() == prefix.size() || tag[prefix.size()] == ',');
}

WordClass word_class_of(std::string_view tag) {
  for (const auto& [word_class, tag_prefixes] : kClassRows) {
    for (const std::string_view prefix : split_words(tag_prefixes)) {
      if (tag_has_prefix(tag, prefix)) return word_class;
    }
  }
  return WordClass::other;
}

}  // namespace hanwa
