// Opening compiled dictionaries, and refusing damaged ones.
#include <cstring>
#include <fstream>

#include "segment/languages.h"
#include "support/analysis.h"
#include "support/texts.h"
#include "support/tiny_dictionary.h"

namespace hanwa::test {
namespace {

using ::testing::HasSubstr;

TEST(DictionaryFile, ATruncatedDamagedOrForeignOneIsRefused) {
  const Scratch scratch;
  const std::string good = read_file(build_tiny_dictionary(scratch, "tiny"));
  const auto error_for = [&](const std::string& bytes) {
    return error_of([&] { Dictionary(scratch.write("bad.dict", bytes), word_class_of).verify(); });
  };
  const auto flipped = [&](std::size_t at) {
    return good.substr(0, at) + static_cast<char>(good[at] ^ 2) + good.substr(at + 1);
  };
  EXPECT_THAT(error_for(""), HasSubstr("not a hanwa dictionary"));
  EXPECT_THAT(error_for("<html>"), HasSubstr("not a hanwa dictionary"));
  EXPECT_THAT(error_for(good.substr(0, 100)), HasSubstr("truncated"));
  EXPECT_THAT(error_for(good.substr(0, good.size() - 1)), HasSubstr("truncated"));
  EXPECT_THAT(error_for(flipped(offsetof(Header, version))), HasSubstr("format version 3"));
  EXPECT_THAT(error_for(flipped(offsetof(Header, sections))), HasSubstr("damaged header"));
  const Dictionary intact(scratch.path("tiny.dict"), word_class_of);
  for (const SectionRecord& section : intact.header().sections) {
    if (section.byte_count == 0) continue;
    EXPECT_THAT(error_for(flipped(section.byte_offset + section.byte_count / 2)),
                HasSubstr("wrong checksum"));
  }
  Options swapped;
  swapped.korean.dictionary = scratch.path("tiny.dict");
  EXPECT_THAT(error_of([&] { bases_of("한글", swapped); }), HasSubstr("not for \"ko\""));
}

TEST(DictionaryFile, ItsFingerprintIsThatOfTheSameFileWithoutBlockChecksums) {
  const Scratch scratch;
  const Dictionary whole(build_tiny_dictionary(scratch, "tiny"), word_class_of);
  Header header = whole.header();
  SectionRecord& blocks = header.sections.back();
  ASSERT_GT(blocks.byte_count, 0);
  blocks = {blocks.byte_offset, 0, hash_bytes("")};
  header.file_size = blocks.byte_offset;
  header.checksum = checksum_of(header);
  std::string bytes = read_file(whole.path()).substr(0, header.file_size);
  std::memcpy(bytes.data(), &header, sizeof(header));
  EXPECT_EQ(whole.fingerprint(), header.checksum);
  EXPECT_EQ(Dictionary(scratch.write("bare.dict", bytes), word_class_of).fingerprint(),
            header.checksum);
}

/// A copy of an installed dictionary whose large sections are wiped out.
class RuinedDictionary {
 public:
  explicit RuinedDictionary(Language language) {
    const auto intact = require_dictionary({}, language);
    good_ = read_file(intact->path());
    first_block_ = intact->header().sections.front().byte_offset;
    std::string ruined = good_;
    for (const Section section : {Section::states, Section::keys, Section::entries, Section::pieces,
                                  Section::features, Section::feature_strings}) {
      const SectionRecord& record = intact->header().sections[static_cast<std::size_t>(section)];
      ruined.replace(record.byte_offset, record.byte_count, record.byte_count, '\0');
    }
    path_ = options_for(options_, language).dictionary = scratch_.write("ruined.dict", ruined);
  }

  const Options& options() const { return options_; }

  /// Mends each block that analysis of `text` complains of, and returns their number.
  std::size_t mend_for(const std::string& text) {
    constexpr std::string_view kComplaint = "wrong checksum in block ";
    for (std::size_t count = 0;; ++count) {
      // The time of the last write tells a new file from one that is still open.
      std::filesystem::last_write_time(
          path_, std::filesystem::file_time_type(std::chrono::seconds(count + 1)));
      const std::string error = error_of([&] { Analyzer(options_).analyze(text); });
      const std::size_t at = error.find(kComplaint);
      if (at == std::string::npos) return count;
      const std::size_t offset =
          first_block_ + kBlockBytes * std::stoul(error.substr(at + kComplaint.size()));
      std::fstream file(path_, std::ios::binary | std::ios::in | std::ios::out);
      file.seekp(static_cast<std::streamoff>(offset)) << good_.substr(offset, kBlockBytes);
    }
  }

 private:
  Scratch scratch_;
  std::string good_;
  std::size_t first_block_;
  std::string path_;
  Options options_;
};

TEST(DictionaryFile, ASentenceChecksAllThatItReadsAndALongTextChecksTheRest) {
  for (const auto& [language, text] : {std::pair(Language::korean, "김치찌개를 먹었닼ㅋ 2번"),
                                       std::pair(Language::japanese, "関西国際空港で書いたヌヮ")}) {
    RuinedDictionary ruined(language);
    EXPECT_LT(ruined.mend_for(text), 200);
    EXPECT_EQ(Analyzer(ruined.options()).analyze(text), Analyzer().analyze(text));
    EXPECT_THAT(
        error_of([&, text = text] { Analyzer(ruined.options()).analyze(repeated(text, 200)); }),
        HasSubstr("wrong checksum in section"));
  }
}

}  // namespace
}  // namespace hanwa::test
