// Matches words against Hangul that is still being typed.
#pragma once

#include <string>
#include <string_view>

namespace hanwa::korean {

/// On the way to 서울 a keyboard shows ㅅ, 서, 성 and 서우; people also type its initials, ㅅㅇ.
class HalfTyped {
 public:
  explicit HalfTyped(std::u32string_view typed);

  /// The start that every matching word has.
  std::u32string finished_part() const { return typed_.substr(0, finished_count_); }

  /// In code point order, the matching words lie from the one up to before the other.
  std::u32string first_candidate() const;
  std::u32string first_non_candidate() const;

  bool matches(std::u32string_view word) const;

 private:
  char32_t first_open_syllable() const;

  std::u32string typed_;
  std::size_t finished_count_ = 0;
};

/// `typed` with the last key of its last final as a letter of its own: 학굥 gives 학교ㅇ, 앉 안ㅈ.
std::u32string with_last_consonant_apart(std::u32string_view typed);

}  // namespace hanwa::korean
