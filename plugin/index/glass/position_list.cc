// The interpolative code in which glass stores the positions of a term in a document.
#include "index/glass/position_list.h"

#include <bit>

namespace hanwa::glass {
namespace {

/// How one of `range` values is spelt. Those in the middle of the range take a bit less.
struct RangeCode {
  explicit RangeCode(std::uint64_t range)
      : width(static_cast<unsigned>(std::bit_width(range - 1))),
        short_count((std::uint64_t{1} << width) - range),
        first_short((range - short_count) / 2) {}

  unsigned width;
  std::uint64_t short_count;
  std::uint64_t first_short;
};

/// Fills each byte from its lowest bit.
class BitWriter {
 public:
  explicit BitWriter(char* out) : out_(out) {}

  void put(std::uint64_t value, std::uint64_t range) {
    auto [width, short_count, first_short] = RangeCode(range);
    if (short_count > 0 && value >= first_short) {
      if (value < first_short + short_count) {
        --width;
      } else {
        value = value - first_short - short_count + (std::uint64_t{1} << (width - 1));
      }
    }
    bits_ |= value << bit_count_;
    for (bit_count_ += width; bit_count_ >= 8; bit_count_ -= 8, bits_ >>= 8)
      *out_++ = static_cast<char>(bits_);
  }

  /// Writes the positions between the first and the last, which the reader knows already.
  void put_inner(std::span<const std::uint32_t> positions) {
    while (positions.size() > 2) {
      const std::size_t last = positions.size() - 1;
      const std::size_t middle = last / 2;
      put(positions[middle] - positions[0] - middle, positions[last] - positions[0] - last + 1);
      put_inner(positions.first(middle + 1));
      positions = positions.subspan(middle);
    }
  }

  char* finish() {
    if (bit_count_ > 0) *out_++ = static_cast<char>(bits_);
    return out_;
  }

 private:
  char* out_;
  std::uint64_t bits_ = 0;
  unsigned bit_count_ = 0;
};

/// Reads what `BitWriter` wrote.
class BitReader {
 public:
  explicit BitReader(CodeReader bytes) : bytes_(bytes) {}

  std::uint32_t take(std::uint32_t range) {
    if (range == 0) throw DamagedError("a list of positions does not rise");
    const auto [width, short_count, first_short] = RangeCode(range);
    std::uint64_t value = take_bits(short_count > 0 ? width - 1 : width);
    if (short_count > 0 && value < first_short && take_bits(1) == 1)
      value += first_short + short_count;
    return static_cast<std::uint32_t>(value);
  }

  void take_inner(std::span<std::uint32_t> positions) {
    while (positions.size() > 2) {
      const auto last = static_cast<std::uint32_t>(positions.size() - 1);
      const std::uint32_t middle = last / 2;
      positions[middle] = positions[0] + middle + take(positions[last] - positions[0] - last + 1);
      take_inner(positions.first(middle + 1));
      positions = positions.subspan(middle);
    }
  }

 private:
  std::uint64_t take_bits(unsigned count) {
    for (; bit_count_ < count; bit_count_ += 8) bits_ |= std::uint64_t{bytes_.byte()} << bit_count_;
    const std::uint64_t value = bits_ & ((std::uint64_t{1} << count) - 1);
    bits_ >>= count;
    bit_count_ -= count;
    return value;
  }

  CodeReader bytes_;
  std::uint64_t bits_ = 0;
  unsigned bit_count_ = 0;
};

}  // namespace

void decode_positions(std::string_view tag, std::vector<std::uint32_t>& positions) {
  CodeReader bytes(tag);
  const std::uint32_t last = bytes.varint32();
  positions.assign(1, last);
  if (bytes.at_end()) return;
  BitReader bits(bytes);
  const std::uint32_t first = bits.take(last);
  positions.resize(std::size_t{bits.take(last - first)} + 2, last);
  positions[0] = first;
  bits.take_inner(positions);
}

std::string_view PositionEncoder::encode_several(std::span<const std::uint32_t> positions) {
  const std::size_t most_bytes = kMaxVarintBytes + positions.size_bytes();
  if (bytes_.size() < most_bytes) bytes_.resize(most_bytes);
  BitWriter bits(put_varint(bytes_.data(), positions.back()));
  bits.put(positions.front(), positions.back());
  bits.put(positions.size() - 2, positions.back() - positions.front());
  bits.put_inner(positions);
  return bytes_between(bytes_.data(), bits.finish());
}

}  // namespace hanwa::glass
