// Where the best analysis of Japanese may hide a noun, and which nouns it hides.
#include "japanese/hidden_nouns.h"

#include "japanese/loanwords.h"
#include "text/script.h"

namespace hanwa::japanese {
namespace {

constexpr std::uint32_t kLongestDoubtfulNoun = 24;

/// The last kanji of an office or a district, and what one of those has. The dictionary lists such
/// pairs, so the cut falls inside the name: 警察 + 署長, 総務 + 省令.
constexpr std::u32string_view kInstitutions =
    U"省庁署局部課係室所院館校園会団隊社店駅都道府県市区町村";
constexpr std::u32string_view kBelongings = U"長令庁員立営内外民則舎";

/// What makes a place's name that of a place nearby: 西新宿.
constexpr std::u32string_view kDirections = U"東西南北新上下中元奥";

bool is_plain_noun(const Morpheme& morpheme) {
  return morpheme.word_class <= WordClass::proper_noun || morpheme.word_class == WordClass::suffix;
}

bool is_belonging(std::u32string_view word) {
  return word.size() == 2 && is_one_of(word[1], kBelongings) && is_one_of(word[0], kInstitutions);
}

bool may_start_loanword(char32_t c) { return !is_one_of(c, U"ァィゥェォャュョッンー"); }

class NounFinder {
 public:
  explicit NounFinder(const DoubtfulText& doubtful) : doubtful_(&doubtful), text_(doubtful.text) {}

  std::vector<CharRange> find() && {
    const std::vector<Morpheme>& morphemes = doubtful_->morphemes;
    if (morphemes.size() == 1) {
      for (const Morpheme& leaf : doubtful_->leaves) add_within({leaf.begin, leaf.end}, leaf);
    }
    const std::vector<Morpheme>& leaves = doubtful_->leaves;
    if (leaves.size() > 1 && is_belonging(leaves.back().surface_in(text_))) {
      for (const Morpheme& leaf : std::span(leaves).first(leaves.size() - 1))
        found_.push_back({leaf.begin, doubtful_->size() - 1});
    } else if (morphemes.size() > 1) {
      add_halves();
    }
    return std::move(found_);
  }

 private:
  bool is_common(CharRange range) const {
    return doubtful_->find(range, &ListedNoun::is_common) != nullptr;
  }

  bool has_tag(CharRange range, std::string_view part) const {
    return doubtful_->find(range, [&](const ListedNoun& noun) {
      return noun.tag->name.find(part) != std::string::npos;
    }) != nullptr;
  }

  template <class Test>
  bool is_all(CharRange range, Test test) const {
    return std::ranges::all_of(text_.substr(range.begin, range.size()), test);
  }

  void add_within(CharRange range, const Morpheme& leaf) {
    if (range.size() < 3) return;
    if (is_all(range, is_katakana)) {
      if (doubtful_->noun_at(range) == nullptr) add_loanwords_within(range);
    } else if (!has_tag(range, "人名") || has_tag(range, "地域") || is_common(range)) {
      add_stem(range, leaf.word_class == WordClass::proper_noun);
    }
  }

  /// Many loanwords end in a short one by chance, as トンネリング does. The word before a real one
  /// is mostly an abbreviation: スマホ + ケース.
  bool is_likely_head(CharRange rest, CharRange head) const {
    return head.size() >= 4 || (head.size() == 3 && in_range(rest.size(), 3, 4) &&
                                !text_.substr(0, head.end).ends_with(U"ング"));
  }

  /// A listed word at either end of an unlisted one, and the rest of it: グルメ + ブログ.
  void add_loanwords_within(CharRange range) {
    std::vector<CompoundPart> newer;
    if (add_loanwords(*doubtful_->lexicon, text_.substr(range.begin, range.size()), newer)) return;
    const auto is_listed = [&](CharRange word) {
      return is_common(word) || std::ranges::any_of(newer, [&](const CompoundPart& part) {
               return range.begin + part.begin == word.begin && range.begin + part.end == word.end;
             });
    };
    for (std::uint32_t cut = range.begin + 2; cut + 2 <= range.end; ++cut) {
      const CharRange first{range.begin, cut};
      const CharRange second{cut, range.end};
      const bool convinces = is_listed(first) ? is_listed(second) || first.size() >= 4 ||
                                                    (first.size() == 3 && second.size() >= 3)
                                              : is_listed(second) && is_likely_head(first, second);
      if (!convinces || !may_start_loanword(text_[cut])) continue;
      for (const CharRange half : {first, second}) {
        if (half.size() >= 3 || is_common(half)) found_.push_back(half);
      }
    }
  }

  /// The word that is left without one kanji or an honorific: 大阪城, 西新宿, 歯ブラシ, お祈り.
  /// Only one end is taken off, as characters that cross the cut are no word.
  void add_stem(CharRange range, bool is_name) {
    const CharRange front{range.begin, range.end - 1};
    const CharRange back{range.begin + 1, range.end};
    const char32_t first = text_[range.begin];
    const CharRange last{front.end, range.end};
    const bool is_nearby_place = is_name && is_one_of(first, kDirections) &&
                                 has_tag(back, "地域") && !has_tag(last, "接尾,地域");
    const bool is_place_or_thing =
        is_common(front) || has_tag(front, "地域") || has_tag(front, "固有名詞,一般");
    const bool has_suffix =
        is_han(text_[last.begin]) && !is_hiragana(first) &&
        (is_name ? is_place_or_thing && has_tag(last, "接尾") : is_common(front));
    const bool has_prefix = !is_name && (is_han(first) || is_one_of(first, U"おご")) &&
                            !is_hiragana(text_[back.begin]) && is_common(back);
    if (has_suffix && !is_nearby_place) {
      found_.push_back(front);
    } else if (is_nearby_place || has_prefix) {
      found_.push_back(back);
    }
  }

  /// Two words, where the analysis has a longer one and a stray kanji: 京都大 + 学.
  void add_halves() {
    const std::uint32_t size = doubtful_->size();
    const CharRange first{0, size - 2};
    const CharRange second{size - 2, size};
    if (doubtful_->noun_at(first) != nullptr && is_common(second))
      found_.insert(found_.end(), {first, second});
  }

  const DoubtfulText* doubtful_;
  std::u32string_view text_;
  std::vector<CharRange> found_;
};

}  // namespace

void add_doubtful_runs(std::u32string_view text, MorphemeRun morphemes,
                       std::vector<MorphemeRun>& runs) {
  constexpr std::size_t kMostNounsInName = 3;
  std::size_t nouns_before = 0;  // That touch this morpheme and each other.
  for (std::size_t i = 0; i < morphemes.size(); ++i) {
    const Morpheme& morpheme = morphemes[i];
    const std::uint32_t size = morpheme.end - morpheme.begin;
    if (!is_plain_noun(morpheme) || size > kLongestDoubtfulNoun || !is_cjk(text[morpheme.begin])) {
      nouns_before = 0;
      continue;
    }
    if (nouns_before > 0 && morphemes[i - 1].end != morpheme.begin) nouns_before = 0;
    if (size >= 3) {
      runs.push_back(morphemes.subspan(i, 1));
    } else if (nouns_before > 0 && is_belonging(morpheme.surface_in(text))) {
      const std::size_t count = std::min(nouns_before, kMostNounsInName);
      runs.push_back(morphemes.subspan(i - count, count + 1));
    } else if (nouns_before > 0 && size == 1 && morpheme.begin - morphemes[i - 1].begin >= 3 &&
               is_han(text[morpheme.begin]) && is_han(text[morpheme.begin - 1])) {
      runs.push_back(morphemes.subspan(i - 1, 2));
    }
    ++nouns_before;
  }
}

std::vector<CharRange> hidden_nouns(const DoubtfulText& doubtful) {
  if (!is_plain_noun(doubtful.morphemes[0])) return {};
  return NounFinder(doubtful).find();
}

}  // namespace hanwa::japanese
