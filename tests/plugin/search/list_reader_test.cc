// The direct reading of glass tables against its plain twin, which is Xapian's iterators.
#include "search/list_reader.h"

#include "cli/command_fixture.h"
#include "plugin/glass/twin_writers.h"

namespace hanwa::test {
namespace {

class ReadingLists : public CommandFixture {
 protected:
  /// Small blocks make a deep tree, and removals leave stale ones in it.
  Xapian::WritableDatabase fill(const std::string& name, int count) {
    Xapian::WritableDatabase database(path(name), Xapian::DB_CREATE | Xapian::DB_NO_SYNC, 2048);
    for (int i = 0; i < count; ++i) database.add_document(random_.next().to_xapian());
    database.commit();
    for (Xapian::docid id = 1; id <= database.get_lastdocid(); id += 7)
      database.delete_document(id);
    database.commit();
    return database;
  }

  LiveDatabase open(const std::string& name) const {
    return LiveDatabase(path(name), StockDocuments::accept);
  }

  RandomDocuments random_{5};
};

void expect_same_lists(ListReader& reader, const Xapian::Database& database) {
  std::vector<TermCount> postings;
  std::vector<std::uint32_t> positions;
  for (auto term = database.allterms_begin(); term != database.allterms_end(); ++term) {
    ASSERT_EQ(reader.frequency_of(*term), term.get_termfreq());
    ASSERT_EQ(reader.frequency_of(*term + "absent"), 0);
    std::vector<TermCount> expected;
    for (auto at = database.postlist_begin(*term); at != Xapian::PostingIterator(); ++at) {
      expected.push_back({*at, at.get_wdf()});
      reader.read_positions(*term, *at, positions);
      ASSERT_EQ(positions,
                std::vector<std::uint32_t>(at.positionlist_begin(), at.positionlist_end()));
    }
    reader.read_postings(*term, postings);
    ASSERT_EQ(postings, expected);
  }
}

TEST_F(ReadingLists, EqualXapiansInShardsAndWhereOnlyXapianCanRead) {
  fill("one", 120);
  fill("two", 30).compact(path("single"), Xapian::DBCOMPACT_SINGLE_FILE);
  fill("empty", 0);
  write("shards", "auto one\nauto empty\nauto two\n");
  for (const std::string name : {"one", "shards", "single"}) {
    SCOPED_TRACE(name);
    const LiveDatabase database = open(name);
    ListReader reader(database);
    expect_same_lists(reader, database.snapshot());
    EXPECT_EQ(reader.reads_directly(), name != "single");
  }
}

TEST_F(ReadingLists, AreThoseOfTheSnapshotAfterALaterCommit) {
  Xapian::WritableDatabase writer = fill("db", 30);
  const LiveDatabase database = open("db");
  ListReader early(database);
  for (int i = 0; i < 10; ++i) writer.add_document(random_.next().to_xapian());
  writer.commit();
  ListReader late(database);
  for (ListReader* reader : {&early, &late}) expect_same_lists(*reader, database.snapshot());
  EXPECT_TRUE(early.reads_directly());
  EXPECT_FALSE(late.reads_directly());
}

TEST_F(ReadingLists, ABlockThatAWriterHasReusedIsXapiansError) {
  Xapian::WritableDatabase writer = fill("db", 60);
  const LiveDatabase database = open("db");
  ListReader reader(database);
  writer.compact(path("copy"), Xapian::DBCOMPACT_NO_RENUMBER);
  for (int round = 0; round < 3; ++round) {
    for (Xapian::docid id = 1; id <= 60; ++id)
      writer.replace_document(id, random_.next().to_xapian());
    writer.commit();
  }
  EXPECT_THROW(expect_same_lists(reader, Xapian::Database(path("copy"))),
               Xapian::DatabaseModifiedError);
}

}  // namespace
}  // namespace hanwa::test
