// Tests whether a sequence of morphemes spells a surface, and finds where each lies in it.
#pragma once

#include <optional>
#include <span>

#include "korean/ko_dic_row.h"
#include "korean/paradigm.h"

namespace hanwa::dicts {

/// How an ending is written after a stem of one of `forms`: ㅂ니다 is 니다 after a stem with ㅂ.
struct EndingSpelling {
  std::u32string text;
  korean::Forms forms;
  std::u32string base;
};

/// The spelling of `ending` with its first letter moved into the stem, if it has one: 은데 and ㄴ데
/// give 데, 습니다 gives 니다, 어서 gives 서.
std::optional<EndingSpelling> combined_spelling(std::u32string_view ending);

class Speller {
 public:
  Speller(const korean::Grammar& grammar, std::string_view contraction_rules);

  /// For each morpheme, the offset in `surface` where it ends; nothing if they cannot spell it.
  std::optional<std::vector<std::size_t>> align(std::span<const Morph> morphs,
                                                std::u32string_view surface) const;

 private:
  std::vector<EndingSpelling> spellings_of(const std::u32string& ending) const;
  std::vector<std::u32string> attach(const std::u32string& text, korean::TagId last_tag,
                                     const Morph& next) const;

  const korean::Grammar* grammar_;
  std::vector<std::pair<std::u32string, std::u32string>> contractions_;
};

}  // namespace hanwa::dicts
