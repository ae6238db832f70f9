// Gives an entry its forms and its conditions, by the rules in dicts/korean/rules/adjacency.txt.
#pragma once

#include <algorithm>
#include <map>
#include <string>

#include "korean/format.h"

namespace hanwa::korean {

class Adjacency {
 public:
  explicit Adjacency(std::string_view rule_text);

  /// The shape of an entry spelt `surface`. `stem_forms` are its forms if it ends in a stem.
  Shape shape_of(std::u32string_view surface, TagId first_tag, TagId last_tag,
                 Forms stem_forms) const;

  /// The forms of a stem that an ending, written from its first whole syllable, may follow.
  Forms forms_before_ending(std::u32string_view ending) const;

 private:
  using FormsByStart = std::map<std::u32string, Forms, std::less<>>;

  std::array<TagSet, kTagSlots> left_tags_{};
  FormsByStart before_ending_;
  FormsByStart before_particle_;
};

/// MACH's test: whether `left` meets the conditions of the word that follows it in an eojeol.
constexpr bool adjoins(const Shape& left, TagSet left_tags, Forms left_forms) {
  return std::min<TagSet>(left.tags & left_tags, left.forms & left_forms) != 0;
}

constexpr bool may_end_eojeol(const Shape& shape) { return (shape.forms & form::kComplete) != 0; }

/// False for the rest of an ending whose first letter is in the stem, such as 니다.
constexpr bool may_start_eojeol(Forms left_forms) { return (left_forms & ~form::kCombined) != 0; }

/// True for a word that may follow a missing space, which an ending may not.
constexpr bool may_run_on_to(Forms left_forms) { return left_forms >= form::kVowel; }

}  // namespace hanwa::korean
