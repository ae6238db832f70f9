// Tells the real predicate stems of mecab-ko-dic from inflected forms that it lists as stems.
#include "korean/stems.h"

#include <set>

#include "korean/hangul.h"
#include "korean/rule_file.h"
#include "text/utf8.h"

namespace hanwa::dicts {

using namespace korean;

namespace {

/// A stem that is also a form of another is real only on evidence of its own. For an open one,
/// that is a past tense (사 has 샀) and more forms besides. The rarer ones of a single syllable,
/// such as 비 beside 빌, show only in their form with ㄴ and one more. A closed one seldom has
/// listed forms, but real ones in ㄴ or ㅆ are few.
bool has_own_evidence(const std::u32string& stem, const std::set<std::u32string>& listed_forms) {
  const char32_t final = final_of(stem.back());
  const auto is_past = [&](const std::u32string& form) {
    return form.size() == stem.size() && final_of(form.back()) == U'ㅆ';
  };
  if (final != 0) return !is_one_of(final, U"ㄴㅆ") || is_one_of(stem.back(), U"안신있");
  if (listed_forms.size() >= 4 && std::ranges::any_of(listed_forms, is_past)) return true;
  return stem.size() == 1 && listed_forms.size() >= 2 &&
         listed_forms.contains(with_final(stem, U'ㄴ'));
}

}  // namespace

Stems::Stems(std::span<const KoDicRow> rows, const Grammar& grammar, const Speller& speller,
             std::string_view rule_text) {
  for (const Rule& rule : rules_named(rule_text, "false-stem")) {
    for (const std::string_view stem : rule.subjects)
      false_tags_[to_utf32(stem)] = parse_tags(rule.values);
  }

  std::map<std::u32string, std::set<std::u32string>> listed_forms;
  std::set<std::u32string> inflected;
  for (const KoDicRow& row : rows) {
    if (!contains(kPredicates, row.tag)) continue;
    if (row.type == KoDicRow::Type::plain) {
      for (const StemForm& spelling : grammar.inflector.inflect(row.surface)) {
        stems_by_form_.emplace(spelling.surface, &row);
        if (spelling.surface != row.surface) inflected.insert(spelling.surface);
        if ((spelling.forms & form::kBeforeEu) != 0)
          false_tags_[spelling.surface + U'으'] = kAllTags;
      }
    } else if (row.morphs.size() == 2 && speller.align(row.morphs, row.surface)) {
      listed_forms[row.morphs[0].form].insert(row.surface);
    }
  }

  for (const std::u32string& stem : inflected) {
    if (!has_own_evidence(stem, listed_forms[stem])) false_tags_[stem] = kAllTags;
  }
}

bool Stems::is_real(const Morph& stem) const {
  const auto found = false_tags_.find(stem.form);
  return found == false_tags_.end() || !contains(found->second, stem.tag);
}

std::vector<std::u32string> Stems::starting(std::u32string_view surface, TagId tag) const {
  std::vector<std::u32string> stems;
  for (; !surface.empty(); surface.remove_suffix(1)) {
    const auto [first, last] = stems_by_form_.equal_range(surface);
    for (auto stem = first; stem != last; ++stem) {
      const KoDicRow& row = *stem->second;
      if (row.tag == tag && is_real({row.surface, tag})) stems.push_back(row.surface);
    }
  }
  return stems;
}

}  // namespace hanwa::dicts
