// The words that Xapian's own generator finds in text that is neither Korean nor Japanese.
#include "words/foreign_tokenizer.h"

#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

bool is_plain_letter(char32_t c) { return is_digit(c) || is_ascii_letter(c) || c == U'_'; }

/// False for what Xapian may take into a word, as in C++, AT&T, U.S.A and 3.14.
bool only_separates(char32_t c, bool precedes_letter) {
  if (c >= 0x80) return is_one_of(c, U"、。〈〉《》「」『』【】・");
  if (c == U'+' || c == U'#') return false;
  return !precedes_letter || !is_one_of(c, U"'&.,;");
}

}  // namespace

std::span<const std::string> ForeignTokenizer::words_of(std::string_view text,
                                                        unsigned most_word_bytes) {
  if (!cut_plain_words(text, most_word_bytes)) ask_xapian(text, most_word_bytes);
  return words_;
}

bool ForeignTokenizer::cut_plain_words(std::string_view text, unsigned most_word_bytes) {
  const auto has_letter_at = [&](std::size_t at) {
    return at < text.size() && is_plain_letter(static_cast<unsigned char>(text[at]));
  };
  words_.clear();
  for (std::size_t at = 0; at < text.size();) {
    if (has_letter_at(at)) {
      std::string& word = words_.emplace_back();
      for (; has_letter_at(at); ++at)
        word += static_cast<char>(text[at] == '_' ? '_' : text[at] | 0x20);
      if (word.size() > most_word_bytes) return false;
    } else {
      const auto [c, byte_count] = decode_at(text, at);
      at += byte_count;
      if (!only_separates(c, has_letter_at(at))) return false;
    }
  }
  return true;
}

void ForeignTokenizer::ask_xapian(std::string_view text, unsigned most_word_bytes) {
  const Xapian::Document document;
  stock_.set_document(document);
  stock_.set_max_word_length(most_word_bytes);
  stock_.index_text(Xapian::Utf8Iterator(text.data(), text.size()));
  words_.assign(stock_.get_termpos(), {});
  for (auto term = document.termlist_begin(); term != document.termlist_end(); ++term) {
    for (auto at = term.positionlist_begin(); at != term.positionlist_end(); ++at)
      words_[*at - 1] = *term;
  }
}

}  // namespace hanwa
