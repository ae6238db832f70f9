// Korean's answers to the questions of shared code.
#include "korean/rules.h"

#include "korean/finder.h"
#include "korean/hangul.h"
#include "korean/hanja.h"
#include "korean/hidden_nouns.h"
#include "korean/mecab_features.h"
#include "korean/user_entries.h"
#include "lexicon/word_map.h"
#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa::korean {
namespace {

constexpr std::string_view kBaseEnding = "다";

constexpr auto kSejongClasses = std::to_array<TagsOfClass>({
    {WordClass::proper_noun, "NNP"},
    {WordClass::pronoun, "NP"},
    {WordClass::number, "NR SN"},
    {WordClass::auxiliary, "VCP"},
    {WordClass::auxiliary_verb, "VX"},
    {WordClass::suffix, "XSN"},
    {WordClass::common_noun, "NN* SH SL UNKNOWN"},
    {WordClass::prefix, "XPN"},
    {WordClass::verb, "VV XSV"},
    {WordClass::adjective, "VA VCN XSA XR"},
    {WordClass::adverb, "MAG"},
    {WordClass::determiner, "MM"},
    {WordClass::conjunction, "MAJ"},
    {WordClass::interjection, "IC"},
    {WordClass::particle, "J*"},
    {WordClass::ending, "E*"},
    {WordClass::punctuation, "S*"},
});

class KoreanRules final : public LanguageRules {
 public:
  WordClass word_class_of(std::string_view tag) const override {
    return word_class_in(kSejongClasses, tag);
  }

  std::span<const std::string_view> plain_tags() const override {
    static constexpr auto kTags =
        std::to_array<std::string_view>({"NNG", "NNP", "VV", "VA", "MAG", "IC"});
    return kTags;
  }

  bool is_verb_suffix(const Tag& tag) const override {
    return tag.name == "XSV" || tag.name == "XSA";
  }

  bool is_counter(const Tag& tag) const override { return tag.name.starts_with("NNB"); }

  bool is_light_verb(const Tag& tag, std::u32string_view /*surface*/,
                     std::string_view /*base*/) const override {
    return is_verb_suffix(tag);
  }

  std::unique_ptr<WordFinder> make_finder(std::shared_ptr<const Dictionary> dictionary,
                                          const Normalization& steps,
                                          Vocabulary vocabulary) const override {
    return std::make_unique<Finder>(std::move(dictionary), Folding(steps), vocabulary);
  }

  bool takes_text_breaks(Vocabulary vocabulary) const override {
    return vocabulary == Vocabulary::tuned;
  }

  /// A hanja's old form decides how it is read: 藝 is 예, but 芸 is 운.
  bool has_folded_keys() const override { return false; }

  /// After digits, 만 is ten thousand far more often than it is the particle "only".
  bool continues_digits(std::u32string_view surface) const override { return surface == U"만"; }

  void add_doubtful_runs(std::u32string_view text, MorphemeRun morphemes,
                         std::vector<MorphemeRun>& runs) const override {
    korean::add_doubtful_runs(text, morphemes, runs);
  }

  std::vector<CharRange> hidden_words(const DoubtfulText& doubtful) const override {
    return hidden_nouns(doubtful);
  }

  /// After a consonant the particle is 으로, so 혁신로 is a name.
  bool is_well_formed(std::span<const TypedMorpheme> word) const override {
    if (word.size() < 2 || word.back().surface != U"로") return true;
    const std::u32string_view noun = word[word.size() - 2].surface;
    return noun.empty() || final_of(noun.back()) == 0 || final_of(noun.back()) == U'ㄹ';
  }

  bool may_be_misread_as_particle(std::u32string_view /*piece*/, bool starts_word) const override {
    return !starts_word;
  }

  /// A verb follows the endings 아, 어 and 고; a noun follows ㄴ and ㄹ.
  bool may_be_spaced_after(std::u32string_view start, WordClass whole) const override {
    const char32_t last = start.back();
    if (!is_syllable(last)) return false;
    if (is_noun(whole)) return is_one_of(final_of(last), U"ㄴㄹ");
    return last == U'고' || is_one_of(to_letters({&last, 1}).back(), U"ㅏㅐㅓㅕㅘㅙㅝ");
  }

  std::vector<std::u32string> spellings_of(const Lexicon& lexicon,
                                           std::u32string_view term) const override {
    return listed_spellings(lexicon.dictionary(), term);
  }

  std::string_view particle_for_nouns() const override { return "의"; }

  /// Hangul for a word that has hanja.
  std::string reading_of(const Lexicon& lexicon, std::u32string_view surface,
                         const Entry* /*entry*/) const override {
    if (std::ranges::none_of(surface, is_han)) return {};
    return to_utf8(read_hanja(lexicon.dictionary(), surface));
  }

  /// That of the MACH paper, with a predicate as its stem: `가/{VV,VX}`.
  std::optional<std::string> notation_of(const Token& token,
                                         const std::vector<std::string>& tag_set) const override {
    const std::optional<TagId> tag_id = find_tag(token.pos);
    if (!tag_id) return std::nullopt;
    std::string_view stem = token.base;
    if (contains(kPredicates, *tag_id) && ends_as_base_form(stem))
      stem.remove_suffix(kBaseEnding.size());
    return std::string(stem) + "/{" + join(tag_set, ",") + '}';
  }

  bool ends_as_base_form(std::string_view text) const override {
    return text.ends_with(kBaseEnding);
  }

  /// Those between two syllables.
  void remove_optional_spaces(std::u32string& text) const override {
    std::u32string unspaced;
    for (std::size_t at = 0; at < text.size(); ++at) {
      const bool is_between_syllables =
          at > 0 && at + 1 < text.size() && is_syllable(text[at - 1]) && is_syllable(text[at + 1]);
      if (!is_between_syllables || !is_space(text[at])) unspaced += text[at];
    }
    text = std::move(unspaced);
  }

  std::unique_ptr<EntryDrafter> make_drafter(const Lexicon& lexicon) const override {
    return std::make_unique<UserEntries>(lexicon);
  }

  /// Nori takes any word, such as 네,아니오.
  bool user_words_may_have_commas() const override { return true; }

  std::string features_of(const Token& token) const override { return ko_dic_features(token); }

  UserWord user_word_of(const std::string& surface, std::vector<std::string> features,
                        std::span<const Tag> tags) const override {
    return user_word_of_ko_dic(surface, std::move(features), tags);
  }
};

}  // namespace

const LanguageRules& rules() {
  static const KoreanRules instance;
  return instance;
}

}  // namespace hanwa::korean
