// Entries before they are packed into tables. The compiler and user words both start from these.
#include "lexicon/draft.h"

namespace hanwa {

std::uint32_t StringPool::add(const std::string& text) {
  if (text.empty()) return 0;
  const auto [found, is_new] =
      offsets_.try_emplace(text, static_cast<std::uint32_t>(bytes_.size()));
  if (is_new) bytes_.append(text).push_back('\0');
  return found->second;
}

Entry ExpansionPool::append(const DraftEntry& draft) {
  Entry entry = draft.entry;
  entry.expansion = static_cast<std::uint32_t>(pieces_.size());
  for (const DraftPiece& piece : draft.pieces) {
    pieces_.push_back({.base = strings_.add(piece.base),
                       .variant = strings_.add(piece.variant),
                       .reading = strings_.add(piece.reading),
                       .tag = piece.tag,
                       .chars_before = static_cast<std::uint8_t>(piece.chars_before),
                       .chars_after = static_cast<std::uint8_t>(piece.chars_after),
                       .role = piece.role,
                       .is_last = static_cast<std::uint8_t>(&piece == &draft.pieces.back()),
                       .unused = {}});
  }
  return entry;
}

Entry ExpansionPool::add(const DraftEntry& draft) {
  Entry entry = append(draft);
  const std::uint32_t first = entry.expansion;
  std::string bytes(reinterpret_cast<const char*>(pieces_.data() + first),
                    draft.pieces.size() * sizeof(Piece));
  const auto [found, is_new] = index_by_bytes_.try_emplace(std::move(bytes), first);
  if (!is_new) pieces_.resize(first);
  entry.expansion = found->second;
  return entry;
}

}  // namespace hanwa
