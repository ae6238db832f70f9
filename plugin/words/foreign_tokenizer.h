// The words that Xapian's own generator finds in text that is neither Korean nor Japanese.
#pragma once

#include <xapian.h>

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "database/unreplaced.h"

namespace hanwa {

/// Xapian gives its words only to a document, which is slow. So plain ASCII words are cut here, and
/// Xapian is asked about any text in which one of its finer rules might apply.
class ForeignTokenizer {
 public:
  /// In the order of their positions, and valid until the next call.
  std::span<const std::string> words_of(std::string_view text, unsigned most_word_bytes);

 private:
  bool cut_plain_words(std::string_view text, unsigned most_word_bytes);
  void ask_xapian(std::string_view text, unsigned most_word_bytes);

  Unreplaced<Xapian::TermGenerator> stock_;
  std::vector<std::string> words_;
};

}  // namespace hanwa
