// Cuts text of any length into blocks that are analysed one at a time.
#include "text/blocks.h"

#include <algorithm>
#include <initializer_list>

#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

/// The end of the last of `marks` in `window`, or 0.
std::size_t end_of_last(std::string_view window, std::initializer_list<std::string_view> marks) {
  std::size_t end = 0;
  for (const std::string_view mark : marks) {
    const std::size_t at = window.rfind(mark);
    if (at != std::string_view::npos) end = std::max(end, at + mark.size());
  }
  return end;
}

/// The last place in `window` where hiragana gives way to another script, which mostly starts a
/// word; or 0.
std::size_t last_script_change(std::string_view window) {
  char32_t next = 0;
  for (std::size_t end = window.size(); end > 0;) {
    const std::size_t begin = char_boundary(window, end - 1);
    const char32_t c = decode_at(window, begin).value;
    if (is_hiragana(c) && (is_han(next) || is_katakana(next))) return end;
    next = c;
    end = begin;
  }
  return 0;
}

}  // namespace

std::size_t first_block_size(std::string_view text) {
  if (text.size() <= kMaxBlockBytes) return text.size();
  // Only the second half is searched, so that no text can make the blocks small.
  const std::size_t from = char_boundary(text, kMaxBlockBytes / 2);
  const std::size_t limit = char_boundary(text, kMaxBlockBytes);
  const std::string_view window = text.substr(from, limit - from);
  std::size_t end = end_of_last(window, {"。", ". ", ".\n", ".\r\n", "\n\n", "\n\r\n"});
  if (end == 0) end = end_of_last(window, {" ", "\t", "、", "　"});
  if (end == 0) end = end_of_last(window, {"\n", "!", "?", ";"});
  if (end == 0) end = last_script_change(window);
  return end == 0 ? limit : from + end;
}

}  // namespace hanwa
