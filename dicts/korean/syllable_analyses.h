// The usual analyses of frequent syllables, from syllable_analyses.txt.
#pragma once

#include <map>
#include <set>
#include <string>

#include "korean/paradigm.h"

namespace hanwa::dicts {

/// Tells which entries of one syllable the search should try. Skipping the others saves half of its
/// work, and leaves their places in its beam to likelier words.
class SyllableAnalyses {
 public:
  explicit SyllableAnalyses(std::string_view rule_text);

  /// Of an entry that starts after the first character of its eojeol.
  bool is_usual_inside(const korean::ShapedDraft& entry) const;

  /// True for any word that can stand alone, however rare, since somebody will search for it.
  bool is_usual_after_space(const korean::ShapedDraft& entry) const;

 private:
  using Names = std::set<std::string>;
  using BySyllable = std::map<std::u32string, Names>;

  static BySyllable read(std::string_view rule_text, std::string_view keyword);
  static bool allows(const BySyllable& analyses, const DraftEntry& entry);

  BySyllable inside_;
  BySyllable after_space_;
};

}  // namespace hanwa::dicts
