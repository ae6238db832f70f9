// Where a database may be made, and what stays when it is built again.
#include <xapian.h>

#include "cli/command_fixture.h"

namespace hanwa::test {
namespace {

class Rebuilding : public CommandFixture {
 protected:
  void SetUp() override { write("a.txt", "김밥"); }
};

TEST_F(Rebuilding, OtherFilesOwnerAndModeStay) {
  ok({"index", "db", "a.txt"});
  write("db/NOTES", "mine");
  write("db/backup/site.json", "mine too");
  shell("chmod 640 db/*.glass db/iamglass; chmod 750 db; chown -R 65534:65534 db");
  const std::string list = "stat -c '%n %u %g %a %F' db db/*.glass db/iamglass; stat -c %i db";
  const std::string before = shell(list).out;
  for (const std::string shards : {"1", "3", "2", "1"}) {
    ok({"reindex", "db", "--shards", shards});
    EXPECT_EQ(ids("김밥"), "a.txt");
    EXPECT_EQ(shell("cat db/NOTES db/backup/site.json").out, "minemine too");
    EXPECT_EQ(shell("find db -name '*.glass' ! -perm 640; ls -d db/.h* db/shard-" + shards).out,
              "");
  }
  EXPECT_EQ(shell(list).out, before);
}

TEST_F(Rebuilding, WhatOtherProgramsAddedStays) {
  ok({"index", "db", "a.txt"});
  Xapian::WritableDatabase database(path("db"));
  database.set_metadata("site:cursor", "41");
  database.add_synonym("tv", "television");
  database.add_spelling("rice", 3);
  database.close();
  ok({"reindex", "db", "--shards", "2"});
  const Xapian::Database rebuilt(path("db"));
  EXPECT_EQ(rebuilt.get_metadata("site:cursor"), "41");
  EXPECT_EQ(*rebuilt.synonyms_begin("tv"), "television");
  EXPECT_EQ(rebuilt.spellings_begin().get_termfreq(), 3);
}

TEST_F(Rebuilding, ACrashAtEachStepOfTheSwapLeavesADatabaseThatTheNextWriterTidies) {
  write("b.txt", "국수");
  for (const auto& [steps, found] :
       Cases{{"", "a.txt"},
             {"echo auto .hanwa-next > XAPIANDB", "a.txt"},
             {"echo auto .hanwa-next > XAPIANDB; rm iamglass", "b.txt"},
             {"echo auto .hanwa-next > XAPIANDB; rm iamglass *.glass; ln .hanwa-next/p*.glass .",
              "b.txt"},
             {"echo auto .hanwa-next > XAPIANDB; ln -f .hanwa-next/*glass .", "b.txt"}}) {
    shell("rm -rf db; $H index db a.txt; $H index next b.txt; cd db; mv ../next .hanwa-next; " +
          steps);
    EXPECT_EQ(ids("김밥 OR 국수"), found) << steps;
    ok({"index", "db", "-"}, R"({"id": "new", "text": "김밥"})");
    EXPECT_EQ(ids("김밥 OR 국수"), found + " new") << steps;
    EXPECT_EQ(shell("xapian-check db >/dev/null && ! ls -A db | grep -E 'hanwa|XAPIANDB'").status,
              0);
  }
}

TEST_F(Rebuilding, ASingleFileIsSearchedAndRebuiltButNotAddedTo) {
  shell("$H index folder a.txt; xapian-compact --single-file folder db");
  ok({"reindex", "db", "--config", "nouns"});
  EXPECT_TRUE(std::filesystem::is_regular_file(path("db")));
  EXPECT_EQ(ids("김밥"), "a.txt");
  EXPECT_THAT(hanwa({"index", "db", "a.txt"}).err, HasSubstr("single-file database is read-only"));
}

TEST_F(Rebuilding, SearchesGoOnWhileTheShardsChange) {
  ok({"index", "db", "a.txt"});
  const Outcome outcome = shell(
      "(for n in 4 1 3 2 1; do $H reindex db --shards $n; done; touch done) &"
      "until [ -e done ]; do $H search db id:a.txt --format trec | grep -q a.txt || echo missed; "
      "done");
  EXPECT_EQ(outcome.out + outcome.err, "");
}

using Making = Rebuilding;

TEST_F(Making, AFolderThatExistsIsUsedUnlessItHoldsOtherThings) {
  write("db/.gitkeep", "");
  EXPECT_EQ(shell("cd db && $H index . ../a.txt && $H search . 김밥 && ls .gitkeep").err, "");
  EXPECT_EQ(ids("김밥"), "../a.txt");
  write("notes/b.txt", "국수");
  EXPECT_THAT(hanwa({"index", "notes", "a.txt"}).err, HasSubstr("other files such as b.txt"));
  EXPECT_EQ(shell("ls -A notes").out, "b.txt\n");
}

TEST_F(Making, ADamagedDatabaseIsNamedAndLeftAlone) {
  for (const std::string damage : {": > db/iamglass", "rm db/iamglass"}) {
    shell("rm -rf db; $H index db a.txt; " + damage);
    EXPECT_THAT(hanwa({"search", "db", "김밥"}).err, HasSubstr("db: the database is damaged"));
    EXPECT_THAT(hanwa({"index", "db", "a.txt"}).err, HasSubstr("db: the database is damaged"));
  }
}

TEST_F(Making, TheSoftLimitOnOpenFilesIsRaisedAndTheHardOneExplained) {
  EXPECT_EQ(shell("ulimit -Sn 20; $H index db a.txt --shards 8").err, "");
  EXPECT_THAT(shell("ulimit -n 20; $H index db a.txt").err, HasSubstr("use fewer shards"));
}

// A sanitizer needs all of the address space.
#ifndef HANWA_SANITIZED
TEST_F(Making, ThreadsThatCannotStartAreDoneWithout) {
  const Outcome outcome = shell("ulimit -s 4000000 -v 3000000; $H index db a.txt --threads 4");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_EQ(ids("김밥"), "a.txt");
}
#endif

}  // namespace
}  // namespace hanwa::test
