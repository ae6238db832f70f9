// Where the best analysis of Korean may hide a noun, and which nouns it hides.
//
// The analyzer expects sentences. In a title or a heading it reads the ends of nouns as grammar:
// the 라면 of 해물 라면 as "if it is", 위로 as "upwards". So there every eojeol that is not plainly
// nouns is searched again. In a sentence, only unknown words and names are.
#include "korean/hidden_nouns.h"

#include "korean/format.h"
#include "text/script.h"

namespace hanwa::korean {
namespace {

constexpr std::uint32_t kLongestDoubtfulEojeol = 24;

/// The suffixes that go with nearly any noun.
constexpr std::u32string_view kFreeSuffixes = U"들적성화님산용별형식제권률율력자가설";

std::uint32_t size_of(const Morpheme& morpheme) { return morpheme.end - morpheme.begin; }

bool is_sentence_end(std::u32string_view text, const Morpheme& morpheme) {
  return morpheme.word_class == WordClass::punctuation &&
         is_one_of(text[morpheme.begin], U".?!。") &&
         (morpheme.end == text.size() || !is_foreign_letter(text[morpheme.end]));
}

/// How many morphemes the first line or sentence has.
std::size_t first_sentence_size(std::u32string_view text, MorphemeRun morphemes) {
  std::size_t size = 1;
  for (; size < morphemes.size(); ++size) {
    const Morpheme& last = morphemes[size - 1];
    if (is_sentence_end(text, last)) break;
    if (last.end < morphemes[size].begin &&
        text.substr(last.end, morphemes[size].begin - last.end).find(U'\n') !=
            std::u32string_view::npos) {
      break;
    }
  }
  return size;
}

/// True for words that lack the grammar of a sentence, or of a piece of one.
bool is_string_of_nouns(std::u32string_view text, MorphemeRun morphemes) {
  const auto is_in_hangul = [&](const Morpheme& one) { return is_syllable(text[one.begin]); };
  const auto last = std::find_if(morphemes.rbegin(), morphemes.rend(), is_in_hangul);
  if (last == morphemes.rend() ||
      (last->word_class == WordClass::ending &&
       (is_one_of(text[last->end - 1], U"다요") || is_sentence_end(text, morphemes.back())))) {
    return false;
  }
  std::size_t eojeol_count = 0;
  std::size_t grammar_count = 0;  // Of the eojeols that end in a particle or an ending.
  const Morpheme* next = nullptr;
  for (auto morpheme = last; morpheme != morphemes.rend(); ++morpheme) {
    if (!is_in_hangul(*morpheme)) continue;
    if (next == nullptr || morpheme->end < next->begin) {
      ++eojeol_count;
      if (is_function_word(morpheme->word_class)) ++grammar_count;
    }
    next = &*morpheme;
  }
  return grammar_count <= 2 || 2 * grammar_count <= eojeol_count;
}

bool may_hold_nouns(std::u32string_view text, const Morpheme& morpheme) {
  return (morpheme.origin == Origin::unknown || morpheme.word_class == WordClass::proper_noun) &&
         size_of(morpheme) >= 3 && size_of(morpheme) <= kLongestDoubtfulEojeol &&
         std::ranges::all_of(morpheme.surface_in(text), is_syllable);
}

/// True if `rest` starts with the 로 of a road's name, which a bare number follows: 봉은사로 524.
bool is_in_address(std::u32string_view text, MorphemeRun rest) {
  return rest.size() > 1 && rest[0].word_class == WordClass::particle &&
         rest[0].surface_in(text) == U"로" && is_digit(text[rest[1].begin]) &&
         is_digit(text[rest[1].end - 1]) &&
         (rest.size() == 2 || rest[2].begin > rest[1].end || !is_noun(rest[2].word_class));
}

bool is_plain_noun(const Morpheme& morpheme) {
  return morpheme.word_class == WordClass::common_noun && morpheme.origin != Origin::unknown &&
         size_of(morpheme) >= 2;
}

void add_doubtful_eojeols(std::u32string_view text, MorphemeRun morphemes,
                          std::vector<MorphemeRun>& runs) {
  const auto is_in_hangul = [&](const Morpheme& morpheme) {
    return is_syllable(text[morpheme.begin]) && is_syllable(text[morpheme.end - 1]);
  };
  for (std::size_t first = 0, last = 1; first < morphemes.size(); first = last++) {
    if (!is_in_hangul(morphemes[first])) continue;
    while (last < morphemes.size() && morphemes[last].begin <= morphemes[last - 1].end &&
           is_in_hangul(morphemes[last])) {
      ++last;
    }
    const MorphemeRun eojeol = morphemes.subspan(first, last - first);
    const std::uint32_t size = eojeol.back().end - eojeol.front().begin;
    const bool is_one_noun = eojeol.size() == 1 && eojeol[0].word_class <= WordClass::proper_noun;
    // A particle wants a verb after it: 환경에 대한 연구.
    const bool is_wanted = first > 0 && morphemes[first - 1].word_class == WordClass::particle &&
                           is_predicate(eojeol[0].word_class);
    if (size >= 2 && size <= kLongestDoubtfulEojeol && !is_one_noun && !is_wanted &&
        !std::ranges::all_of(eojeol, is_plain_noun)) {
      runs.push_back(eojeol);
    }
  }
}

/// The cheapest ways to cover the start of a text with nouns of two syllables or more, and with
/// single syllables that are left over.
class NounCovers {
 public:
  NounCovers(const DoubtfulText& doubtful, std::uint32_t size, std::uint32_t longest_noun)
      : before_(size + 1), after_(size + 1) {
    for (const ListedNoun& noun : doubtful.nouns) {
      if (noun.size() >= 2 && noun.size() <= longest_noun && noun.end <= size &&
          (noun.is_common() || noun.is_name())) {
        nouns_.push_back(noun);
      }
    }
    for (std::uint32_t at = 1; at <= size; ++at) {
      const std::uint32_t back = size - at;
      before_[at] = before_[at - 1] + kSyllableCost;
      after_[back] = after_[back + 1] + kSyllableCost;
      for (const ListedNoun& noun : nouns_) {
        if (noun.end == at)
          before_[at] = std::min(before_[at], before_[noun.begin] + cost_of(noun));
        if (noun.begin == back)
          after_[back] = std::min(after_[back], after_[noun.end] + cost_of(noun));
      }
    }
  }

  /// The nouns of the cheapest covers, and of those that are nearly as cheap.
  std::vector<CharRange> nouns() const {
    std::vector<CharRange> ranges;
    for (const ListedNoun& noun : nouns_) {
      if (before_[noun.begin] + cost_of(noun) + after_[noun.end] <= after_[0] + kSlack)
        ranges.push_back({noun.begin, noun.end});
    }
    return ranges;
  }

 private:
  static constexpr int kSyllableCost = 4;
  static constexpr int kSlack = 1;

  /// Nearly any two syllables are somebody's name.
  static int cost_of(const ListedNoun& noun) { return noun.is_common() ? 2 : 3; }

  std::vector<ListedNoun> nouns_;
  std::vector<int> before_;  // The least cost of the text before each offset.
  std::vector<int> after_;
};

/// The tags do not tell kinds of names apart, but the connection ids do. Most names are people's,
/// so those have the usual ids of their shape; places have a left id of their own.
bool is_person_or_place(const DoubtfulText& name) {
  const auto usual_ids = name.lexicon->dictionary().table<ShapeIds>(Section::shape_ids);
  return name.find({0, name.size()}, [&](const ListedNoun& noun) {
    const Entry& entry = *noun.word.entry;
    const ShapeIds& usual = usual_ids[entry.shape];
    return entry.right_id == usual.right_id || entry.left_id != usual.left_id;
  }) != nullptr;
}

/// A listed name is taken apart only where it ends in a common noun: 칠성 + 사이다, 신 + 라면, but
/// not 코펜 + 하겐.
std::vector<CharRange> halves_of_name(const DoubtfulText& name) {
  std::vector<CharRange> halves;
  const bool has_suffix =
      is_one_of(name.text.back(), kFreeSuffixes) && name.noun_at({0, name.size() - 1}) != nullptr;
  if (has_suffix || (name.size() < 5 && is_person_or_place(name))) return halves;
  for (std::uint32_t cut = 1; cut + 2 <= name.size(); ++cut) {
    const CharRange first{0, cut};
    const CharRange second{cut, name.size()};
    if (name.noun_at(first) == nullptr || name.find(second, &ListedNoun::is_common) == nullptr) {
      continue;
    }
    if (cut > 1) halves.push_back(first);
    halves.push_back(second);
  }
  return halves;
}

/// With the nouns in it go the rests beside them, which are unknown words too: 써멀 + 패드.
std::vector<CharRange> nouns_of_unknown_word(const DoubtfulText& word) {
  const std::vector<CharRange> nouns = NounCovers(word, word.size(), word.size() - 1).nouns();
  std::vector<CharRange> found = nouns;
  for (const CharRange noun : nouns) {
    if (noun.begin == 0 && word.size() - noun.end >= 2) found.push_back({noun.end, word.size()});
    if (noun.end == word.size() && noun.begin >= 2) found.push_back({0, noun.begin});
  }
  return found;
}

/// True if the analysis is better than `noun`, which is one of `found`.
bool is_outdone(CharRange noun, std::span<const CharRange> found, const DoubtfulText& eojeol) {
  const MorphemeRun morphemes = eojeol.morphemes;
  const auto first = std::ranges::upper_bound(morphemes, noun.begin, {}, &Morpheme::end);
  if (first == morphemes.end()) return false;
  const CharRange host{first->begin, first->end};
  const bool is_listed_noun = is_noun(first->word_class) && first->origin != Origin::unknown;
  if (noun.end <= host.end) {
    // What lies inside a morpheme is its own business, unless it is no word there: 칠성사 + 이다.
    return noun != host && (!is_listed_noun || std::ranges::count(found, host) > 0);
  }
  // A noun with a free suffix is believed: 미국산 holds no 국산, and 확인하며 no
  // 인하. But 불참 + 치 is chance.
  return is_listed_noun && noun.begin > host.begin && first + 1 != morphemes.end() &&
         (is_predicate(first[1].word_class) ||
          (size_of(first[1]) == 1 && is_one_of(eojeol.text[first[1].begin], kFreeSuffixes)));
}

std::vector<CharRange> nouns_of_eojeol(const DoubtfulText& eojeol) {
  const CharRange all{0, eojeol.size()};
  if (eojeol.noun_at(all) != nullptr) return {all};
  // A particle after a listed word is believed, or 외국인도 would hold 인도.
  MorphemeRun stem = eojeol.morphemes;
  while (stem.size() > 1 && stem.back().word_class == WordClass::particle &&
         stem[stem.size() - 2].origin != Origin::unknown) {
    stem = stem.first(stem.size() - 1);
  }
  const std::vector<CharRange> covering = NounCovers(eojeol, stem.back().end, all.end).nouns();
  std::vector<CharRange> found;
  std::ranges::remove_copy_if(covering, std::back_inserter(found),
                              [&](CharRange noun) { return is_outdone(noun, covering, eojeol); });
  // 너구리라면 is one word as it is written, if 라면 is a noun there and no copula.
  const auto is_last = [&](CharRange noun) { return noun.end == all.end; };
  if (stem.size() > 2 && stem[stem.size() - 2].word_class == WordClass::auxiliary &&
      std::ranges::any_of(found, is_last)) {
    found.push_back(all);
  }
  return found;
}

}  // namespace

void add_doubtful_runs(std::u32string_view text, MorphemeRun morphemes,
                       std::vector<MorphemeRun>& runs) {
  std::size_t first = 0;  // Of the morphemes that touch.
  for (std::size_t i = 0; i < morphemes.size(); ++i) {
    if (i > 0 &&
        (morphemes[i - 1].end < morphemes[i].begin || !is_noun(morphemes[i - 1].word_class)))
      first = i;
    if (may_hold_nouns(text, morphemes[i])) runs.push_back(morphemes.subspan(i, 1));
    if (first < i && i - first < 4 && is_in_address(text, morphemes.subspan(i)))
      runs.push_back(morphemes.subspan(first, i + 2 - first));
  }
  while (!morphemes.empty()) {
    const MorphemeRun sentence = morphemes.first(first_sentence_size(text, morphemes));
    if (is_string_of_nouns(text, sentence)) add_doubtful_eojeols(text, sentence, runs);
    morphemes = morphemes.subspan(sentence.size());
  }
}

std::vector<CharRange> hidden_nouns(const DoubtfulText& doubtful) {
  const Morpheme& first = doubtful.morphemes[0];
  // An address has a name, 로 and a number. A spelt number may end in a digit too: 천5.
  if (doubtful.morphemes.size() >= 3 && is_digit(doubtful.text.back()))
    return {{0, doubtful.morphemes[doubtful.morphemes.size() - 2].end}};
  if (doubtful.morphemes.size() > 1 || first.word_class > WordClass::proper_noun)
    return nouns_of_eojeol(doubtful);
  if (doubtful.leaves.size() > 1) return {};
  return first.origin == Origin::unknown ? nouns_of_unknown_word(doubtful)
                                         : halves_of_name(doubtful);
}

}  // namespace hanwa::korean
