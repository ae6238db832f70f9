// The library's Indexer.
#include <hanwa/config.h>
#include <hanwa/indexer.h>
#include <hanwa/searcher.h>

#include "cli/command_fixture.h"

namespace hanwa::test {
namespace {

using Indexing = CommandFixture;

Record record(const std::string& id, const std::string& text) {
  return Record::from_json(R"({"id": ")" + id + R"(", "text": ")" + text + "\"}");
}

TEST_F(Indexing, ChangesTakeEffectInTheirOrderAndShowAtTheCommit) {
  Indexer indexer(path("db"), {.shards = 2});
  for (const std::string id : {"1", "2", "3"}) indexer.add(record(id, "김밥"));
  indexer.add(record("1", "국수"));
  EXPECT_TRUE(indexer.remove("2"));
  EXPECT_FALSE(indexer.remove("2"));
  EXPECT_TRUE(indexer.remove("3"));
  indexer.add(record("3", "국수"));
  indexer.commit();
  EXPECT_EQ(ids("국수"), "1 3");
  indexer.add(record("4", "김밥"));
  indexer.remove("1");
  EXPECT_EQ(ids("국수 OR 김밥"), "1 3");
  indexer.commit();
  EXPECT_EQ(ids("국수 OR 김밥"), "3 4");
}

TEST_F(Indexing, ACleanExitCommitsAndAnExceptionDoesNot) {
  Indexer(path("db")).add(record("1", "김밥"));
  EXPECT_THAT(error_of([&] {
                Indexer indexer(path("db"));
                indexer.add(record("2", "김밥"));
                indexer.remove("1");
                indexer.add(Record::from_json(R"({"id": 3, "text": "김밥", "size": "big"})"));
              }),
              HasSubstr("3: \"size\" must be a number"));
  Indexer indexer(path("db"));
  indexer.add(record("4", "김밥"));
  indexer.discard();
  EXPECT_THAT(error_of([&] { indexer.commit(); }), HasSubstr("closed"));
  EXPECT_EQ(ids("김밥"), "1");
}

TEST_F(Indexing, ARecordWithoutAnIdIsNamedByItsContent) {
  Indexer indexer(path("db"));
  const auto add = [&](const char* json) { return indexer.add(Record::from_json(json)); };
  const std::string id = add(R"({"text": "김밥"})");
  EXPECT_EQ(add(R"({"text": "김밥"})"), id);
  EXPECT_NE(add(R"({"text": "국수"})"), id);
  indexer.commit();
  EXPECT_EQ(ids("김밥"), id);
}

TEST_F(Indexing, FilesAreReportedAndSkippedAsByTheCommand) {
  write("in/a.jsonl", "{\"id\": 1, \"text\": \"김밥\"}\nbroken\n");
  write("in/b.txt", "김밥");
  write("in/c.bin", "");
  Indexer indexer(path("db"));
  const IndexReport first = indexer.add_files({path("in")});
  EXPECT_EQ(first.document_count, 2);
  EXPECT_EQ(first.passed_over_file_count, 1);
  EXPECT_THAT(first.faults, ::testing::ElementsAre(HasSubstr("a.jsonl:2: not valid JSON")));
  EXPECT_EQ(indexer.add_files({path("in")}).unchanged_file_count, 1);
  EXPECT_THAT(error_of([&] { std::ignore = indexer.add_files({}, {.format = "cvs"}); }),
              HasSubstr("unknown format \"cvs\""));
}

TEST_F(Indexing, AnErrorFromTheProgressCallStopsTheWorkAndIsNoFaultOfTheFile) {
  write("a.jsonl", "{\"id\": 1, \"text\": \"김밥\"}\n{\"id\": 2, \"text\": \"김밥\"}\n");
  Indexer indexer(path("db"), {.on_progress = [](const IndexReport&) { throw Error("enough"); }});
  EXPECT_EQ(error_of([&] { std::ignore = indexer.add_files({path("a.jsonl")}); }), "enough");
  indexer.commit();
  EXPECT_EQ(ids("김밥"), "1");
}

TEST_F(Indexing, ASecondWriterAndAnotherConfigurationAreRefused) {
  Indexer indexer(path("db"));
  indexer.add(record("1", "먹었다"));
  indexer.commit();
  EXPECT_THAT(error_of([&] { Indexer(path("db")).commit(); }), HasSubstr("is writing"));
  indexer.discard();
  EXPECT_THAT(error_of([&] { Indexer(path("db"), load_config("nouns")).commit(); }),
              HasSubstr("another configuration"));
  EXPECT_EQ(Indexer::reindex(path("db"), load_config("nouns")).document_count, 1);
  EXPECT_EQ(Searcher(path("db")).options(), load_config("nouns"));
}

}  // namespace
}  // namespace hanwa::test
