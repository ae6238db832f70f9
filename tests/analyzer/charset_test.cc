// Conversion of known encodings, and of streams that are cut anywhere.
#include "io/charset.h"

#include <iconv.h>

#include <array>

#include "io/charset_labels.h"
#include "io/encoding.h"
#include "language_judge.h"
#include "support/analysis.h"
#include "support/texts.h"
#include "text/utf8.h"

namespace hanwa::test {
namespace {

Converted converted(std::string_view bytes, std::string_view charset) {
  Converted out;
  Decoder(charset, "").decode(bytes, Ending::closed, out);
  return out;
}

/// The C library's converter, which MeCab's dictionaries were made with.
class PlainConverter {
 public:
  PlainConverter(const char* from, const char* to) : handle_(iconv_open(to, from), &iconv_close) {}

  /// Empty if any of `bytes` cannot be converted.
  std::string operator()(std::string bytes) const {
    std::string out(4 * bytes.size() + 8, '\0');
    char* source = bytes.data();
    char* target = out.data();
    std::size_t left = bytes.size();
    std::size_t room = out.size();
    iconv(handle_.get(), &source, &left, &target, &room);
    iconv(handle_.get(), nullptr, nullptr, &target, &room);
    return left == 0 ? out.substr(0, out.size() - room) : "";
  }

 private:
  std::unique_ptr<void, int (*)(void*)> handle_;
};

TEST(Charset, EachCharacterIsTheOneThatIconvGives) {
  for (const auto& [charset, prefix] :
       Cases{{"EUC-JP", ""}, {"EUC-JP", "\x8F"}, {"CP932", ""}, {"CP949", ""}}) {
    const PlainConverter plain(charset.c_str(), "UTF-8");
    Decoder decoder(charset, "");
    std::size_t char_count = 0;
    for (int code = 0x8140; code <= 0xFEFE; ++code) {
      const std::string bytes = prefix + static_cast<char>(code >> 8) + static_cast<char>(code);
      const std::string expected = plain(bytes);
      if (to_utf32(expected).size() != 1) continue;
      Converted out;
      decoder.decode(bytes, Ending::closed, out);
      EXPECT_EQ(out.text, expected) << charset << ' ' << std::hex << code;
      ++char_count;
    }
    EXPECT_GT(char_count, 6000U) << charset;
  }
}

TEST(Charset, ABadCharacterCostsOnlyItself) {
  EXPECT_EQ(converted("\xA9\xA1\xB2\xF1\xB5\xC4", "EUC-JP").text, "\uFFFD会議");
  EXPECT_EQ(converted("\x8F\xA1\xA1\xB2\xF1", "EUC-JP").text, "\uFFFD会");
  EXPECT_EQ(converted("\xC9\xA1\xC8\xB8\xC0\xC7", "CP949").text, "\uFFFD회의");
  EXPECT_EQ(converted("\x85\x9F\x89\xEF\x8B\x63", "CP932").text, "\uFFFD会議");
  EXPECT_EQ(converted("\x89\"\x1A\x7F\x89", "CP932").text, "\uFFFD\"\x1A\x7F\uFFFD");
  EXPECT_EQ(converted("\x1B$B)!2q\x1B(B", "ISO-2022-JP").text, "\uFFFD会");
  EXPECT_EQ(converted({"=\xD8+s", 4}, "UTF-16LE").text, "\uFFFD猫");
}

TEST(Charset, TheWebsLabelsAndAdditionsAreKnown) {
  EXPECT_EQ(converted("\xAD\xA1\xFC\xE2", "x-euc-jp").text, "①髙");
  EXPECT_EQ(converted("\x1B$B-!|b!A\x1B(I1\x1B(B", "csISO2022JP").text, "①髙〜ｱ");
  EXPECT_EQ(converted("\x8C\x63", " KS_C_5601-1989 ").text, "똠");
  EXPECT_EQ(converted("\x93", "latin1").text, "“");
  EXPECT_EQ(converted("\xAE\xA1", "EUC-JISX0213").text, "俱");
  EXPECT_EQ(error_of([] { converted("", "klingon"); }), ": unknown encoding \"klingon\"");
}

TEST(Charset, AnyBytesGiveTheSameTextHoweverTheyAreCut) {
  Random random(1);
  for (const std::string_view charset : {kShiftJis, kEucJp, kEucKr, kUtf8, {"UTF-16BE"}}) {
    std::string bytes(20000, '\0');
    for (char& byte : bytes) byte = static_cast<char>(random.below(256));
    Decoder decoder(charset, "");
    Converted out;
    std::size_t taken = 0;
    for (std::size_t end = 0; end < bytes.size(); end += random.below(7))
      taken += decoder.decode(bytes.substr(taken, end - taken), Ending::open, out);
    decoder.decode(bytes.substr(taken), Ending::closed, out);
    const Converted whole = converted(bytes, charset);
    EXPECT_TRUE(out.text == whole.text && out.faults == whole.faults) << charset;
  }
}

TEST(Charset, AFileIsTheSameInPiecesOfAnySize) {
  const std::string line = "会議の資料を読んだ。";
  const std::string text = line + "\r\nplain\r" + repeated(line, 9000) + '\n' + line;
  for (const char* charset : {"UTF-8", "UTF-16", "UTF-32", "CP932", "EUC-JP", "ISO-2022-JP"}) {
    const std::string bytes = PlainConverter("UTF-8", charset)(text);
    for (const std::size_t size : std::array<std::size_t, 2>{4099, 65536}) {
      FileDecoder decoder("file", "", make_language_judge());
      std::string read;
      for (std::size_t at = 0; at < bytes.size(); at += size)
        decoder.decode(std::string_view(bytes).substr(at, size), Ending::open, read);
      decoder.decode({}, Ending::closed, read);
      EXPECT_TRUE(read == text && decoder.take_faults().empty()) << charset << ' ' << size;
    }
  }
}

}  // namespace
}  // namespace hanwa::test
