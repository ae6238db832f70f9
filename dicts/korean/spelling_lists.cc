// Finds the Korean words that are spelt in more than one way, by rules over the dictionary's words.
#include "korean/spelling_lists.h"

#include "korean/hangul.h"
#include "korean/rule_file.h"
#include "text/utf8.h"

namespace hanwa::dicts {

using namespace korean;

namespace {

using Words = std::set<std::u32string, std::less<>>;
using Letters = std::vector<std::pair<std::u32string, std::u32string>>;

/// Each subject of the rules with each of its values.
Letters pairs_named(std::string_view rule_text, std::string_view keyword) {
  Letters pairs;
  for (const Rule& rule : rules_named(rule_text, keyword)) {
    for (const std::string_view value : rule.values)
      pairs.emplace_back(letters_of(rule.subjects.at(0)), letters_of(value));
  }
  return pairs;
}

/// `word` with each change of one letter of the syllable `at`: 0 for its initial, 1 for its vowel.
Words with_swapped_letter(const std::u32string& word, std::size_t at, std::size_t letter,
                          const Letters& pairs) {
  Words swapped;
  for (const auto& [one, other] : pairs) {
    std::u32string letters = to_letters(word.substr(at, 1));
    if (letters[letter] != one[0] && letters[letter] != other[0]) continue;
    letters[letter] = letters[letter] == one[0] ? other[0] : one[0];
    swapped.insert(std::u32string(word).replace(at, 1, to_syllables(letters)));
  }
  return swapped;
}

/// 요즈음 gives 요즘, and 재미있 gives 재밌: a syllable loses its vowel to the open one before it.
std::u32string without_last_vowel(const std::u32string& word) {
  const std::u32string last = to_letters(word.substr(word.size() - 1));
  if (word.size() < 2 || !is_one_of(last[1], U"ㅡㅣ")) return {};
  const std::u32string start = word.substr(0, word.size() - 1);
  if (last[0] == U'ㅇ') return last.size() == 3 ? with_final(start, last[2]) : U"";
  return last.size() == 2 && is_one_of(last[0], U"ㄷㄹㅈ") ? with_final(start, last[0]) : U"";
}

class SpellingFinder {
 public:
  SpellingFinder(std::span<const KoDicRow> rows, const HanjaWords& hanja, std::string_view rules)
      : hanja_(&hanja),
        same_(pairs_named(rules, "same")),
        same_at_end_(pairs_named(rules, "same-at-end")),
        onsets_(pairs_named(rules, "onset")),
        vowels_(pairs_named(rules, "vowel")),
        first_vowels_(pairs_named(rules, "first-vowel")) {
    for (const KoDicRow& row : rows) {
      if (row.type != KoDicRow::Type::expansion && std::ranges::all_of(row.surface, is_syllable))
        note(row);
    }
  }

  SpellingLists find() && {
    for (const KoDicRow* compound : compounds_) add_sai_siot(*compound);
    for (const std::u32string& noun : nouns_) {
      add_short_noun(noun);
      if (hanja_->is_sino_korean(noun)) continue;
      add_same_sounds(noun);
      add_listed_twins(noun);
    }
    // Many loanwords are listed only as names: 캡처.
    for (const std::u32string& name : names_) {
      if (!hanja_->is_sino_korean(name)) add_same_sounds(name);
    }
    for (const std::u32string& stem : stems_) add_short_stem(stem);
    return std::move(lists_);
  }

 private:
  void note(const KoDicRow& row) {
    if (row.tag == tag("VV") || row.tag == tag("VA")) stems_.insert(row.surface);
    if (contains(kParticles, row.tag)) particles_.insert(row.surface);
    if (row.tag == tag("MAG")) adverbs_.insert(row.surface);
    if (row.tag == tag("NNP")) names_.insert(row.surface);
    if (row.tag != tag("NNG")) return;
    nouns_.insert(row.surface);
    if (row.type != KoDicRow::Type::compound) return;
    compounds_.push_back(&row);
    last_parts_.insert(row.morphs.back().form);
  }

  void link(const std::u32string& a, const std::u32string& b) {
    lists_[to_utf8(a)].insert(to_utf8(b));
    lists_[to_utf8(b)].insert(to_utf8(a));
  }

  /// 등굣길 and 등교길, and the 만둣 of 만둣국 and 만두.
  void add_sai_siot(const KoDicRow& compound) {
    const std::u32string& word = compound.surface;
    std::size_t end = 0;
    for (const Morph& part : std::span(compound.morphs).first(compound.morphs.size() - 1)) {
      end += part.form.size();
      if (end >= word.size() || final_of(word[end - 1]) != U'ㅅ') continue;
      std::u32string bare = word;
      bare[end - 1] = without_final(bare[end - 1]);
      const std::u32string bare_part = bare.substr(end - part.form.size(), part.form.size());
      // A ㅅ that also ends compounds is the word's own: 버섯, 옷.
      if (!nouns_.contains(bare_part) || last_parts_.contains(part.form)) continue;
      if (bare_part.size() > 1) link(bare_part, part.form);
      // 바다가 is not 바닷가, nor 회수 횟수.
      if (!particles_.contains(word.substr(end)) && (word.size() > 2 || !nouns_.contains(bare)))
        link(word, bare);
    }
  }

  void add_same_sounds(const std::u32string& noun) {
    const std::u32string letters = to_letters(noun);
    const auto add = [&](std::size_t at, const auto& pair) {
      const std::u32string other =
          to_syllables(std::u32string(letters).replace(at, pair.first.size(), pair.second));
      if (std::ranges::all_of(other, is_syllable) && !hanja_->is_sino_korean(other))
        link(noun, other);
    };
    if (noun.size() < 2 || !has_foreign_sound(noun)) return;
    for (const auto& pair : same_) {
      if (const std::size_t at = letters.find(pair.first); at != std::u32string::npos)
        add(at, pair);
    }
    for (const auto& pair : same_at_end_) {
      if (letters.ends_with(pair.first)) add(letters.size() - pair.first.size(), pair);
    }
  }

  /// Korean's own words and compounds seldom have any of these.
  static bool has_foreign_sound(std::u32string_view noun) {
    return initial_of(noun[0]) == U'ㄹ' || std::ranges::any_of(noun, [](char32_t c) {
             return is_one_of(initial_of(c), U"ㅋㅌㅍ") || is_one_of(c, U"스즈드브시십숍비처");
           });
  }

  void add_listed_twins(const std::u32string& noun) {
    constexpr std::size_t kLongWord = 4;
    const auto add = [&](const Words& twins, bool is_vowel_swap) {
      for (const std::u32string& twin : twins) {
        if (nouns_.contains(twin) && !(is_vowel_swap && hanja_->is_sino_korean(twin)))
          link(noun, twin);
      }
    };
    for (std::size_t at = 0; at < noun.size(); ++at) {
      if (noun.size() > 2) add(with_swapped_letter(noun, at, 0, onsets_), false);
      if (!has_foreign_sound(noun)) continue;
      const Words twins = with_swapped_letter(noun, at, 1, vowels_);
      if (noun.size() >= (at == 0 ? kLongWord : 3)) add(twins, true);
      if (at == 0 || (noun.size() == 2 && final_of(noun[at]) != U'ㅅ')) continue;
      for (const std::u32string& twin : twins)
        add(with_swapped_letter(twin, 0, 1, first_vowels_), true);
    }
  }

  /// How many listed words start with `start` and are listed with `other` in its place too.
  std::size_t twin_count(const std::u32string& start, const std::u32string& other) const {
    std::size_t count = 0;
    for (const Words* words : {&nouns_, &adverbs_, &stems_}) {
      for (auto word = words->upper_bound(start); word != words->end() && word->starts_with(start);
           ++word) {
        count += words->count(other + word->substr(start.size()));
      }
    }
    return count;
  }

  /// A short form of one syllable may as well be another word: 맘 is 마음, but 몸 is not 모음. The
  /// words that start with both tell: 마음껏 and 맘껏.
  void add_short_noun(const std::u32string& noun) {
    constexpr std::size_t kLeastTwins = 8;
    const std::u32string shorter = without_last_vowel(noun);
    if (noun.back() != U'음' || !nouns_.contains(shorter) || hanja_->is_sino_korean(shorter)) {
      return;
    }
    if (shorter.size() > 1 ? !hanja_->is_sino_korean(noun.substr(0, noun.size() - 1))
                           : twin_count(noun, shorter) >= kLeastTwins)
      link(noun, shorter);
  }

  void add_short_stem(const std::u32string& stem) {
    const std::u32string shorter = without_last_vowel(stem);
    // 머무르다 is 머물다, but 마르다 is not 말다.
    if (stems_.contains(shorter) && shorter.size() > 1) link(stem + U'다', shorter + U'다');
    // 바뀌어 is written 바껴, which the analyzer takes for a form of 바끼다.
    std::u32string letters = to_letters(stem);
    if (stem.size() < 2 || letters.back() != U'ㅟ') return;
    letters.back() = U'ㅣ';
    lists_[to_utf8(stem + U'다')].insert(to_utf8(to_syllables(letters) + U'다'));
  }

  const HanjaWords* hanja_;
  Letters same_;
  Letters same_at_end_;
  Letters onsets_;
  Letters vowels_;
  Letters first_vowels_;
  Words nouns_;
  Words names_;
  Words stems_;
  Words adverbs_;
  Words particles_;
  Words last_parts_;
  std::vector<const KoDicRow*> compounds_;
  SpellingLists lists_;
};

}  // namespace

SpellingLists korean_spellings(std::span<const KoDicRow> rows, const HanjaWords& hanja,
                               std::string_view rule_text) {
  return SpellingFinder(rows, hanja, rule_text).find();
}

}  // namespace hanwa::dicts
