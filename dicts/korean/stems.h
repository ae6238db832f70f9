// Tells the real predicate stems of mecab-ko-dic from inflected forms that it lists as stems.
#pragma once

#include <map>
#include <span>

#include "korean/ko_dic_row.h"
#include "korean/speller.h"

namespace hanwa::dicts {

class Stems {
 public:
  Stems(std::span<const KoDicRow> rows, const korean::Grammar& grammar, const Speller& speller,
        std::string_view rule_text);

  /// False for 만드, 만든 and 몰라, and for the false stems that the rules name.
  bool is_real(const Morph& stem) const;

  /// The real stems with `tag` of which some form starts `surface`.
  std::vector<std::u32string> starting(std::u32string_view surface, korean::TagId tag) const;

 private:
  std::multimap<std::u32string, const KoDicRow*, std::less<>> stems_by_form_;
  std::map<std::u32string, korean::TagSet> false_tags_;  // Those under which each stem is false.
};

}  // namespace hanwa::dicts
