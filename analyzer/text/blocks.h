// Cuts text of any length into blocks that are analysed one at a time.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace hanwa {

inline constexpr std::size_t kMaxBlockBytes = 16384;

/// The length of the first block of `text`: all of it if it fits, or else up to the best break.
/// Only the first `kMaxBlockBytes + 1` bytes count, so a stream is cut where the whole text is.
std::size_t first_block_size(std::string_view text);

/// Calls `visit(block, byte_offset)` for each block of `text`.
template <class Visit>
void for_each_block(std::string_view text, Visit&& visit) {
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t size = first_block_size(text.substr(at));
    visit(text.substr(at, size), at);
    at += size;
  }
}

/// Gathers chunks of any size into the blocks of their concatenation, holding one block at most.
class BlockStream {
 public:
  template <class Visit>
  void write(std::string_view chunk, Visit&& visit) {
    while (!chunk.empty()) {
      const std::string_view taken = chunk.substr(0, kMaxBlockBytes + 1 - pending_.size());
      pending_ += taken;
      chunk.remove_prefix(taken.size());
      if (pending_.size() <= kMaxBlockBytes) return;
      const std::size_t size = first_block_size(pending_);
      visit(std::string_view(pending_).substr(0, size));
      pending_.erase(0, size);
    }
  }

  template <class Visit>
  void finish(Visit&& visit) {
    std::string last;
    last.swap(pending_);
    if (!last.empty()) visit(std::string_view(last));
  }

 private:
  std::string pending_;
};

}  // namespace hanwa
