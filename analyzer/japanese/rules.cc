// Japanese's answers to the questions of shared code.
#include "japanese/rules.h"

#include "japanese/compound_splitter.h"
#include "japanese/conjugation.h"
#include "japanese/finder.h"
#include "japanese/hidden_nouns.h"
#include "japanese/loanwords.h"
#include "japanese/mecab_features.h"
#include "japanese/spellings.h"
#include "japanese/typed_words.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::japanese {
namespace {

/// The tags of IPADIC and of UniDic.
constexpr auto kJapaneseClasses = std::to_array<TagsOfClass>({
    {WordClass::proper_noun, "名詞,固有名詞"},
    {WordClass::pronoun, "名詞,代名詞 代名詞"},
    {WordClass::number, "名詞,数 名詞,数詞"},
    {WordClass::auxiliary, "助動詞 動詞,接尾"},
    {WordClass::auxiliary_verb, "動詞,非自立 形容詞,非自立 名詞,接尾,助動詞語幹 名詞,特殊"},
    {WordClass::suffix, "名詞,接尾 接尾辞"},
    {WordClass::common_noun, "名詞 記号,アルファベット"},
    {WordClass::prefix, "接頭詞 接頭辞"},
    {WordClass::verb, "動詞"},
    {WordClass::adjective, "形容詞 形状詞"},
    {WordClass::adverb, "副詞"},
    {WordClass::determiner, "連体詞"},
    {WordClass::conjunction, "接続詞"},
    {WordClass::interjection, "感動詞 フィラー その他"},
    {WordClass::particle, "助詞"},
    {WordClass::punctuation, "記号 補助記号 空白"},
});

class JapaneseDrafter final : public EntryDrafter {
 public:
  explicit JapaneseDrafter(const Lexicon& lexicon) : lexicon_(&lexicon) {}

  std::vector<DraftEntry> entries_for(const std::u32string& word, const DraftPiece& piece,
                                      int cost) override {
    if (is_predicate(lexicon_->tags()[piece.tag].word_class))
      return conjugate(*lexicon_, word, piece, cost);
    const TagIds ids = lexicon_->dictionary().table<TagIds>(Section::tag_ids)[piece.tag];
    std::vector<DraftEntry> entries;
    entries.push_back({word, {ids.left_id, ids.right_id, to_cost(cost), 0, 0}, {piece}});
    return entries;
  }

 private:
  const Lexicon* lexicon_;
};

class JapaneseRules final : public LanguageRules {
 public:
  WordClass word_class_of(std::string_view tag) const override {
    return word_class_in(kJapaneseClasses, tag);
  }

  std::span<const std::string_view> plain_tags() const override {
    static constexpr auto kTags = std::to_array<std::string_view>(
        {"名詞,一般", "名詞,固有名詞,一般", "名詞,固有名詞,人名,一般", "名詞,固有名詞,地域,一般",
         "名詞,接尾,一般", "名詞,代名詞,一般", "動詞,自立", "形容詞,自立", "副詞,一般", "感動詞",
         "接頭詞,名詞接続"});
    return kTags;
  }

  bool is_light_verb(const Tag& /*tag*/, std::u32string_view surface,
                     std::string_view base) const override {
    return base == "する" || surface == U"する";
  }

  std::unique_ptr<WordFinder> make_finder(std::shared_ptr<const Dictionary> dictionary,
                                          const Normalization& steps,
                                          Vocabulary vocabulary) const override {
    return std::make_unique<Finder>(std::move(dictionary), Folding(steps), vocabulary);
  }

  Method method_in(const Options& options) const override { return options.japanese.method; }

  bool has_folded_keys() const override { return true; }

  bool may_be_compound(std::u32string_view noun, const Tag& tag, Origin origin) const override {
    return japanese::may_be_compound(noun, tag, origin);
  }

  std::vector<CompoundPart> split_compound(std::u32string_view noun, std::uint16_t tag,
                                           Origin origin, std::span<const CompoundPart> candidates,
                                           const Table<Tag>& tags) const override {
    return japanese::split_compound(noun, tag, origin, candidates, tags);
  }

  void add_doubtful_runs(std::u32string_view text, MorphemeRun morphemes,
                         std::vector<MorphemeRun>& runs) const override {
    japanese::add_doubtful_runs(text, morphemes, runs);
  }

  std::vector<CharRange> hidden_words(const DoubtfulText& doubtful) const override {
    return hidden_nouns(doubtful);
  }

  bool is_well_formed(std::span<const TypedMorpheme> word) const override {
    return japanese::is_well_formed(word);
  }

  bool may_be_misread_as_particle(std::u32string_view piece, bool /*starts_word*/) const override {
    return std::ranges::all_of(piece, is_hiragana);
  }

  void recut(const Lexicon& lexicon, std::u32string_view text, std::vector<Morpheme>& morphemes,
             std::size_t first) const override {
    recut_loanwords(lexicon, text, morphemes, first);
  }

  bool add_newer_words(const Lexicon& lexicon, std::u32string_view noun,
                       std::vector<CompoundPart>& candidates) const override {
    return add_loanwords(lexicon, noun, candidates);
  }

  std::vector<std::u32string> spellings_of(const Lexicon& lexicon,
                                           std::u32string_view term) const override {
    return japanese::spellings_of(lexicon.dictionary(), term);
  }

  std::string_view particle_for_nouns() const override { return "を"; }

  bool is_polite_prefix(std::string_view term) const override {
    return term == "お" || term == "ご" || term == "御";
  }

  /// Katakana for a listed word.
  std::string reading_of(const Lexicon& lexicon, std::u32string_view /*surface*/,
                         const Entry* entry) const override {
    return entry != nullptr ? listed_reading(lexicon, *entry) : "";
  }

  /// ジョン・スミス is also written ジョンスミス.
  std::optional<JoinedSpelling> joined_spelling(std::u32string_view text, std::uint32_t end,
                                                const Normalization& steps) const override {
    const auto in_name = [&](std::size_t at) {
      return at < text.size() && (is_katakana(text[at]) || text[at] == kMiddleDot);
    };
    if (!is_katakana(text[end - 1]) || in_name(end) || !steps.middle_dots) return std::nullopt;
    std::uint32_t begin = end;
    while (begin > 0 && in_name(begin - 1)) --begin;
    while (text[begin] == kMiddleDot) ++begin;
    std::u32string name(text.substr(begin, end - begin));
    if (std::erase(name, kMiddleDot) == 0) return std::nullopt;
    return JoinedSpelling{begin, std::move(name)};
  }

  std::optional<std::string> spelt_as_reading(std::string_view term) const override {
    std::u32string chars = to_utf32(term);
    for (char32_t& c : chars) {
      if (in_range(c, U'ぁ', U'ゖ')) c += U'ァ' - U'ぁ';
    }
    return to_utf8(chars);
  }

  std::unique_ptr<EntryDrafter> make_drafter(const Lexicon& lexicon) const override {
    return std::make_unique<JapaneseDrafter>(lexicon);
  }

  std::optional<std::string> listed_features(const Lexicon& lexicon,
                                             const Entry& entry) const override {
    return japanese::listed_features(lexicon, entry);
  }

  std::string features_of(const Token& token) const override { return ipadic_features(token); }

  UserWord user_word_of(const std::string& surface, std::vector<std::string> features,
                        std::span<const Tag> tags) const override {
    return user_word_of_ipadic(surface, std::move(features), tags);
  }
};

}  // namespace

const LanguageRules& rules() {
  static const JapaneseRules instance;
  return instance;
}

}  // namespace hanwa::japanese
