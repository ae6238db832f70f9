// The ways in which glass spells numbers and strings.
#pragma once

#include <hanwa/error.h>

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace hanwa::glass {

using DocumentId = std::uint32_t;

inline constexpr std::size_t kMaxVarintBytes = 10;
inline constexpr std::size_t kMaxSortableBytes = 5;

/// What was read is not glass. Whoever opened the database adds its name.
class DamagedError : public DatabaseError {
 public:
  explicit DamagedError(const std::string& cause) : DatabaseError(cause) {}
};

// Each `put_` function writes at `out`, which must have room, and returns the end of what it wrote.

template <int kByteCount>
char* put_big_endian(char* out, std::uint64_t number) {
  for (int i = 0; i < kByteCount; ++i)
    out[i] = static_cast<char>(number >> (8 * (kByteCount - 1 - i)));
  return out + kByteCount;
}

template <int kByteCount>
std::uint32_t big_endian_at(const char* bytes) {
  std::uint32_t number = 0;
  for (int i = 0; i < kByteCount; ++i) number = number << 8 | static_cast<std::uint8_t>(bytes[i]);
  return number;
}

/// Seven bits to a byte, lowest first. All bytes but the last have their top bit set.
inline char* put_varint(char* out, std::uint64_t number) {
  for (; number >= 0x80; number >>= 7) *out++ = static_cast<char>(number | 0x80);
  *out++ = static_cast<char>(number);
  return out;
}

/// Big-endian with its length in the top bits, so that keys sort as their ids do.
inline char* put_sortable(char* out, DocumentId id) {
  if (id < 1U << 15) return put_big_endian<2>(out, id);
  if (id < 1U << 22) return put_big_endian<3>(out, id | 0x80'0000U);
  if (id < 1U << 29) return put_big_endian<4>(out, id | 0xC000'0000U);
  return put_big_endian<5>(out, id | 0xE0'0000'0000U);
}

constexpr std::size_t sortable_size(DocumentId id) {
  if (id < 1U << 22) return id < 1U << 15 ? 2 : 3;
  return id < 1U << 29 ? 4 : 5;
}

inline std::string_view bytes_between(const char* begin, const char* end) {
  return {begin, static_cast<std::size_t>(end - begin)};
}

inline void append_varint(std::string& out, std::uint64_t number) {
  std::array<char, kMaxVarintBytes> bytes{};
  out += bytes_between(bytes.data(), put_varint(bytes.data(), number));
}

inline void append_sortable(std::string& out, DocumentId id) {
  std::array<char, kMaxSortableBytes> bytes{};
  out += bytes_between(bytes.data(), put_sortable(bytes.data(), id));
}

inline void append_string(std::string& out, std::string_view bytes) {
  append_varint(out, bytes.size());
  out += bytes;
}

/// Reads codes from the front of some bytes. Throws `DamagedError` if they end too soon.
class CodeReader {
 public:
  CodeReader() = default;
  explicit CodeReader(std::string_view bytes) : rest_(bytes) {}

  std::string_view rest() const { return rest_; }
  bool at_end() const { return rest_.empty(); }

  std::string_view bytes(std::size_t count) {
    if (count > rest_.size()) fail();
    const std::string_view taken(rest_.data(), count);
    rest_.remove_prefix(count);
    return taken;
  }

  std::uint8_t byte() { return static_cast<std::uint8_t>(bytes(1)[0]); }

  std::uint64_t varint() {
    std::uint64_t number = 0;
    for (int shift = 0; shift < 64; shift += 7) {
      const std::uint64_t group = byte();
      number |= (group & 0x7F) << shift;
      if (group < 0x80) return number;
    }
    fail();
  }

  std::uint32_t varint32() { return static_cast<std::uint32_t>(varint()); }

  DocumentId sortable() {
    const DocumentId first = byte();
    if (first < 0x80) return first << 8 | byte();
    if (first < 0xC0) return (first & 0x3F) << 16 | big_endian_at<2>(bytes(2).data());
    if (first < 0xE0) return (first & 0x1F) << 24 | big_endian_at<3>(bytes(3).data());
    return big_endian_at<4>(bytes(4).data());
  }

  std::string_view string() { return bytes(varint()); }

 private:
  [[noreturn]] static void fail() { throw DamagedError("an entry ends in the middle of a field"); }

  std::string_view rest_;
};

}  // namespace hanwa::glass
