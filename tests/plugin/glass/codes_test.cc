// The bytes that the loader writes for numbers, terms and positions.
#include "index/glass/codes.h"

#include <gtest/gtest.h>

#include <set>

#include "index/glass/position_list.h"
#include "index/glass/term_table.h"

namespace hanwa::glass {
namespace {

using std::operator""sv;

std::string hex_of(std::string_view bytes) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  std::string hex;
  for (const unsigned char byte : bytes) hex += {kDigits[byte >> 4], kDigits[byte & 15]};
  return hex;
}

TEST(GlassCodes, IdsTakeTheShortestSortableForm) {
  const std::vector<std::pair<DocumentId, std::string>> cases{
      {1, "0001"},           {32767, "7FFF"},         {32768, "808000"},  {(1 << 22) - 1, "BFFFFF"},
      {1 << 22, "C0400000"}, {1 << 29, "E020000000"}, {~0U, "E0FFFFFFFF"}};
  for (const auto& [id, hex] : cases) {
    std::string bytes;
    append_sortable(bytes, id);
    EXPECT_EQ(hex_of(bytes), hex);
    EXPECT_EQ(sortable_size(id), bytes.size());
    EXPECT_EQ(CodeReader(bytes).sortable(), id);
  }
}

TEST(GlassCodes, ANumberThatIsCutShortIsAnError) {
  EXPECT_EQ(CodeReader("\xAC\x02").varint(), 300);
  EXPECT_THROW(CodeReader("\xAC").varint(), DamagedError);
  EXPECT_THROW(CodeReader("\x03xy").string(), DamagedError);
}

TEST(GlassCodes, PositionsAreInterpolated) {
  const std::vector<std::pair<std::vector<std::uint32_t>, std::string>> cases{
      {{5}, "05"},
      {{1, 2}, "0201"},
      {{2, 9}, "0902"},
      {{1, 2, 3, 4, 5}, "050D"},
      {{3, 8, 9, 20}, "14430800"},
      {{7, 40, 41, 130, 300}, "AC0207068000B100"}};
  PositionEncoder encoder;
  std::vector<std::uint32_t> decoded;
  for (const auto& [positions, hex] : cases) {
    EXPECT_EQ(hex_of(encoder.encode(positions)), hex);
    decode_positions(encoder.encode(positions), decoded);
    EXPECT_EQ(decoded, positions);
  }
  for (const std::string_view damaged : {""sv, "\x00\x01"sv, "\xAC\x02\x07\x06"sv})
    EXPECT_THROW(decode_positions(damaged, decoded), DamagedError);
}

TEST(GlassCodes, TermsThatDifferInOneByteOrInLengthHaveTheirOwnIds) {
  std::set<std::string> texts;
  for (std::size_t size = 1; size < 40; ++size) {
    for (std::size_t at = 0; at < size; ++at) {
      for (const char byte : {'\0', 'a', '\xFF'})
        texts.insert(std::string(size, 'a').replace(at, 1, 1, byte));
    }
  }
  TermTable terms;
  for (int pass = 0; pass < 2; ++pass) {
    TermId expected = 0;
    for (const std::string& text : texts) {
      ASSERT_EQ(terms.id_of(text), expected);
      ASSERT_EQ(terms[expected++], text);
    }
  }
}

}  // namespace
}  // namespace hanwa::glass
