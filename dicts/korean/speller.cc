// Tests whether a sequence of morphemes spells a surface, and finds where each lies in it.
#include "korean/speller.h"

#include <map>

#include "korean/hangul.h"
#include "korean/rule_file.h"
#include "text/utf8.h"

namespace hanwa::dicts {

using namespace korean;

namespace {

constexpr std::u32string_view kCombiningLetters = U"ㄴㄹㅁㅂ";  // In the order of their forms.

/// The letter that the first syllable of `ending` shrinks to after a vowel, or 0.
char32_t combining_letter_of(std::u32string_view ending) {
  if (is_one_of(ending[0], kCombiningLetters)) return ending[0];
  if (is_one_of(ending[0], U"은을음읍습")) return final_of(ending[0]);
  const bool is_declarative =
      ending.size() > 1 && ending[0] == U'는' && is_one_of(ending[1], U"다단답대담");
  return is_declarative ? U'ㄴ' : 0;
}

}  // namespace

std::optional<EndingSpelling> combined_spelling(std::u32string_view ending) {
  const std::u32string rest(ending.substr(1));
  if (const char32_t letter = combining_letter_of(ending)) {
    return EndingSpelling{rest, form::kWithN << kCombiningLetters.find(letter), letter + rest};
  }
  if (is_one_of(ending[0], U"아어여")) return EndingSpelling{rest, form::kWithA, U'어' + rest};
  if (is_one_of(ending[0], U"았었였ㅆ")) return EndingSpelling{rest, form::kWithSs, U'었' + rest};
  return std::nullopt;
}

Speller::Speller(const Grammar& grammar, std::string_view contraction_rules) : grammar_(&grammar) {
  for (const Rule& rule : rules_named(contraction_rules, "contraction")) {
    for (const std::string_view contracted : rule.values) {
      contractions_.emplace_back(to_utf32(rule.subjects.at(0)), to_utf32(contracted));
    }
  }
}

/// The dictionary names an ending by any one of its allomorphs, so all of them are tried.
std::vector<EndingSpelling> Speller::spellings_of(const std::u32string& ending) const {
  std::vector<std::u32string> texts = {ending};
  const std::u32string rest = ending.substr(1);
  const std::optional<EndingSpelling> combined = combined_spelling(ending);
  if (!combined) {
    texts.push_back(ending[0] == U'으' ? rest : U'으' + ending);
  } else if (combined->forms == form::kWithA || combined->forms == form::kWithSs) {
    for (const char32_t first :
         std::u32string_view(combined->forms == form::kWithA ? U"아어여" : U"았었였")) {
      texts.push_back(first + rest);
    }
  } else {
    texts.push_back(with_final(U"으", combined->base[0]) + rest);
    if (combined->forms == form::kWithB) texts.push_back(U'습' + rest);
    if (combined->forms == form::kWithN && !rest.empty()) texts.push_back(U'는' + rest);
  }
  std::vector<EndingSpelling> spellings;
  if (combined) spellings.push_back(*combined);
  for (const std::u32string& text : texts) {
    spellings.push_back({text, grammar_->adjacency.forms_before_ending(text), {}});
  }
  return spellings;
}

/// The ways to write `next` after `text`.
std::vector<std::u32string> Speller::attach(const std::u32string& text, TagId last_tag,
                                            const Morph& next) const {
  std::vector<std::u32string> results;
  if (contains(kInflecting, last_tag) && contains(kEndings, next.tag)) {
    const std::vector<EndingSpelling> spellings = spellings_of(next.form);
    for (const StemForm& stem : grammar_->inflector.inflect(text)) {
      for (const EndingSpelling& spelling : spellings) {
        if ((stem.forms & spelling.forms) != 0) results.push_back(stem.surface + spelling.text);
      }
    }
    return results;
  }
  results.push_back(text + next.form);
  // 나 + ㄴ is 난, and so is 나 + 는; 거 + 를 is 걸.
  const bool shrinks = contains(kParticles, next.tag) && next.form.size() == 1 &&
                       is_one_of(next.form[0], U"은는을를");
  const std::u32string closed = with_final(text, shrinks ? final_of(next.form[0]) : next.form[0]);
  if (!closed.empty()) results.push_back(closed + next.form.substr(1));
  // The copula drops out after a vowel (학교다), and 하 after an ending (해야겠다).
  const bool drops_out = next.tag == tag("VCP")
                             ? text.empty() || final_of(text.back()) == 0
                             : next.form == U"하" && contains(kEndings, last_tag);
  if (drops_out) results.push_back(text);
  return results;
}

std::optional<std::vector<std::size_t>> Speller::align(std::span<const Morph> morphs,
                                                       std::u32string_view surface) const {
  // A lead syllable stands for the word before, into which a first copula may have melted.
  const std::u32string lead = morphs.front().tag == tag("VCP") ? U"가" : U"";
  std::map<std::u32string, std::vector<std::size_t>> ends_by_text = {{lead, {}}};
  TagId last_tag = tag("EDGE");
  for (const Morph& morph : morphs) {
    std::map<std::u32string, std::vector<std::size_t>> longer;
    for (const auto& [text, ends] : ends_by_text) {
      const auto keep = [&, &earlier = ends](const std::u32string& result) {
        if (result.size() > lead.size() + surface.size() + 2) return;
        const auto [kept, is_new] = longer.try_emplace(result, earlier);
        if (is_new) kept->second.push_back(std::min(result.size() - lead.size(), surface.size()));
      };
      for (const std::u32string& result : attach(text, last_tag, morph)) {
        keep(result);
        for (const auto& [full, contracted] : contractions_) {
          if (result.ends_with(full))
            keep(result.substr(0, result.size() - full.size()) + contracted);
        }
      }
    }
    ends_by_text = std::move(longer);
    last_tag = morph.tag;
  }
  const auto found = ends_by_text.find(lead + std::u32string(surface));
  if (found == ends_by_text.end()) return std::nullopt;
  return found->second;
}

}  // namespace hanwa::dicts
