// Generates the forms of a Korean stem, by the rules in dicts/korean/rules/inflection.txt.
#include "korean/inflection.h"

#include <hanwa/error.h>

#include <algorithm>

#include "korean/hangul.h"
#include "korean/rule_file.h"
#include "text/utf8.h"

namespace hanwa::korean {
namespace {

/// Collects forms, merging those that are spelt alike.
class FormList {
 public:
  void add(const std::u32string& surface, Forms forms) {
    if (surface.empty()) return;
    const auto known = std::ranges::find(list_, surface, &StemForm::surface);
    if (known == list_.end()) return list_.push_back({surface, forms});
    known->forms |= forms;
  }

  /// The forms that follow from the stem as it stands before 으: 먹으, 추우, 살.
  void add_eu_base(const std::u32string& base, bool has_separate_eu) {
    if (has_separate_eu) return add(base.substr(0, base.size() - 1), form::kBeforeEu);
    const bool ends_in_rieul = final_of(base.back()) == U'ㄹ';
    std::u32string open = base;
    if (ends_in_rieul) open.back() = without_final(open.back());
    add(base, form::kOpen);
    add(open, ends_in_rieul ? form::kBeforeS | form::kBeforeN : form::kBeforeS);
    add(with_final(open, U'ㄴ'), form::kWithN);
    add(with_final(open, U'ㄹ'), form::kWithL);
    add(with_final(open, ends_in_rieul ? U'ㄻ' : U'ㅁ'), form::kWithM);
    add(with_final(open, U'ㅂ'), form::kWithB);
  }

  /// The forms that follow from the stem with its 아 or 어: 먹어, 추워, 해.
  void add_a_base(const std::u32string& base, bool is_longer_than_stem) {
    const std::size_t vowel = std::u32string_view(U"아어여").find(base.back());
    if (is_longer_than_stem && vowel != std::u32string_view::npos) {
      return add(base.substr(0, base.size() - 1), form::kBeforeA << vowel);
    }
    add(base, form::kWithA);
    add(with_final(base, U'ㅆ'), form::kWithSs);
  }

  std::vector<StemForm> take() { return std::move(list_); }

 private:
  std::vector<StemForm> list_;
};

/// Spells `head + tail`. In `tail`, `=` is `old_tail`, and `~` is ㅏ or ㅓ by vowel harmony.
std::u32string respell(std::u32string_view head, std::u32string_view old_tail,
                       std::u32string_view tail) {
  std::u32string letters(head);
  for (const char32_t letter : tail) {
    if (letter == U'=') {
      letters += old_tail;
    } else if (letter == U'~') {
      const auto vowel = std::find_if(letters.rbegin(), letters.rend(), is_vowel);
      letters += vowel != letters.rend() && is_one_of(*vowel, U"ㅏㅑㅗ") ? U'ㅏ' : U'ㅓ';
    } else {
      letters += letter;
    }
  }
  return to_syllables(letters);
}

}  // namespace

Inflector::Inflector(std::string_view rule_text) {
  for (const Rule& rule : rules_named(rule_text, "stem")) {
    if (rule.values.size() < 2) throw DictionaryError("a Korean stem rule needs two forms");
    Replacement replacement{letters_of(rule.values[0]), {}};
    for (const std::string_view value : std::span(rule.values).subspan(1)) {
      replacement.before_a.push_back(letters_of(value));
    }
    for (const std::string_view tail : rule.subjects)
      by_tail_.emplace(letters_of(tail), replacement);
  }
}

std::vector<StemForm> Inflector::inflect(std::u32string_view stem) const {
  if (stem.empty() || !is_syllable(stem.back())) return {};
  FormList list;
  const char32_t final = final_of(stem.back());
  list.add(std::u32string(stem), form::kPlain | (final == U'ㄹ' ? 0 : form::kBeforeN) |
                                     (final == 0 || final == U'ㄹ' ? 0 : form::kClosed));

  const std::u32string marked = U'^' + to_letters(stem);
  std::u32string_view tail = marked;
  while (!tail.empty() && !by_tail_.contains(tail)) tail.remove_prefix(1);
  const auto [first, last] = by_tail_.equal_range(tail);
  if (tail.starts_with(U'^')) tail.remove_prefix(1);
  const auto head = std::u32string_view(marked).substr(1, marked.size() - 1 - tail.size());

  for (auto rule = first; rule != last; ++rule) {
    const std::u32string eu_base = respell(head, tail, rule->second.before_eu);
    list.add_eu_base(eu_base, eu_base.size() > stem.size() && eu_base.back() == U'으');
    for (const std::u32string& replacement : rule->second.before_a) {
      const std::u32string a_base = respell(head, tail, replacement);
      list.add_a_base(a_base, a_base.size() > stem.size());
    }
  }
  return list.take();
}

}  // namespace hanwa::korean
