// Decodes the long stretches of text whose characters are normalised by a table alone.
#include "text/plain_run.h"

#include "text/utf8.h"

#ifdef __x86_64__
#include <tmmintrin.h>
#endif

namespace hanwa {
namespace {

/// False at the end of the run.
inline bool decode_one(std::string_view text, const CharTable& table, DecodingCursor& cursor) {
  if (cursor.byte_offset == text.size()) return false;
  const auto [c, byte_count] = decode_at(text, cursor.byte_offset);
  if (c >= table.size() || table[c] == 0) return false;
  const auto begin = static_cast<std::uint32_t>(cursor.byte_offset);
  *cursor.chars++ = table[c];
  *cursor.origins++ = {begin, begin + byte_count};
  cursor.byte_offset += byte_count;
  return true;
}

#ifdef __x86_64__

constexpr std::uint32_t kQuad = 4;

/// One of the 16 ways in which four characters of one or three bytes can follow each other. Each
/// gets a lane of 32 bits, with its last byte lowest.
struct alignas(16) QuadLayout {
  std::array<std::uint8_t, 16> shuffle;
  std::array<std::uint32_t, kQuad> marker_mask;  // The bits that are no part of the code point,
  std::array<std::uint32_t, kQuad> markers;      // and what they must be.
  std::array<std::uint32_t, kQuad> least;        // Below this, a sequence is overlong.
  std::array<ByteRange, kQuad> origins;
};

/// By a bit for each character that has three bytes.
constexpr auto kQuadLayouts = [] {
  std::array<QuadLayout, 16> layouts{};
  for (std::uint32_t wide = 0; wide < layouts.size(); ++wide) {
    QuadLayout& layout = layouts[wide];
    layout.shuffle.fill(0x80);
    for (std::uint32_t lane = 0, at = 0; lane < kQuad; at = layout.origins[lane++].end) {
      const bool is_wide = (wide >> lane & 1) != 0;
      const std::uint32_t end = at + (is_wide ? 3 : 1);
      for (std::uint32_t byte = at; byte < end; ++byte)
        layout.shuffle[4 * lane + end - 1 - byte] = static_cast<std::uint8_t>(byte);
      layout.marker_mask[lane] = is_wide ? 0xF0C0C0 : 0x80;
      layout.markers[lane] = is_wide ? 0xE08080 : 0;
      layout.least[lane] = is_wide ? 0x800 : 0;
      layout.origins[lane] = {at, end};
    }
  }
  return layouts;
}();

/// By the top bits of the first ten bytes, among which all four characters start.
constexpr auto kLayoutIndices = [] {
  std::array<std::uint8_t, 1 << 10> indices{};
  for (std::uint32_t top_bits = 0; top_bits < indices.size(); ++top_bits) {
    for (std::uint32_t lane = 0, at = 0; lane < kQuad; ++lane) {
      const std::uint32_t is_wide = top_bits >> at & 1;
      indices[top_bits] |= is_wide << lane;
      at += 1 + 2 * is_wide;
    }
  }
  return indices;
}();

inline __m128i load_vector(const void* from) {
  return _mm_loadu_si128(static_cast<const __m128i*>(from));
}

/// Takes four characters with no branch on their lengths, which in Korean change at every space.
/// False, and no progress, unless all four are well-formed, of one or three bytes, and in the
/// table.
[[gnu::target("ssse3")]] inline bool decode_four(const char* bytes, const CharTable& table,
                                                 DecodingCursor& cursor) {
  const __m128i input = load_vector(bytes + cursor.byte_offset);
  const QuadLayout& layout =
      kQuadLayouts[kLayoutIndices[static_cast<std::size_t>(_mm_movemask_epi8(input)) %
                                  kLayoutIndices.size()]];
  const __m128i lanes = _mm_shuffle_epi8(input, load_vector(&layout.shuffle));
  const __m128i mask = load_vector(&layout.marker_mask);
  // A lane's bytes count 1, 64 and 4096 times.
  const __m128i codes =
      _mm_madd_epi16(_mm_maddubs_epi16(_mm_andnot_si128(mask, lanes), _mm_set1_epi32(0x014001)),
                     _mm_set1_epi32(0x10000001));
  __m128i chars = _mm_cvtsi32_si128(table[_mm_extract_epi16(codes, 0)]);
  chars = _mm_insert_epi16(chars, table[_mm_extract_epi16(codes, 2)], 2);
  chars = _mm_insert_epi16(chars, table[_mm_extract_epi16(codes, 4)], 4);
  chars = _mm_insert_epi16(chars, table[_mm_extract_epi16(codes, 6)], 6);
  const __m128i is_refused = _mm_or_si128(_mm_cmpgt_epi32(load_vector(&layout.least), codes),
                                          _mm_cmpeq_epi32(chars, _mm_setzero_si128()));
  const __m128i is_well_formed =
      _mm_cmpeq_epi32(_mm_and_si128(lanes, mask), load_vector(&layout.markers));
  if (_mm_movemask_epi8(_mm_andnot_si128(is_refused, is_well_formed)) != 0xFFFF) return false;

  const __m128i offset = _mm_set1_epi32(static_cast<int>(cursor.byte_offset));
  auto* const origins = reinterpret_cast<__m128i*>(cursor.origins);
  _mm_storeu_si128(reinterpret_cast<__m128i*>(cursor.chars), chars);
  _mm_storeu_si128(origins, _mm_add_epi32(offset, load_vector(layout.origins.data())));
  _mm_storeu_si128(origins + 1, _mm_add_epi32(offset, load_vector(&layout.origins[2])));
  cursor = {cursor.byte_offset + layout.origins.back().end, cursor.chars + kQuad,
            cursor.origins + kQuad};
  return true;
}

[[gnu::target("ssse3")]] DecodingCursor decode_with_ssse3(std::string_view text,
                                                          const CharTable& table,
                                                          DecodingCursor cursor) {
  do {
    while (cursor.byte_offset + sizeof(__m128i) <= text.size() &&
           decode_four(text.data(), table, cursor)) {
    }
  } while (decode_one(text, table, cursor));
  return cursor;
}

#endif

}  // namespace

DecodingCursor decode_plain_run_portably(std::string_view text, const CharTable& table,
                                         DecodingCursor cursor) {
  while (decode_one(text, table, cursor)) {
  }
  return cursor;
}

DecodingCursor decode_plain_run(std::string_view text, const CharTable& table,
                                DecodingCursor cursor) {
#ifdef __x86_64__
  if (__builtin_cpu_supports("ssse3")) return decode_with_ssse3(text, table, cursor);
#endif
  return decode_plain_run_portably(text, table, cursor);
}

}  // namespace hanwa
