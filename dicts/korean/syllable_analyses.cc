// The usual analyses of frequent syllables, from syllable_analyses.txt.
#include "korean/syllable_analyses.h"

#include "korean/rule_file.h"
#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa::dicts {

using namespace korean;

SyllableAnalyses::SyllableAnalyses(std::string_view rule_text)
    : inside_(read(rule_text, "inside")), after_space_(read(rule_text, "after-space")) {}

SyllableAnalyses::BySyllable SyllableAnalyses::read(std::string_view rule_text,
                                                    std::string_view keyword) {
  BySyllable analyses;
  for (const Rule& rule : rules_named(rule_text, keyword))
    analyses[to_utf32(rule.subjects.at(0))] = Names(rule.values.begin(), rule.values.end());
  return analyses;
}

bool SyllableAnalyses::allows(const BySyllable& analyses, const DraftEntry& entry) {
  const auto found = analyses.find(entry.key);
  if (found == analyses.end()) return true;
  std::vector<std::string> morphemes;
  for (const DraftPiece& piece : entry.pieces) {
    morphemes.push_back((piece.base.empty() ? to_utf8(entry.key) : piece.base) + '/' +
                        std::string(kTagNames[piece.tag]));
  }
  return found->second.contains(join(morphemes, "+"));
}

bool SyllableAnalyses::is_usual_inside(const ShapedDraft& entry) const {
  // Numerals are joined into numbers, and so were not counted.
  return entry.shape.first_tag == tag("NR") || allows(inside_, entry.draft);
}

bool SyllableAnalyses::is_usual_after_space(const ShapedDraft& entry) const {
  constexpr TagSet kBound = kParticles | kEndings | tags("VCP", "XSN", "XSV", "XSA");
  return !contains(kBound, entry.shape.first_tag) || allows(after_space_, entry.draft);
}

}  // namespace hanwa::dicts
