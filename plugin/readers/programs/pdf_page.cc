// Puts the text of a PDF page in reading order, also where it is vertical or has ruby.
#include "readers/programs/pdf_page.h"

#include <algorithm>
#include <set>

#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

using PdfWordSet = std::set<std::string_view>;

bool is_kana_or_length_mark(char32_t c) { return c >= U'ぁ' && c <= U'ー'; }

/// Ruby is half the size of the text, so it is under two thirds of the usual size of the kanji.
PdfWordSet ruby_among(const std::vector<PdfWord>& words) {
  std::vector<double> sizes;
  for (const PdfWord& word : words) {
    for (const char32_t c : to_utf32(word.text)) {
      if (c >= U'一' && c <= U'鿿') sizes.push_back(word.font_size);
    }
  }
  if (sizes.empty()) return {};
  std::ranges::sort(sizes);
  const double limit = sizes[sizes.size() / 2] * 2 / 3;
  PdfWordSet ruby;
  for (const PdfWord& word : words) {
    if (std::ranges::all_of(to_utf32(word.text), is_kana_or_length_mark)) ruby.insert(word.text);
  }
  for (const PdfWord& word : words) {
    if (word.font_size >= limit) ruby.erase(word.text);
  }
  return ruby;
}

bool is_one_wide_glyph(std::string_view line) {
  return line.size() >= 3 && decode_at(line, 0).byte_count == line.size();
}

/// True if a fifth of the text is in stacks of glyphs. A form has some of those in its labels.
bool is_vertical(const std::vector<std::string_view>& lines) {
  std::size_t all_bytes = 0;
  std::size_t stacked_bytes = 0;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    all_bytes += lines[i].size();
    if (i > 0 && is_one_wide_glyph(lines[i]) && is_one_wide_glyph(lines[i - 1]))
      stacked_bytes += lines[i].size();
  }
  return stacked_bytes * 5 > all_bytes;
}

/// The size of the longest of `words` that `text` starts with, or 0.
std::size_t longest_word_bytes(std::string_view text, const PdfWordSet& words) {
  while (!text.empty()) {
    auto word = words.upper_bound(text);
    if (word == words.begin()) break;
    --word;
    if (text.starts_with(*word)) return word->size();
    text = {text.begin(), std::ranges::mismatch(text, *word).in1};
  }
  return 0;
}

/// Appends the columns that a stack of glyphs consists of, as lines. Glyphs that poppler has not
/// made words of, as when each was placed by itself, stay together.
void append_columns(std::string_view stack, const PdfWordSet& words, const PdfWordSet& ruby,
                    std::string& text) {
  while (!stack.empty()) {
    const std::size_t glyph_bytes = decode_at(stack, 0).byte_count;
    const std::string_view word =
        stack.substr(0, std::max(longest_word_bytes(stack, words), glyph_bytes));
    text += word;
    if (word.size() > glyph_bytes || ruby.contains(word)) {
      if (ruby.contains(word)) text.insert(text.size() - word.size(), "\n");
      text += '\n';
    }
    stack.remove_prefix(word.size());
  }
  if (!text.empty() && !text.ends_with('\n')) text += '\n';
}

std::string unstacked(const std::vector<std::string_view>& lines, const PdfPage& page,
                      const PdfWordSet& ruby) {
  PdfWordSet words;
  for (const PdfWord& word : page.words) words.insert(word.text);
  std::string text;
  std::string stack;
  for (const std::string_view line : lines) {
    if (is_one_wide_glyph(line) || line.size() == 1) {
      stack += line;
      continue;
    }
    append_columns(stack, words, ruby, text);
    stack.clear();
    text.append(line) += '\n';
  }
  append_columns(stack, words, ruby, text);
  return text;
}

}  // namespace

std::string text_of_pdf_page(const PdfPage& page) {
  const PdfWordSet ruby = ruby_among(page.words);
  const auto without_page_end = [](std::string_view text) {
    return text.substr(0, text.rfind('\f'));
  };
  const std::vector<std::string_view> drawn = split_lines(without_page_end(page.drawn));
  const std::string whole = is_vertical(drawn) ? unstacked(drawn, page, ruby)
                                               : std::string(without_page_end(page.laid_out));
  const std::vector<std::string_view> lines = split_lines(whole);
  const auto is_ruby_line = [&](std::size_t i) {
    const std::vector<std::string_view> words = split_words(i < lines.size() ? lines[i] : "");
    return !words.empty() && std::ranges::all_of(words, [&](auto w) { return ruby.contains(w); });
  };
  std::string text;
  std::string readings;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    // Ruby is a block of its own, and must not leave a break in a word that wraps around it.
    if (is_ruby_line(i)) {
      readings.append("\n\n").append(lines[i]);
    } else if (!lines[i].empty() || !(is_ruby_line(i - 1) || is_ruby_line(i + 1))) {
      text.append(lines[i]) += '\n';
    }
  }
  return std::string(trim(text)) + readings;
}

}  // namespace hanwa
