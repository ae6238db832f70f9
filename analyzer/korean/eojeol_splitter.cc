// Cuts a text into eojeols.
#include "korean/eojeol_splitter.h"

#include "korean/eojeol_cache.h"

namespace hanwa::korean {

EojeolSplitter::CharKind EojeolSplitter::kind_in_context(const Scanner& scanner, std::uint32_t at) {
  const std::u32string_view text = scanner.text();
  const char32_t c = text[at];
  // The point of 2.5 stays in its eojeol, and so does the ㅋ that 닼 has lent its final to.
  if (c == U'.')
    return at > 0 && is_digit(text[at - 1]) && scanner.continues_run(at) ? CharKind::letter
                                                                         : CharKind::mark;
  if (c == U'ㅋ') return at > 0 && final_of(text[at - 1]) == c ? CharKind::letter : CharKind::mark;
  if (is_space(c)) return CharKind::space;
  const Guess guess = Scanner::guess_for(c);
  return guess != Guess::symbol && guess != Guess::jamo ? CharKind::letter : CharKind::mark;
}

/// Eojeols are too short and uneven for a branch at their ends to be predicted, so both loops write
/// every item, and advance only past those that count.
std::span<const Span> EojeolSplitter::split(const Scanner& scanner) {
  static constexpr auto kKinds = [] {
    std::array<CharKind, 0x10000> kinds{};
    for (char32_t c = 0; c < 0x80; ++c) {
      const bool is_letter = is_digit(c) || is_ascii_letter(c) || c == U'_';
      kinds[c] = is_letter                                ? CharKind::letter
                 : c == U' ' || in_range(c, U'\t', U'\r') ? CharKind::space
                                                          : CharKind::mark;
    }
    kinds[U'.'] = CharKind::undecided;
    std::fill(&kinds[U'가'], &kinds[U'힣' + 1], CharKind::letter);
    return kinds;
  }();
  const std::u32string_view text = scanner.text();
  const auto size = static_cast<std::uint32_t>(text.size());
  if (runs_.size() <= size) {
    runs_.resize(size + 1);
    spans_.resize(size + 1);
    narrow_text_.resize(size + EojeolCache::kKeyChars);
  }

  char16_t* const narrow = narrow_text_.data();
  Run* run = runs_.data();
  CharKind previous = CharKind::undecided;
  char32_t all_bits = 0;
  for (std::uint32_t at = 0; at < size; ++at) {
    const char32_t c = text[at];
    all_bits |= c;
    narrow[at] = static_cast<char16_t>(c);
    CharKind kind = kKinds[narrow[at]];
    if (kind == CharKind::undecided || c != narrow[at]) [[unlikely]]
      kind = kind_in_context(scanner, at);
    *run = {at, kind};
    run += static_cast<int>(kind != std::exchange(previous, kind));
  }
  run->begin = size;
  narrow[size] = 0;
  fits_16_bits_ = all_bits <= UINT16_MAX;

  Span* span = spans_.data();
  bool follows_space = true;
  for (const Run* here = runs_.data(); here != run; ++here) {
    const char16_t next = narrow[here[1].begin];
    constexpr std::uint64_t kStops =
        std::uint64_t{1} << '.' | std::uint64_t{1} << '?' | std::uint64_t{1} << '!';
    *span = {here->begin, here[1].begin, follows_space,
             (kStops >> next % 64 & static_cast<std::uint64_t>(next < 64)) != 0};
    follows_space = here->kind == CharKind::space;
    span += static_cast<int>(!follows_space);
  }
  return {spans_.data(), span};
}

}  // namespace hanwa::korean
