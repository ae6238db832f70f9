// Decides which spellings of UniDic's words find each other.
//
// A spelling stands for its likeliest word. If another word is nearly as likely, a spelling in kana
// does not say which is meant, and is tied to no kanji.
#include "japanese/spelling_lists.h"

#include "text/folding.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::dicts {
namespace {

using Kind = UnidicWord::Kind;

/// By how much a word must be cheaper than any other with its spelling, to be the one that is
/// meant.
constexpr int kClearLead = 1500;

/// What is not a noun costs this much more in UniDic than a noun that is as frequent.
constexpr int kCostOfNoNoun = 3000;

struct Member {
  const UnidicWord* word;
  std::string term;
  std::u32string kanji;
  bool is_ambiguous;
};

int comparable_cost(const UnidicWord* word) {
  const bool is_noun = word->kind == Kind::noun || word->kind == Kind::foreign_name;
  return word->cost - (is_noun ? 0 : kCostOfNoNoun);
}

std::string term_of(std::u32string_view spelling) {
  std::string term;
  Folding({}).append_term(term, spelling);
  return term;
}

/// False for what would mostly match by chance, and for slang and dialect.
bool is_worth_finding(const UnidicWord& word) {
  const bool has_kanji = std::ranges::any_of(word.spelling, is_han);
  if (word.kind == Kind::other || (!has_kanji && word.spelling.size() < 2)) return false;
  if (word.kind == Kind::predicate && !is_hiragana(word.spelling.back())) return false;
  if (word.kind == Kind::predicate) return word.sounds_like_lemma || word.is_potential;
  return word.sounds_like_lemma || word.is_loanword || has_kanji;
}

/// Adds the spelling that all `homographs` share to each word that it may stand for.
void add_members(std::vector<const UnidicWord*>& homographs,
                 std::map<std::string, std::vector<Member>>& by_lemma) {
  // 切れる is a verb of its own before it is the potential of 切る.
  if (!std::ranges::all_of(homographs, &UnidicWord::is_potential))
    std::erase_if(homographs, [](const UnidicWord* word) { return word->is_potential; });
  std::ranges::stable_sort(homographs, {}, comparable_cost);
  const UnidicWord* best = homographs[0];
  std::erase_if(homographs, [&](const UnidicWord* word) {
    return comparable_cost(word) >= comparable_cost(best) + kClearLead;
  });
  const bool is_ambiguous = std::ranges::any_of(
      homographs, [&](const UnidicWord* word) { return word->lemma != best->lemma; });
  std::u32string kanji = best->spelling;
  std::erase_if(kanji, is_kana);
  for (const UnidicWord* word : homographs) {
    if (is_worth_finding(*word) && (!kanji.empty() || word->lemma == best->lemma))
      by_lemma[word->lemma].push_back({word, term_of(word->spelling), kanji, is_ambiguous});
  }
}

bool is_subsequence(std::u32string_view part, std::u32string_view whole) {
  for (const char32_t c : whole) {
    if (part.starts_with(c)) part.remove_prefix(1);
  }
  return part.empty();
}

bool find_each_other(const Member& a, const Member& b) {
  if (a.kanji.empty() != b.kanji.empty()) return !(a.kanji.empty() ? a : b).is_ambiguous;
  if (is_subsequence(a.kanji, b.kanji) || is_subsequence(b.kanji, a.kanji)) return true;
  // UniDic takes 計る and 測る, or 形 and 型, for one word, but writers choose between them.
  return a.word->kind != Kind::predicate && a.word->spelling.size() > 1 &&
         b.word->spelling.size() > 1 && a.word->sounds_like_lemma && b.word->sounds_like_lemma;
}

/// お祈り and 祈り. A single kanji is left out, as お前 is not 前.
void add_polite_nouns(const MecabDictionary& source, SpellingLists& lists) {
  std::set<std::u32string> nouns;
  for (const Row& row : source.words) {
    if (row.features.starts_with("名詞,一般") || row.features.starts_with("名詞,サ変接続"))
      nouns.insert(to_utf32(row.surface));
  }
  for (const std::u32string& polite : nouns) {
    const std::u32string plain = polite.substr(1);
    if (!is_one_of(polite[0], U"おご") || plain.size() < 2 || !is_han(plain[0]) ||
        !nouns.contains(plain)) {
      continue;
    }
    lists[term_of(polite)].insert(to_utf8(plain));
    lists[term_of(plain)].insert(to_utf8(polite));
  }
}

}  // namespace

SpellingLists japanese_spellings(const std::vector<UnidicWord>& words,
                                 const MecabDictionary& source) {
  std::map<std::u32string_view, std::vector<const UnidicWord*>> by_spelling;
  for (const UnidicWord& word : words) by_spelling[word.spelling].push_back(&word);
  std::map<std::string, std::vector<Member>> by_lemma;
  for (auto& [spelling, homographs] : by_spelling) add_members(homographs, by_lemma);

  SpellingLists lists;
  for (const auto& [lemma, members] : by_lemma) {
    for (const Member& member : members) {
      // Each list has its own key too, so that the spellings of a word can share one.
      for (const Member& other : members) {
        if (find_each_other(member, other))
          lists[member.term].insert(to_utf8(other.word->spelling));
      }
    }
  }
  // A word in kana stays even alone: that it is listed keeps the rule for kana off it.
  std::erase_if(lists, [](const auto& list) {
    return list.second.size() < 2 && std::ranges::any_of(to_utf32(list.first), is_han);
  });
  add_polite_nouns(source, lists);
  return lists;
}

}  // namespace hanwa::dicts
