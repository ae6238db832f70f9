// Numbers written with digits, kanji or Sino-Korean syllables.
#include "text/numerals.h"

#include <cstdint>

#include "text/script.h"

namespace hanwa {
namespace {

constexpr int kNone = -1;

int digit_of(char32_t c) {
  for (const std::u32string_view digits :
       {U"0123456789", U"〇一二三四五六七八九", U"零壱弐参", U"영일이삼사오육칠팔구"}) {
    if (const std::size_t at = digits.find(c); at != std::u32string_view::npos) {
      return static_cast<int>(at);
    }
  }
  return kNone;
}

/// The power of ten that a unit stands for.
int exponent_of(char32_t c) {
  if (is_one_of(c, U"十拾십")) return 1;
  if (is_one_of(c, U"百백")) return 2;
  if (is_one_of(c, U"千천")) return 3;
  if (is_one_of(c, U"万萬만")) return 4;
  if (is_one_of(c, U"億억")) return 8;
  if (is_one_of(c, U"兆조")) return 12;
  return kNone;
}

/// Adds up a number from left to right, in thousandths so that 1.5万 stays exact. A group is what
/// stands before 万, 億 or 兆. The bounds keep every sum below 2^64.
class Sum {
 public:
  bool add_digit(int digit) {
    if (step_ == 0 || pending_ >= kGroupLimit / 10) return false;
    const auto value = static_cast<std::uint64_t>(digit);
    if (step_ == kOne) {
      pending_ = pending_ * 10 + value * kOne;
    } else {
      pending_ += value * step_;
      step_ /= 10;
    }
    has_digits_ = true;
    return true;
  }

  bool add_point() {
    if (step_ != kOne || !has_digits_) return false;
    step_ /= 10;
    return true;
  }

  bool add_unit(int exponent) {
    const bool closes_group = exponent >= kGroupExponent;
    if (exponent >= (closes_group ? last_group_unit_ : last_unit_)) return false;
    std::uint64_t value = closes_group ? group_ + pending_ : pending_;
    if (!has_digits_ && value == 0) value = kOne;
    if (value >= kGroupLimit) return false;
    for (int i = 0; i < exponent; ++i) value *= 10;
    if (closes_group) {
      total_ += value;
      group_ = 0;
      last_group_unit_ = exponent;
    } else {
      group_ += value;
    }
    last_unit_ = closes_group ? kGroupExponent : exponent;
    pending_ = 0;
    step_ = kOne;
    has_digits_ = false;
    return true;
  }

  std::optional<std::string> value() const {
    const std::uint64_t sum = total_ + group_ + pending_;
    if (sum % kOne != 0) return std::nullopt;
    return std::to_string(sum / kOne);
  }

 private:
  static constexpr std::uint64_t kOne = 1000;
  static constexpr std::uint64_t kGroupLimit = 10000 * kOne;
  static constexpr int kGroupExponent = 4;

  std::uint64_t total_ = 0;
  std::uint64_t group_ = 0;
  std::uint64_t pending_ = 0;
  std::uint64_t step_ = kOne;  // What the next digit is worth.
  int last_unit_ = kGroupExponent;
  int last_group_unit_ = 16;
  bool has_digits_ = false;
};

}  // namespace

bool is_numeral(char32_t c) { return digit_of(c) != kNone || exponent_of(c) != kNone; }

bool is_numeral_unit(char32_t c) { return exponent_of(c) != kNone; }

std::optional<std::string> numeral_value(std::u32string_view numeral) {
  if (numeral.empty()) return std::nullopt;
  if (std::ranges::all_of(numeral, [](char32_t c) { return digit_of(c) != kNone; })) {
    std::string digits;
    for (const char32_t c : numeral) digits += static_cast<char>('0' + digit_of(c));
    return digits;
  }
  Sum sum;
  for (const char32_t c : numeral) {
    const int digit = digit_of(c);
    const int exponent = exponent_of(c);
    const bool read = digit != kNone      ? sum.add_digit(digit)
                      : exponent != kNone ? sum.add_unit(exponent)
                                          : c == U'.' && sum.add_point();
    if (!read) return std::nullopt;
  }
  return sum.value();
}

}  // namespace hanwa
