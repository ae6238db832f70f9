// Messages and mailboxes.
#include "readers/document_fixture.h"

namespace hanwa::test {
namespace {

using Mail = DocumentFixture;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

std::string multipart_of(const std::string& subtype, const std::vector<std::string>& parts) {
  const std::string boundary = subtype + std::to_string(join(parts, "").size());
  std::string source = "Content-Type: multipart/" + subtype + "; boundary=" + boundary + "\n";
  for (const std::string& part : parts) source.append("\n--" + boundary + '\n').append(part);
  return source + "\n--" + boundary + "--\n";
}

std::string attachment_of(const std::string& name_parameter, std::string_view bytes) {
  std::string source =
      "Content-Type: application/octet-stream\nContent-Transfer-Encoding: quoted-printable\n"
      "Content-Disposition: attachment; " +
      name_parameter + "\n\n";
  for (const char byte : bytes)
    source += {'=', "0123456789ABCDEF"[byte >> 4 & 0xF], "0123456789ABCDEF"[byte & 0xF]};
  return source;
}

TEST_F(Mail, HeadersBecomeFields) {
  EXPECT_EQ(
      record("a.eml",
             "From: =?UTF-8?Q?=ED=99=8D_Kim?= <kim@example.com>\r\nTo: b@example.com\r\n"
             "Subject: Re:\r\n hello\r\nDate: Tue, 5 Mar 2024 01:00:00 +0900\r\n\r\nbody\r\n"),
      R"({"title":"Re: hello","author":"홍 Kim <kim@example.com>","to":"b@example.com",)"
      R"("date":"2024-03-05","text":"body"})");
}

TEST_F(Mail, LinesMayEndInAnyWay) {
  const std::vector<std::string> lines = {"From a 01:00", "Subject: a", "", "b", "c"};
  for (const char* end : {"\n", "\r\n", "\r"}) {
    for (const char* name : {"a.eml", "a.mbox"})
      EXPECT_EQ(record(name, join(lines, end)), R"({"title":"a","text":"b\nc"})");
  }
}

TEST_F(Mail, SubjectsAreDecodedAsMailProgramsWriteThem) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"=?ks_c_5601-1987?B?jGO55g==?=", "똠방"},
      {"=?ISO-2022-JP?B?GyRCLSEbKEI=?=\n =?iso-2022-jp?B?GyRCRy0bKEI=?=", "①猫"},
      {"[a]=?utf-8?Q?=E7=8C?= =?utf-8?Q?=AB?= b", "[a]猫 b"},
      {"=?utf-8?B?54ysYQ?=", "猬a"},
      {"\x1B$BG-\x1B(B", "猫"},
      {"\xBE\xC8\xB3\xE7\xC7\xCF\xBC\xBC\xBF\xE4", "안녕하세요"},
      {"what =? is ?= this", "what =? is ?= this"},
  };
  for (const auto& [raw, title] : cases) {
    EXPECT_EQ(record("a.eml", "Subject: " + raw + "\n\n"),
              R"({"title":")" + title + R"(","text":""})");
  }
}

TEST_F(Mail, BodiesAreDecodedWhateverTheirLabelSays) {
  const std::string hello = "\xBE\xC8\xB3\xE7\xC7\xCF\xBC\xBC\xBF\xE4";
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"plain; charset=ks_c_5601-1987\n\n\x8C\x63\xB9\xE6", "똠방"},
      {"plain; charset=ISO-2022-JP\n\n\x1B$B-!G-\x1B(B", "①猫"},
      {"plain; charset=euc-kr\n\n안녕", "안녕"},
      {"plain; charset=us-ascii\n\n" + hello, "안녕하세요"},
      {"plain; charset=iso-8859-1\n\n" + hello, "안녕하세요"},
      {"plain; charset=iso-8859-1\n\n\x1B$BG-\x1B(B", "猫"},
      {"plain; charset=iso-8859-1\n\nGr\xF6\xDF\x65", "Größe"},
      {"html\n\n<p><meta charset=euc-kr>\x8C\x63", "똠"},
      {"plain; charset=unknown-8bit\n\n" + hello, "안녕하세요"},
      {"plain; charset=utf-8\nContent-Transfer-Encoding: base64\n\n54yr", "猫"},
      {"plain; charset=utf-16\nContent-Transfer-Encoding: base64\n\n//4rcw==", "猫"},
      {"plain; format=flowed; delsp=yes\n\n건강 \n보험", "건강보험"},
      {"html; charset=utf-8\n\n<p><ruby>猫<rt>ねこ</ruby><p>犬", "猫|犬"},
  };
  for (const auto& [rest, text] : cases)
    EXPECT_EQ(record("a.eml", "Content-Type: text/" + rest), R"({"text":")" + text + "\"}");
}

TEST_F(Mail, AttachmentsAreReadInTheirOwnFormats) {
  const std::string source = multipart_of(
      "mixed",
      {multipart_of("alternative", {"\nplain", "Content-Type: text/html\n\n<b>rich</b>"}),
       attachment_of("filename*=UTF-8''%E7%8C%AB.docx", docx_of("<w:p><w:t>報告</w:t></w:p>")),
       attachment_of("filename=\"=?euc-kr?B?jGO55i5jc3Y=?=\"", "a,b"),
       attachment_of("filename=../a.old", "quiet"),
       "Content-Type: message/rfc822\n\nSubject: inner\n\nforwarded"});
  EXPECT_EQ(record("a.eml", source, {{".old", {"tr", "a-z", "A-Z"}}}),
            R"({"text":"rich|猫.docx|報告|똠방.csv|a,b|../a.old|QUIET|inner|forwarded"})");
}

TEST_F(Mail, AnAttachmentIsReadWhereverItStandsAndWhateverItIsCalled) {
  std::string mislabelled = attachment_of("filename=b.docx", docx_of("<w:p><w:t>報告</w:t></w:p>"));
  mislabelled.insert(mislabelled.find('\n'), "; charset=utf-8");
  mislabelled.replace(mislabelled.find("application"), 11, "text");
  EXPECT_EQ(
      record("a.eml", multipart_of("alternative",
                                   {"\nplain", "Content-Type: text/html\n\nrich",
                                    "Content-Type: text/html; name=a.html\n\n猫", mislabelled})),
      R"({"text":"rich|a.html|猫|b.docx|報告"})");
}

TEST_F(Mail, AnAttachedTextLosesOnlyWhatCannotBeDecoded) {
  const Read result = read(
      "a.eml", multipart_of("mixed", {attachment_of("filename=a.txt", "\uFEFF猫\n犬\xFF\n"),
                                      attachment_of("filename=b.txt", std::string(9, '\0')),
                                      attachment_of("filename=c.txt.gz", run({"gzip"}, "x").out)}));
  EXPECT_THAT(result.records, ElementsAre(HasSubstr(R"(猫\n犬)")));
  EXPECT_THAT(result.faults,
              ElementsAre(HasSubstr("\"a.txt\": line 2: "), HasSubstr("\"b.txt\": the ")));
  EXPECT_THAT(result.passed_over, ElementsAre(".gz attached"));
}

TEST_F(Mail, AMessageIsIndexedWithoutThePartsThatCannotBeRead) {
  const Read result =
      read("a.eml", multipart_of("mixed", {"\nbody", attachment_of("filename=a.JPG", "x"),
                                           attachment_of("filename=b.pdf", "x"),
                                           multipart_of("encrypted", {"\nx"})}));
  EXPECT_THAT(result.records, ElementsAre(HasSubstr("body")));
  EXPECT_THAT(result.passed_over, ElementsAre(".jpg attached"));
  EXPECT_THAT(result.faults,
              ElementsAre(HasSubstr("\"b.pdf\": the file is damaged"), "the text is encrypted"));
}

TEST_F(Mail, NestingHasLimits) {
  std::string parts = "\nx";
  for (int level = 0; level < 110; ++level) parts = multipart_of("mixed", {parts});
  EXPECT_THAT(read("a.eml", parts).faults, ElementsAre(HasSubstr("100 levels")));
  std::string files = "Subject: a\n\nx";
  for (int level = 0; level < 9; ++level) files.insert(0, "Content-Type: a/b; name=a.eml\n\n");
  EXPECT_THAT(read("a.eml", files).faults, ElementsAre(HasSubstr("8 files")));
}

TEST_F(Mail, AnMboxIsCutOnlyWhereAMessageStarts) {
  const std::string start = "From a@example.com Tue Mar  5 01:00:00 2024\n";
  const std::string box =
      start + "Subject: a\n\nFrom 10:00 on\nwe meet\n\n" + start + "Subject: b\n\nlater\n";
  for (const char* name : {"a.mbox", "Inbox"}) {
    EXPECT_EQ(record(name, box), R"({"title":"a","text":"From 10:00 on\nwe meet"})"
                                 "\n"
                                 R"({"title":"b","text":"later"})");
  }
  EXPECT_EQ(read("Inbox", "From \r\nSubject: a\r\n\r\nFrom \r\nSubject: b\r\n").records.size(), 2);
  EXPECT_EQ(record("empty.mbox", ""), "");
  const Read result = read("a.mbox", "no mail at all\n\n" + box);
  EXPECT_EQ(result.records.size(), 2);
  EXPECT_THAT(result.faults, ElementsAre(HasSubstr("a.mbox:1: the message is damaged")));
}

}  // namespace
}  // namespace hanwa::test
