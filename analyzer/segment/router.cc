// Decides, by script alone, which analyzer takes which stretch of a text.
#include "segment/router.h"

#include "text/script.h"

namespace hanwa {
namespace {

/// The long vowel mark tells nothing: Korean writers use it as a dash.
Language language_of(char32_t c) {
  if (is_hangul(c)) return Language::korean;
  return is_kana(c) && c != kLongVowel ? Language::japanese : Language::automatic;
}

/// A branch-free pass, as nearly every text is in one language.
bool has_only(std::u32string_view text, Language language) {
  const auto bit = [](bool value) { return static_cast<unsigned>(value); };
  unsigned others = 0;
  if (language == Language::korean) {
    for (const char32_t c : text)
      others |= bit(in_range(c, 0x3041, 0x30FF)) | bit(in_range(c, 0xFF66, 0xFF9F));
  } else {
    for (const char32_t c : text) {
      others |=
          bit(is_syllable(c)) | bit(in_range(c, 0x3131, 0x318E)) | bit(in_range(c, 0x1100, 0x11FF));
    }
  }
  return others == 0;
}

/// Where to cut before the letter at `at`, so that USB stays with 케이블.
std::uint32_t cut_before(std::u32string_view text, std::uint32_t at) {
  std::uint32_t cut = at;
  while (cut > 0 && is_foreign_letter(text[cut - 1])) --cut;
  return cut;
}

}  // namespace

void route(std::u32string_view text, Language preferred, std::vector<Stretch>& stretches) {
  const auto size = static_cast<std::uint32_t>(text.size());
  stretches.assign(1, {0, size, preferred});
  if (preferred != Language::automatic && has_only(text, preferred)) return;

  stretches[0].language = Language::automatic;
  for (std::uint32_t at = 0; at < size;) {
    Language language = language_of(text[at]);
    std::uint32_t next = at + 1;
    if (is_han(text[at])) {
      while (next < size && is_han(text[next])) ++next;
      if (next < size) language = language_of(text[next]);
      if (language == Language::automatic && at > 0) language = language_of(text[at - 1]);
      if (language == Language::automatic) language = preferred;
    }
    if (stretches.back().language == Language::automatic) {
      stretches.back().language = language;
    } else if (language != Language::automatic && language != stretches.back().language) {
      stretches.back().end = cut_before(text, at);
      stretches.push_back({stretches.back().end, size, language});
    }
    at = next;
  }
  if (stretches[0].language == Language::automatic) stretches[0].language = preferred;
}

}  // namespace hanwa
