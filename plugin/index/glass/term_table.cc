// Gives each term a number, so that the rest of the loader handles no strings.
#include "index/glass/term_table.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "database/term_limit.h"
#include "index/glass/keys.h"
#include "lexicon/hash.h"

namespace hanwa::glass {
namespace {

constexpr std::size_t kMostBytesInSlot = 12;
constexpr std::size_t kMostTermIds = 1 << 28;

template <class Number>
Number number_at(const char* bytes) {
  Number number = 0;
  std::memcpy(&number, bytes, sizeof(number));
  return number;
}

void check_term(std::string_view term) {
  const auto zero_count = static_cast<std::size_t>(std::ranges::count(term, '\0'));
  if (term.empty() || term.size() > kMaxTermBytes || term.size() + zero_count > kMaxKeyBytes) {
    throw DatabaseError("a term has " + std::to_string(term.size()) +
                        " bytes, and Xapian takes 1 to 245, or fewer if many are zero");
  }
}

}  // namespace

/// The reads overlap. With the size, they still tell every byte.
inline TermTable::Slot TermTable::slot_for(std::string_view term) {
  const std::size_t size = term.size();
  const char* const bytes = term.data();
  Slot slot;
  slot.size = std::min(size, kMostBytesInSlot + 1);
  if (size > kMostBytesInSlot) {
    slot.head = hash_bytes(term);
  } else if (size >= 4) {
    slot.head = size >= 8 ? number_at<std::uint64_t>(bytes) : number_at<std::uint32_t>(bytes);
    slot.tail = number_at<std::uint32_t>(bytes + size - 4);
  } else if (size > 0) {
    slot.head = big_endian_at<1>(bytes) << 8 | big_endian_at<1>(bytes + size / 2);
    slot.tail = big_endian_at<1>(bytes + size - 1);
  }
  return slot;
}

inline std::size_t TermTable::home_of(const Slot& slot) const {
  constexpr std::uint64_t kGoldenRatio = 0x9E37'79B9'7F4A'7C15;
  const std::uint64_t mixed = slot.head * kGoldenRatio + slot.tail;
  return (mixed ^ mixed >> 32) * kGoldenRatio >> (64 - slot_bits_);
}

TermId TermTable::id_of(std::string_view term) {
  const Slot wanted = slot_for(term);
  const std::size_t mask = slots_.size() - 1;
  for (std::size_t at = home_of(wanted); slots_[at].size != 0; at = (at + 1) & mask) {
    const Slot& slot = slots_[at];
    if (slot.head == wanted.head && slot.tail == wanted.tail && slot.size == wanted.size &&
        (term.size() <= kMostBytesInSlot || (*this)[slot.id] == term)) {
      return slot.id;
    }
  }
  return add(term, wanted);
}

TermId TermTable::add(std::string_view term, Slot slot) {
  check_term(term);
  const std::size_t end = offsets_.back() + term.size();
  if (size() == kMostTermIds || end > std::numeric_limits<std::uint32_t>::max())
    throw DatabaseError("a document has too many different terms; divide it");
  if (2 * size() >= slots_.size()) {
    for (const Slot& old : std::exchange(slots_, std::vector<Slot>(std::size_t{1} << ++slot_bits_)))
      if (old.size != 0) place(old);
  }
  slot.id = size();
  place(slot);
  if (bytes_.size() < end + kPaddingBytes) bytes_.resize(2 * (end + kPaddingBytes));
  term.copy(&bytes_[offsets_.back()], term.size());
  offsets_.push_back(static_cast<std::uint32_t>(end));
  return slot.id;
}

void TermTable::place(const Slot& slot) {
  std::size_t at = home_of(slot);
  while (slots_[at].size != 0) at = (at + 1) & (slots_.size() - 1);
  slots_[at] = slot;
}

void TermTable::clear() {
  slots_.assign(std::size_t{1} << slot_bits_, {});
  offsets_.assign(1, 0);
}

}  // namespace hanwa::glass
