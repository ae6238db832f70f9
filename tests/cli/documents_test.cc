// `hanwa index` on a folder of office files and mail.
#include <gmock/gmock.h>
#include <xapian.h>

#include "cli/command_fixture.h"
#include "database/metadata_keys.h"
#include "database/source_file.h"
#include "support/containers.h"

namespace hanwa::test {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

class Documents : public CommandFixture {
 protected:
  void put(const std::string& name, std::string_view bytes) const {
    std::filesystem::create_directories(std::filesystem::path(path(name)).parent_path());
    write(name, bytes);
  }

  static std::string cat_docx() { return docx_of("<w:p><w:t>猫がいる</w:t></w:p>"); }
};

TEST_F(Documents, AFolderIsIndexedAndWhatIsLeftOutIsNamedOrCounted) {
  put("in/a.docx", cat_docx());
  put("in/~$a.docx", "lock");
  put("in/bad.xlsx", "PK");
  put("in/box", "From a 01:00\nSubject: 犬\n\n\nFrom a 01:00\nSubject: 猫\n\n");
  for (const char* name : {"in/a.doc", "in/a.jpg", "in/b.JPG"}) put(name, "x");
  const Outcome outcome = hanwa({"index", "db", "in"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("in/bad.xlsx: the file is damaged"));
  EXPECT_THAT(outcome.err, HasSubstr("passed over: .jpg (2), .doc (1)\n"));
  EXPECT_THAT(outcome.err, Not(HasSubstr("~$")));
  EXPECT_EQ(ids("猫"), "in/a.docx in/box:2");
  EXPECT_THAT(hanwa({"index", "db", "in"}).err,
              HasSubstr("0 documents; 2 files unchanged; 3 files passed over; 1 fault, listed"));
}

TEST_F(Documents, AFieldWithTheMainTextIsNotLeftUnsearchedInSilence) {
  put("a.csv",
      "title,content,link\n猫,猫は庭で寝ている,x\n犬,犬が走る,x\n鳥の話,鳥,https://example.org/"
      "birds\n");
  const Outcome outcome = hanwa({"index", "db", "a.csv"});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(
      outcome.err,
      HasSubstr("over: the field \"content\", which the configuration does not name (2)\n"));
  put("site.json", R"({"fields": {"Content": {"type": "text"}}})");
  EXPECT_EQ(hanwa({"index", "named", "a.csv", "--config", "site.json"}).err, "");
}

TEST_F(Documents, TheDatabaseMayLieInTheFolderThatIsIndexed) {
  put("in/a.txt", "猫");
  EXPECT_EQ(hanwa({"index", "in/db", "in"}).err, "");
}

TEST_F(Documents, AFolderOfWhichNothingIsReadIsAFault) {
  put("in/a.doc", "x");
  const Outcome outcome = hanwa({"index", "db", "in"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("in: no file in the folder has a known format"));
}

TEST_F(Documents, AMaildirIsReadWithItsSubfoldersButNotItsUnfinishedMessages) {
  for (const char* name : {"m/cur/1.host:2,S", "m/new/2.host", "m/tmp/3.host", "m/.Sent/cur/4",
                           "m/.Sent/tmp/5", "m/.other/6.eml"}) {
    put(name, "Subject: 猫\n\n");
  }
  ok({"index", "db", "m"});
  EXPECT_EQ(ids("猫"), "m/.Sent/cur/4 m/cur/1.host:2,S m/new/2.host");
}

TEST_F(Documents, MayBeGzippedOrPiped) {
  put("a.docx", cat_docx());
  EXPECT_EQ(
      shell("$H index db - --format office <a.docx && gzip a.docx && $H index db a.docx.gz").status,
      0);
  EXPECT_EQ(ranked_ids({"猫"}).size(), 2);
}

TEST_F(Documents, AreNotReadAsTheTextFormatThatIsNamedForTheirFolder) {
  put("in/a.docx", cat_docx());
  put("in/b.txt", R"({"id": "b", "text": "猫"})");
  ok({"index", "db", "in", "--format", "jsonl"});
  EXPECT_EQ(ids("猫"), "b");
}

TEST_F(Documents, AMessageThatWasIndexedAsRawTextIsReadAgain) {
  const SourceFile file(write("a.eml", "Subject: =?utf-8?B?54yr?=\n\n"));
  ok({"index", "db", "a.eml", "--format", "text"});
  Xapian::WritableDatabase(path("db"))
      .set_metadata(file.key(), file.finished_entry(file.state(), {"auto", "", {}, true}));
  ok({"index", "db", "a.eml"});
  EXPECT_EQ(ids("猫"), "a.eml");
  EXPECT_EQ(ids("Subject"), "");
}

TEST_F(Documents, ConvertersRunOnlyFromAConfigurationThatIsGiven) {
  const std::string config = R"({"converters": {".old": ["tee", "ran"]}})";
  put("first/a.txt", "猫");
  put("in/b.old", "猫");
  ok({"index", "db", "first"});
  ok({"index", "db", "in", "--config", "/dev/stdin"}, config);
  EXPECT_EQ(ids("猫"), "first/a.txt in/b.old");
  EXPECT_TRUE(std::filesystem::remove(path("ran")));
  EXPECT_THAT(Xapian::Database(path("db")).get_metadata(kConfigKey), Not(HasSubstr("tee")));

  Xapian::WritableDatabase(path("db")).set_metadata(kConfigKey, config);
  put("in/c.old", "猫");
  EXPECT_THAT(hanwa({"index", "db", "in"}).err, HasSubstr(".old (2)"));
  ok({"reindex", "db"});
  EXPECT_FALSE(std::filesystem::exists(path("ran")));
}

TEST_F(Documents, ASignalEndsTheWaitForAConverter) {
  put("a.old", "x");
  put("site.json", R"({"converters": {".old": ["sh", "-c", "kill -INT $PPID; sleep 600"]}})");
  const Outcome outcome = hanwa({"index", "db", "a.old", "--config", "site.json"});
  EXPECT_THAT(outcome.err, HasSubstr("interrupted"));
  EXPECT_THAT(outcome.err, Not(HasSubstr("time limit")));
}

TEST_F(Documents, AReaderThatIsMissingOrCrashesCostsOnlyItsFiles) {
  put("in/a.docx", cat_docx());
  put("in/b.pdf", "%PDF-1.4");
  put("in/c.txt", "猫");
  put("libexec/hanwa/read-pdf", "#!/bin/sh\nkill -KILL $$\n");
  const Outcome outcome = shell(
      "chmod +x libexec/hanwa/* && mkdir bin && cp $H bin && ln -s $(dirname $H)/../share . && "
      "bin/hanwa index db in");
  EXPECT_THAT(outcome.err, HasSubstr("in/a.docx: this hanwa was installed without its reader"));
  EXPECT_THAT(outcome.err, HasSubstr("in/b.pdf: read-pdf died of signal 9"));
  EXPECT_EQ(ids("猫"), "in/c.txt");
}

TEST_F(Documents, AMailboxThatIsGivenUpSaysSo) {
  put("a.mbox",
      "From a 01:00\nSubject: 猫\n\n\nFrom a 01:00\nContent-Type: a/b; name=a.txt\n\nx\n");
  EXPECT_THAT(shell("TMPDIR=nowhere $H index db a.mbox").err,
              ::testing::ContainsRegex("a.mbox:2: .*TMPDIR.*; no later message was read"));
  EXPECT_EQ(ids("猫"), "a.mbox:1");
}

TEST_F(Documents, RecipientsAreSearchableOnceTheyAreAField) {
  put("a.eml", "To: 홍길동 <a@example.com>\nCc: 김철수 <b@example.com>\n\n猫");
  ok({"index", "db", "a.eml"});
  EXPECT_EQ(ids("홍길동"), "");
  ok({"reindex", "db", "--config", "/dev/stdin"}, R"({"fields": {"to": {}}})");
  EXPECT_EQ(ids("홍길동 to:김철수"), "a.eml");
}

TEST_F(Documents, TheCommandLoadsNoneOfTheReadersLibraries) {
  const std::string libraries = shell("ldd $H").out;
  EXPECT_THAT(libraries, HasSubstr("libxapian"));
  EXPECT_THAT(libraries, Not(::testing::ContainsRegex("poppler|gmime|gsf|glib|libzip|expat")));
}

}  // namespace
}  // namespace hanwa::test
