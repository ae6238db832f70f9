// Cuts a text into eojeols.
#include "korean/eojeol_splitter.h"

#include <utility>

#include "korean/eojeol_cache.h"

namespace hanwa::korean {
namespace {

/// By the character that touches the end of an eojeol. A straight quotation mark there closes.
constexpr auto kRightContexts = [] {
  std::array<RightContext, 0x10000> right_contexts{};
  const auto set = [&](RightContext right_context, std::u32string_view signs) {
    for (const char32_t sign : signs) right_contexts[sign] = right_context;
  };
  set(RightContext::full_stop, U".?!");
  set(RightContext::separator, U",:/·");
  set(RightContext::opening_bracket, U"([{");
  set(RightContext::opening_bracket, kOpeningQuotes);
  set(RightContext::closing_bracket, U")]}");
  set(RightContext::closing_bracket, kClosingQuotes);
  return right_contexts;
}();

}  // namespace

EojeolSplitter::CharKind EojeolSplitter::kind_in_context(const WordLookup& lookup,
                                                         std::uint32_t at) {
  const std::u32string_view text = lookup.text();
  const char32_t c = text[at];
  // The point of 2.5 stays in its eojeol, and so does the ㅋ that 닼 has lent its final to.
  if (c == U'.')
    return at > 0 && is_digit(text[at - 1]) && lookup.continues_run(at) ? CharKind::letter
                                                                        : CharKind::mark;
  if (c == U'ㅋ') return at > 0 && final_of(text[at - 1]) == c ? CharKind::letter : CharKind::mark;
  if (is_space(c)) return CharKind::space;
  const UnknownKind kind = WordLookup::unknown_kind_of(c);
  return kind != UnknownKind::symbol && kind != UnknownKind::jamo ? CharKind::letter
                                                                  : CharKind::mark;
}

/// Eojeols are too short and uneven for a branch at their ends to be predicted, so both loops write
/// every item, and advance only past those that count.
std::span<const Span> EojeolSplitter::split(const WordLookup& lookup) {
  static constexpr auto kKinds = [] {
    std::array<CharKind, 0x10000> kinds{};
    for (char32_t c = 0; c < 0x80; ++c) {
      const bool is_letter = is_digit(c) || is_ascii_letter(c) || c == U'_';
      kinds[c] = is_letter                                ? CharKind::letter
                 : c == U' ' || in_range(c, U'\t', U'\r') ? CharKind::space
                                                          : CharKind::mark;
    }
    kinds[U'.'] = CharKind::undecided;
    kinds[kTextBreak] = CharKind::text_break;
    std::fill(&kinds[U'가'], &kinds[U'힣' + 1], CharKind::letter);
    return kinds;
  }();
  const std::u32string_view text = lookup.text();
  const auto size = static_cast<std::uint32_t>(text.size());
  if (runs_.size() <= size) {
    runs_.resize(size + 1);
    spans_.resize(size + 1);
    narrow_text_.resize(size + EojeolCache::kKeyChars);
  }

  char16_t* const narrow = narrow_text_.data();
  char32_t all_bits = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    all_bits |= text[at];
    narrow[at] = static_cast<char16_t>(text[at]);
  }
  narrow[size] = 0;
  all_fit_16_bits_ = all_bits <= UINT16_MAX;
  for (std::size_t at = 0; !all_fit_16_bits_ && at < text.size(); ++at) {
    if (text[at] > UINT16_MAX) narrow[at] = kWideChar;
  }

  Run* const runs = runs_.data();
  std::size_t run_count = 0;
  CharKind previous = CharKind::undecided;
  for (std::uint32_t at = 0; at < size; ++at) {
    CharKind kind = kKinds[narrow[at]];
    if (kind == CharKind::undecided) [[unlikely]]
      kind = kind_in_context(lookup, at);
    runs[run_count] = {at, kind};
    run_count += static_cast<std::size_t>(kind != std::exchange(previous, kind));
  }
  runs[run_count].begin = size;

  Span* span = spans_.data();
  bool follows_space = true;
  for (const Run* here = runs; here != runs + run_count; ++here) {
    const std::uint32_t end = here[1].begin;
    // The ends of a text count as spaces.
    const bool is_break = here->kind == CharKind::text_break;
    const bool is_gap = here->kind == CharKind::space;
    *span = {here->begin, end, follows_space || is_break, kRightContexts[narrow[end]]};
    follows_space = is_gap || is_break;
    span += static_cast<int>(!is_gap);
  }
  return {spans_.data(), span};
}

}  // namespace hanwa::korean
