// Ordinary updates lose no record: pruning, names that clash, and what a run records.
#include <hanwa/database.h>

#include "cli/command_fixture.h"
#include "support/texts.h"

namespace hanwa::test {
namespace {

class Pruning : public CommandFixture {
 protected:
  Outcome prune(const std::string& input = "in") const {
    return hanwa({"index", "db", input, "--prune"});
  }
};

TEST_F(Pruning, ARecordStaysWhileAnyFileHasIt) {
  const std::string rows = "{\"id\": 1, \"text\": \"김밥\"}\n";
  for (const std::string loss : {"rm in/copy.jsonl", "echo > in/copy.jsonl"}) {
    for (const std::string original : {"in/a.jsonl", "elsewhere.jsonl"}) {
      shell("rm -rf db in elsewhere.jsonl");
      write(original, rows);
      write("in/copy.jsonl", rows + R"({"id": 2, "text": "김밥"})");
      ok({"index", "db", original, "in", "--prune", "--shards", "2"});
      shell(loss);
      EXPECT_EQ(prune().status, 0);
      EXPECT_EQ(ids("김밥"), "1") << loss << ' ' << original;
      shell("rm " + original);
      EXPECT_EQ(prune(original).status, 0);
      EXPECT_EQ(ids("김밥"), "");
    }
  }
}

TEST_F(Pruning, AFolderThatIsMissingOrUnmountedIsRefused) {
  write("in/a.txt", "김밥");
  write("in/disk/b.txt", "김밥");
  ok({"index", "db", "in"});
  for (const auto& [change, cause] : Cases{
           {"mv in/disk disk; mkdir in/disk", "in/disk: the folder is empty and may be unmounted"},
           {"mv in away", "in: cannot open it"},
           {"mkdir in", "in: the folder is empty and may be unmounted"}}) {
    shell(change);
    const Outcome outcome = prune();
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr(cause));
    EXPECT_EQ(ids("김밥"), "in/a.txt in/disk/b.txt");
  }
  EXPECT_EQ(prune("in/a.txt").status, 0);
  EXPECT_EQ(ids("김밥"), "in/disk/b.txt");
  write("in/.keep", "");
  EXPECT_EQ(prune().status, 0);
  EXPECT_EQ(ids("김밥"), "");
}

TEST_F(Pruning, AFolderWhoseFilesWereDeletedIsEmptied) {
  write("in/a.txt", "김밥");
  write("in/sub/b.txt", "김밥");
  ok({"index", "db", "in/"});
  shell("rm -r in/*");
  EXPECT_EQ(prune("in/").status, 0);
  EXPECT_EQ(ids("김밥"), "");
}

TEST_F(Pruning, ARefusedValueDoesNotStopItAndARefusedRecordSaysThatItDoes) {
  write("in/a.csv", "id,text,size\n1,김밥,1\n2,김밥,모름\n");
  prune();
  write("in/a.csv", "id,text,size\n2,김밥,모름\n");
  EXPECT_EQ(prune().status, 1);
  EXPECT_EQ(ids("김밥"), "2");

  write("in/b.jsonl", R"({"id": 3, "text": "라면"})");
  prune();
  write("in/b.jsonl", R"({"id": 3, "text": "라면)");
  EXPECT_THAT(prune().err, HasSubstr("in/b.jsonl: nothing is pruned from this file"));
  EXPECT_EQ(ids("라면"), "3");
}

TEST_F(Pruning, AnyRunOfChangesEndsWithWhatTheFilesHold) {
  Random random(18);
  std::map<std::string, std::set<std::string>> ids_by_file;
  write("in/.keep", "");
  for (std::size_t step = 0; step < 14; ++step) {
    const std::string name = "in/" + std::to_string(random.below(3)) + ".jsonl";
    std::set<std::string>& held = ids_by_file[name] = {};
    std::string rows(step, '\n');
    for (std::size_t count = random.below(4); count > 0; --count)
      rows += R"({"text": "rice", "id": )" + *held.insert(std::to_string(random.below(5))).first +
              "}\n";
    write(name, rows);
    if (held.empty()) shell("rm " + name);
    EXPECT_EQ(prune().status, 0);
    std::set<std::string> all;
    for (const auto& [file, some] : ids_by_file) all.insert(some.begin(), some.end());
    EXPECT_EQ(ids("rice"), join(all, " ")) << step;
  }
}

using Naming = CommandFixture;

TEST_F(Naming, PipedBatchesAreAllKeptAndNoneIsDoubled) {
  for (const std::string word : {"김밥", "국수", "김밥", "국수"})
    ok({"index", "db", "-"}, R"({"text": ")" + word + "\"}");
  EXPECT_EQ(ids("김밥"), "standard%20input:1");
  EXPECT_EQ(ranked_ids({"국수"}).size(), 1);
}

TEST_F(Naming, FilesWithOneRelativePathAreBothKept) {
  write("A/a.txt", "김밥");
  write("B/a.txt", "국수");
  EXPECT_EQ(shell("for f in A B A B; do (cd $f && touch a.txt && $H index ../db .); done").err, "");
  EXPECT_EQ(ids("김밥"), "a.txt");
  EXPECT_EQ(ids("국수"), std::filesystem::canonical(path("B/a.txt")).string());
}

TEST_F(Naming, AFolderThatMovedOrIsReachedByALinkIsNotDoubled) {
  write("A/in/a.txt", "김밥");
  shell(
      "(cd A && $H index ../db in); mv A B; (cd B && $H index ../db in);"
      "mkdir C; ln -s ../B/in C/in; (cd C && $H index ../db in)");
  EXPECT_EQ(ids("김밥"), "in/a.txt");
}

TEST_F(Naming, ADecomposedFileNameDeletesItsDocumentAndClashesWithNone) {
  const std::string decomposed = "\u1112\u1161\u11AB.txt";
  write(decomposed, "김밥");
  write("한.txt", "국수");
  ok({"index", "db", decomposed, "한.txt"});
  EXPECT_EQ(ids("김밥"), "한.txt");
  ok({"delete", "db", decomposed});
  EXPECT_EQ(ids("김밥"), "");
  EXPECT_EQ(ranked_ids({"국수"}).size(), 1);
}

TEST_F(Naming, AnIdWithBracketsIsFoundAsItIsTyped) {
  ok({"index", "db", "-", "--format", "csv"}, "id,text\nreport(1).txt,rice\n(a),rice\nb,id b\n");
  expect_each({{"id:report(1).txt", "report(1).txt"},
               {"(id:b OR id:report(1).txt)", "b report(1).txt"},
               {"rice -id:report(1).txt", "(a)"},
               {"(rice id:(a))", "(a)"},
               {"id:\"(a)\"", "(a)"},
               {"\"id:(b)\"", "b"}},
              [&](const std::string& query) { return ids(query); });
}

TEST_F(Naming, TrecIdsThatDifferStayDifferent) {
  ok({"index", "db", "-", "--format", "csv"},
     "id,text\na b,rice\na%20b,rice\na%2520b,rice\n%E4%BA%AC 100%,rice\na\u3000b,rice\n");
  EXPECT_EQ(ids("rice"), "%E4%BA%AC%20100% a%20b a%2520b a%252520b a%E3%80%80b");
}

using Recording = CommandFixture;

TEST_F(Recording, OnlyACallThatNamesAConfigurationChangesIt) {
  write("site.json", R"({"language": "ko", "synonyms": ["노트북, 랩톱"]})");
  write("a.jsonl", R"({"id": 1, "text": "노트북"} {"id": 2, "text": "책"})");
  ok({"index", "db", "a.jsonl", "--format", "json", "--config", "site.json"});
  const auto recorded = [&] { return Xapian::Database(path("db")).get_metadata("hanwa:config"); };
  const std::string before = recorded();
  ok({"delete", "db", "2"});
  ok({"index", "db", "-", "--lang", "ja"}, "東京");
  EXPECT_EQ(recorded(), before);
  EXPECT_EQ(ids("랩톱"), "1");
  ok({"index", "db", "-", "--config", "default"}, "東京");
  EXPECT_EQ(ids("랩톱"), "");
}

TEST_F(Recording, EveryFileOfALargeRunIsFinished) {
  for (int i = 0; i < 8; ++i) {
    write("in/" + std::to_string(i) + ".jsonl",
          R"({"text": "rice", "pad": ")" + std::string(630'000, 'x') + "\"}");
  }
  write("in/other.bin", "");
  ok({"index", "db", "in"});
  EXPECT_THAT(hanwa({"index", "db", "in"}).err, HasSubstr("0 documents; 8 files unchanged"));
}

TEST_F(Recording, OneQueryThatCannotBeRunDoesNotEndABatch) {
  ok({"index", "db", "-"}, R"({"id": "a", "text": "김밥"})");
  write("queries.jsonl",
        "{\"text\": \"김밥 AND\"}\n{\"text\": \"date:x...y\"}\n{\"text\": \"김밥\"}\n");
  const Outcome outcome = hanwa({"search", "db", "--queries", "queries.jsonl", "--format", "trec"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, AllOf(HasSubstr("queries.jsonl:1: "), HasSubstr("queries.jsonl:2: ")));
  EXPECT_THAT(outcome.out, HasSubstr("3 Q0 a 1"));
}

}  // namespace
}  // namespace hanwa::test
