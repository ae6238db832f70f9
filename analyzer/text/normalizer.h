// Normalisation of UTF-8 text, with a map from each character back to the original bytes.
#pragma once

#include <hanwa/options.h>

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "text/plain_run.h"

namespace hanwa {

/// Every step off, as for `--raw`.
Normalization no_normalization();

/// Text in normal form, and where each of its characters came from.
class NormalizedText {
 public:
  std::u32string_view chars() const { return {chars_.data(), char_count_}; }

  /// The original bytes of a non-empty range of characters.
  ByteRange bytes_of(std::uint32_t char_begin, std::uint32_t char_end) const {
    return {origins_[char_begin].begin, origins_[char_end - 1].end};
  }

 private:
  friend class Normalizer;

  std::vector<char32_t> chars_;  // With room to spare.
  std::vector<ByteRange> origins_;
  std::size_t char_count_ = 0;
};

/// Case and old kanji are kept: see `Folding`. A text must be shorter than 4 GiB.
class Normalizer {
 public:
  explicit Normalizer(const Normalization& steps);

  /// Replaces `normalized`.
  void normalize(std::string_view text, NormalizedText& normalized);

  /// The characters alone. Valid until the next call.
  std::u32string_view normalize(std::string_view text);

 private:
  std::size_t take_with_context(std::string_view text, std::size_t byte_offset);
  std::size_t joined_line_break(std::string_view rest) const;
  bool is_grouping_comma(char32_t c, std::string_view rest) const;
  bool is_long_vowel_dash(char32_t c, std::string_view rest) const;
  char32_t iterated(char32_t mark, std::string_view rest) const;
  bool is_invisible(char32_t c) const;
  std::u32string standard_form(char32_t c) const;
  bool compose_with_previous(char32_t c, ByteRange origin);
  void push(char32_t c, ByteRange origin);
  void reserve(std::size_t char_count);
  char32_t previous(std::size_t distance = 1) const;

  Normalization steps_;
  /// For each character of the Basic Multilingual Plane met so far, the one that it always becomes;
  /// 0 where that is not yet known or depends on the neighbours.
  std::unique_ptr<CharTable> context_free_ = std::make_unique<CharTable>();
  NormalizedText scratch_;
  NormalizedText* out_ = nullptr;        // During a call.
  std::size_t last_grouping_comma_ = 0;  // The index of the digit that followed it.
};

}  // namespace hanwa
