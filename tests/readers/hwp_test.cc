// HWP 5.
#include <random>

#include "readers/document_fixture.h"
#include "readers/programs/hwp_streams.h"

namespace hanwa::test {
namespace {

using Hwp = DocumentFixture;
using ::testing::HasSubstr;

std::string hwp_units(std::u16string_view text) {
  std::string bytes;
  for (const char16_t unit : text) bytes += little_endian(unit, 2);
  return bytes;
}

std::string hwp_record(std::uint32_t tag, std::uint32_t level, const std::string& bytes) {
  const std::size_t size = std::min<std::size_t>(bytes.size(), 0xFFF);
  return little_endian(tag | level << 10 | size << 20, 4) +
         (size == 0xFFF ? little_endian(bytes.size(), 4) : "") + bytes;
}

std::string hwp_text(std::u16string_view text, std::uint32_t level = 1) {
  return hwp_record(67, level, hwp_units(text) + hwp_units(u"\r"));
}

std::string hwp_header(std::uint32_t flags) {
  return "HWP Document File" + std::string(19, '\0') + little_endian(flags, 220);
}

/// Its six units of data look like text.
std::u16string hwp_control(char16_t code) { return code + std::u16string(6, u'갉') + code; }

std::string hwp_sample_section() {
  return hwp_text(hwp_control(2) + u"대한" + hwp_control(11) + hwp_control(23) + u"의" +
                  hwp_control(9) + u"𠮷\x1F끝\n줄") +
         hwp_record(71, 1, " lbt") + hwp_text(u"표 안", 3) +
         hwp_record(71, 1, "tudt" + hwp_units(u"\2民國\2민국"));
}

std::string hwp_sample_summary() {
  std::string entries;
  std::string values;
  const auto add = [&](std::uint32_t id, const std::string& value) {
    entries += little_endian(id, 4) + little_endian(32 + values.size(), 4);
    values += value;
  };
  add(2, little_endian(0x1F, 4) + little_endian(3, 4) + hwp_units(u"공고") + little_endian(0, 4));
  add(4, little_endian(0x1F, 4) + little_endian(2, 4) + hwp_units(u"김") + little_endian(0, 2));
  add(13, little_endian(0x40, 4) + little_endian(133'541'136'000'000'000, 8));
  return std::string(44, '\0') + little_endian(48, 8) + little_endian(3, 4) + entries + values;
}

TEST_F(Hwp, HasItsSectionsTablesAndSummaryWithoutControlsOrRuby) {
  for (const std::uint32_t flags : {0U, 1U}) {
    const auto stored = [&](const std::string& bytes) {
      return flags == 1 ? deflated(bytes) : bytes;
    };
    const std::string file = ole_of(
        {{"FileHeader", hwp_header(flags)}, {"\5HwpSummaryInformation", hwp_sample_summary()}},
        {{"Section0", stored(hwp_sample_section())}, {"Section1", stored(hwp_text(u"둘째"))}});
    EXPECT_EQ(record("a.hwp", file), R"({"title":"공고","author":"김","date":"2024-03-05",)"
                                     R"("text":"대한民國의 𠮷 끝\n줄|표 안|둘째"})");
  }
}

TEST_F(Hwp, ALongParagraphHasItsSizeAfterItsHeader) {
  EXPECT_EQ(text_of_hwp_section(hwp_text(std::u16string(3000, u'a')) + hwp_text(u"b")),
            std::string(3000, 'a') + "\n\nb");
}

TEST_F(Hwp, WhatCannotBeReadIsNamedWithItsCause) {
  const auto file = [](std::uint32_t flags, const std::string& section) {
    return ole_of({{"FileHeader", hwp_header(flags)}}, {{"Section0", section}});
  };
  const std::string text = hwp_text(u"글");
  const std::vector<std::pair<std::string, std::string>> cases = {
      {file(2, text), "encrypted"},
      {file(4, text), "distribution copy"},
      {file(16, text), "DRM"},
      {file(0, text.substr(0, 6)), "cut short"},
      {file(1, deflated(text).substr(0, 4)), "cannot be unpacked"},
      {file(1, deflated(std::string(std::size_t{34} << 20, '\0'))), "zip bomb"},
      {file(0, text).substr(0, 600), "damaged"},
      {ole_of({{"FileHeader", hwp_header(0)}}), "a section is missing"},
      {"HWP Document File V3.00 \x1A\1\2\3\4\5", "HWP 3"},
  };
  for (const auto& [bytes, cause] : cases) EXPECT_THAT(refusal("a.hwp", bytes), HasSubstr(cause));
}

TEST_F(Hwp, DamagedStreamsGiveTextOrAnError) {
  std::mt19937 random(1);
  int error_count = 0;
  for (int round = 0; round < 2000; ++round) {
    std::string bytes = round % 2 == 0 ? hwp_sample_section() : hwp_sample_summary();
    bytes[random() % bytes.size()] = static_cast<char>(random());
    try {
      const std::string text =
          round % 2 == 0 ? text_of_hwp_section(bytes) : read_hwp_summary(bytes).title;
      EXPECT_LT(text.size(), 2 * bytes.size());
    } catch (const Error&) {
      ++error_count;
    }
  }
  EXPECT_GT(error_count, 0);
}

}  // namespace
}  // namespace hanwa::test
