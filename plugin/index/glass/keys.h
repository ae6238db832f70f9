// The keys of glass's tables.
#pragma once

#include <cstring>

#include "index/glass/codes.h"

namespace hanwa::glass {

inline constexpr std::size_t kMaxKeyBytes = 255;

// How the keys of the postlist table start, in their order. All terms sort after them.
inline constexpr std::string_view kMetadataKey{"\0\xC0", 2};
inline constexpr std::string_view kValueStatisticsKey{"\0\xD0", 2};
inline constexpr std::string_view kValueChunkKey{"\0\xD8", 2};
inline constexpr std::string_view kLengthsKey{"\0\xE0", 2};
inline constexpr std::string_view kLeastTermKey{"\0\xFF", 2};

/// In a key, a zero byte ends the term, so the term's own are followed by FF.
inline void assign_escaped(std::string& out, std::string_view term) {
  out.clear();
  for (const char byte : term) {
    out += byte;
    if (byte == '\0') out += '\xFF';
  }
}

/// The escaped term with which a key of the postlist or the position table starts.
inline std::string_view escaped_term_of(std::string_view key) {
  std::size_t end = key.find('\0');
  while (end != std::string_view::npos && key.substr(end).starts_with(kLeastTermKey))
    end = key.find('\0', end + 2);
  return key.substr(0, end);
}

/// Makes keys that have the same start and end in different document ids.
class KeyMaker {
 public:
  /// `start` has at most `kMaxKeyBytes`.
  void set_start(std::string_view start) {
    std::memcpy(bytes_.data(), start.data(), start.size());
    start_size_ = start.size();
  }

  void set_term(std::string_view escaped_term) {
    set_start(escaped_term);
    bytes_[start_size_++] = '\0';
  }

  std::string_view start() const { return {bytes_.data(), start_size_}; }

  /// `suffix` has at most one byte. The key is valid until the next call.
  std::string_view with(DocumentId id, std::string_view suffix = {}) {
    char* end = put_sortable(&bytes_[start_size_], id);
    if (!suffix.empty()) *end++ = suffix[0];
    return bytes_between(bytes_.data(), end);
  }

 private:
  std::array<char, kMaxKeyBytes + kMaxSortableBytes + 2> bytes_{};
  std::size_t start_size_ = 0;
};

/// Follows the id in the key under which the termlist table lists a document's value slots.
inline constexpr std::string_view kSlotsSuffix{"\0", 1};

}  // namespace hanwa::glass
