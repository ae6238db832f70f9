// Gives each term a number, so that the rest of the loader handles no strings.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace hanwa::glass {

using TermId = std::uint32_t;

class TermTable {
 public:
  /// This many bytes may be read from any place in a term, even past its end.
  static constexpr std::size_t kPaddingBytes = 16;

  TermTable() { clear(); }

  /// Ids count up from 0. Throws `DatabaseError` for a term that Xapian would refuse.
  TermId id_of(std::string_view term);

  /// Valid until a term is added.
  std::string_view operator[](TermId id) const {
    return {&bytes_[offsets_[id]], offsets_[id + 1] - offsets_[id]};
  }

  std::size_t size() const { return offsets_.size() - 1; }
  std::size_t byte_count() const {
    return offsets_.back() + size() * (sizeof(std::uint32_t) + 2 * sizeof(Slot));
  }

  void clear();

 private:
  /// A term of up to 12 bytes, such as four kanji, is told apart by its slot alone, so that looking
  /// it up reads one cache line. A longer one has its hash there.
  struct Slot {
    std::uint64_t head = 0;
    std::uint32_t tail = 0;
    std::uint32_t size : 4 = 0;  // 0 if the slot is free.
    TermId id : 28 = 0;
  };
  static_assert(sizeof(Slot) == 16);

  static Slot slot_for(std::string_view term);
  std::size_t home_of(const Slot& slot) const;
  TermId add(std::string_view term, Slot slot);
  void place(const Slot& slot);

  std::vector<Slot> slots_;
  unsigned slot_bits_ = 10;
  std::vector<std::uint32_t> offsets_;
  std::string bytes_;
};

}  // namespace hanwa::glass
