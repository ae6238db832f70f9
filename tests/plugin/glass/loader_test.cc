// The loader's databases equal those of Xapian's own writer, and stay so when Xapian updates them.
#include <gmock/gmock.h>

#include <filesystem>

#include "index/glass/merge.h"
#include "plugin/glass/twin_writers.h"
#include "support/scratch.h"

namespace hanwa::glass {
namespace {

using test::DocumentCalls;
using test::expect_same_database;
using test::RandomDocuments;
using testing::HasSubstr;
using testing::ThrowsMessage;

/// Gives each document to Xapian's writer and to the loader.
class GlassLoader : public testing::Test {
 protected:
  Target fresh_target() {
    return {.folder = scratch.path("db-" + std::to_string(folder_count++)),
            .block_bytes = block_bytes};
  }

  void add(const DocumentCalls& document) {
    expected.add_document(document.to_xapian());
    document.add_to(inverter);
  }

  void end_run() {
    const Target target = fresh_target();
    inverter.write(target);
    runs.push_back(target.folder);
  }

  void merge_runs(MergeOptions options = {}) {
    const Target target = fresh_target();
    merge(runs, target, std::move(options));
    runs = {target.folder};
  }

  void expect_same() {
    ASSERT_EQ(runs.size(), 1);
    expected.commit();
    expect_same_database(runs[0], expected);
  }

  /// Makes the same changes to both databases, through Xapian.
  void update(RandomDocuments& random) {
    Xapian::WritableDatabase loaded(runs[0].string(), Xapian::DB_OPEN | Xapian::DB_NO_SYNC);
    for (int change = 0; change < 90; ++change) {
      const Xapian::docid id = change == 0 ? 1 : 1 + random.below(expected.get_lastdocid() + 20);
      const bool deletes = change == 0 || random.below(2) == 0;
      const DocumentCalls document = random.next();
      for (Xapian::WritableDatabase* database : {&loaded, &expected}) {
        database->replace_document(id, document.to_xapian());
        if (deletes) database->delete_document(id);
        if (change % 30 == 29) database->commit();
      }
    }
  }

  /// Runs whose documents have ids that repeat, within a run and between them.
  void add_runs_with_ids(RandomDocuments& random, unsigned run_count) {
    for (; run_count > 0; --run_count) {
      for (unsigned left = random.below(40); left > 0; --left) {
        DocumentCalls document = random.next();
        const std::string id = "Q" + std::to_string(random.below(200));
        document.postings.push_back({id, 0, 0});
        expected.delete_document(id);
        add(document);
      }
      const std::string name(1, static_cast<char>(random.below(4)));
      expected.set_metadata(name, std::string(1 + 700 * run_count, 'm'));
      inverter.set_metadata(name, std::string(1 + 700 * run_count, 'm'));
      end_run();
    }
  }

  test::Scratch scratch;
  Xapian::WritableDatabase expected{scratch.path("expected"),
                                    Xapian::DB_CREATE | Xapian::DB_NO_SYNC};
  Inverter inverter;
  std::vector<std::filesystem::path> runs;
  std::uint32_t block_bytes = 2048;
  int folder_count = 0;
};

class GlassLoaderWithBlocks : public GlassLoader,
                              public testing::WithParamInterface<std::uint32_t> {
 protected:
  GlassLoaderWithBlocks() { block_bytes = GetParam(); }

  RandomDocuments random{GetParam()};
};

INSTANTIATE_TEST_SUITE_P(Sizes, GlassLoaderWithBlocks, testing::Values(2048, 8192, 65536));

TEST_P(GlassLoaderWithBlocks, ARunEqualsXapiansBeforeAndAfterUpdatesAndCompaction) {
  for (int i = 0; i < 250; ++i) add(random.next());
  end_run();
  expect_same();
  if (block_bytes == 2048) {
    EXPECT_GE(read_version(runs[0]).root(Table::position).level, 2);
  }
  const Xapian::Database loaded(runs[0].string());
  EXPECT_EQ(loaded.get_doclength_lower_bound(), expected.get_doclength_lower_bound());
  EXPECT_EQ(loaded.get_doclength_upper_bound(), expected.get_doclength_upper_bound());
  EXPECT_EQ(loaded.get_value_lower_bound(200), expected.get_value_lower_bound(200));
  EXPECT_EQ(loaded.get_value_upper_bound(256), expected.get_value_upper_bound(256));

  update(random);
  expect_same();
  Xapian::Database(runs[0].string())
      .compact(scratch.path("compact"), Xapian::DBCOMPACT_NO_RENUMBER);
  expect_same_database(scratch.path("compact"), expected);
}

TEST_P(GlassLoaderWithBlocks, AMergeReplacesAndDropsDocumentsAlsoOfADatabaseThatXapianUpdated) {
  add_runs_with_ids(random, 8);
  merge_runs({.id_prefix = "Q", .most_sources = 3});
  expect_same();
  update(random);

  add_runs_with_ids(random, 4);
  MergeOptions options{.id_prefix = "Q", .uses_two_threads = true};
  options.metadata = {{{"\0", 1}, ""}, {"\1", "changed"}, {"\1\1", "new"}, {"last", "new"}};
  for (const auto& [name, value] : options.metadata) expected.set_metadata(name, value);
  for (const Xapian::docid id :
       std::vector<Xapian::docid>(expected.postlist_begin("a"), expected.postlist_end("a"))) {
    options.dropped.insert(id);
    expected.delete_document(id);
  }
  merge_runs(std::move(options));
  expect_same();
  update(random);
  expect_same();
}

TEST_F(GlassLoader, MergedRunsHaveTheBytesOfOneRun) {
  RandomDocuments random(1);
  Inverter whole;
  for (int i = 1; i <= 120; ++i) {
    const DocumentCalls document = random.next();
    document.add_to(whole);
    document.add_to(inverter);
    if (i % 15 == 0) end_run();
  }
  merge_runs();
  const Target one = fresh_target();
  whole.write(one);
  for (const Table table : {Table::postlist, Table::docdata, Table::termlist, Table::position}) {
    EXPECT_TRUE(test::read_file(table_path(runs[0], table)) ==
                test::read_file(table_path(one.folder, table)));
  }
}

TEST_F(GlassLoader, ADatabaseMayHaveNoDocumentsOrOnlyEmptyOnes) {
  end_run();
  expect_same();
  add({});
  end_run();
  merge_runs();
  expect_same();

  MergeOptions options;
  options.dropped.insert(1);
  expected.delete_document(1);
  merge_runs(std::move(options));
  expect_same();
  RandomDocuments random(2);
  update(random);
  expect_same();
}

TEST_F(GlassLoader, LongListsAndAVeryLongDocumentComeInChunksAndPieces) {
  RandomDocuments random(3);
  DocumentCalls longest;
  for (Xapian::termpos position = 1; position < 60000; position += 1 + random.below(9))
    longest.postings.push_back({std::to_string(random.below(2) * random.below(900)), position, 1});
  for (int i = 0; i < 20000; ++i) longest.data += static_cast<char>(random.below(256));
  add(longest);
  for (int run = 0; run < 2; ++run) {
    for (int i = 0; i < 1200; ++i) add({.postings = {{"all", 1, 130}}, .values = {{0, "value"}}});
    end_run();
  }
  MergeOptions options;
  for (const Xapian::docid id : {2, 900, 2401}) {
    options.dropped.insert(id);
    expected.delete_document(id);
  }
  merge_runs(std::move(options));
  expect_same();
  update(random);
  expect_same();
}

TEST_F(GlassLoader, ARunMayHaveMoreDocumentsThanTwoBytesOfAKeyCount) {
  constexpr DocumentId kCount = 32770;
  for (DocumentId id = 1; id < kCount; ++id) inverter.end_document("");
  DocumentCalls{.postings = {{"last", 7, 1}}, .values = {{3, "v"}}, .data = "data"}.add_to(
      inverter);
  end_run();
  const Xapian::Database loaded(runs[0].string());
  EXPECT_EQ(loaded.get_doccount(), kCount);
  EXPECT_EQ(*loaded.positionlist_begin(kCount, "last"), 7);
  EXPECT_EQ(*loaded.termlist_begin(kCount), "last");
  EXPECT_EQ(loaded.get_document(kCount).get_data(), "data");
  EXPECT_EQ(loaded.get_document(kCount).get_value(3), "v");
}

TEST_F(GlassLoader, AMergeKeepsIdsOfEveryWidthAndXapiansSpellingsAndSynonyms) {
  RandomDocuments random(4);
  end_run();
  for (const Xapian::docid border : {1U << 15, 1U << 22, 1U << 29}) {
    Xapian::WritableDatabase loaded(runs[0].string(), Xapian::DB_OPEN | Xapian::DB_NO_SYNC);
    const DocumentCalls document = random.next();
    for (Xapian::WritableDatabase* database : {&loaded, &expected}) {
      database->replace_document(border - 5, document.to_xapian());
      database->add_spelling("word" + std::to_string(border), 3);
      database->add_synonym("term" + std::to_string(border), "other");
    }
    loaded.close();
    for (int i = 0; i < 10; ++i) add(random.next());
    end_run();
    merge_runs();
    expect_same();
  }
  EXPECT_EQ(Xapian::Database(runs[0].string()).get_spelling_suggestion("wrod32768"), "word32768");
  runs.push_back(runs[0]);
  EXPECT_THAT([&] { merge_runs(); }, ThrowsMessage<DatabaseError>(HasSubstr("spellings")));
}

TEST_F(GlassLoader, SettledDocumentsReplaceNone) {
  for (const char* id : {"Qkept", "Qkept", "Qgone", "Qgone"}) add({.postings = {{id, 0, 0}}});
  end_run();
  EXPECT_TRUE(has_repeated_ids(runs[0], "Q"));
  add({.postings = {{"Qgone", 0, 0}}});
  end_run();
  EXPECT_FALSE(has_repeated_ids(runs[1], "Q"));
  for (const Xapian::docid id : {3, 4}) expected.delete_document(id);
  merge_runs({.id_prefix = "Q", .last_settled_id = 4});
  expect_same();
}

TEST_F(GlassLoader, RefusesWhatXapianWouldAndGoesOn) {
  add({.postings = {{std::string(245, 'x'), 1, 1}}});
  for (const std::string& term : {std::string(), std::string(246, 'x'), std::string(128, '\0')}) {
    const DocumentCalls bad{.postings = {{"lost", 1, 1}, {term, 2, 1}}};
    EXPECT_THROW(bad.add_to(inverter), DatabaseError);
    inverter.discard_document();
  }
  for (const std::string& name : {std::string(), std::string(254, 'x')})
    EXPECT_THROW(inverter.set_metadata(name, "value"), DatabaseError);
  add({.postings = {{"kept", 1, 1}}});
  end_run();
  expect_same();

  DocumentCalls{.postings = {{std::string(127, '\0'), 1, 1}}}.add_to(inverter);
  EXPECT_THAT([&] { end_run(); }, ThrowsMessage<DatabaseError>(HasSubstr("at most 255")));
  TableWriter table(Target{.folder = scratch.path(), .block_bytes = 2048}, Table::docdata);
  EXPECT_THAT([&] { table.add(std::string(255, 'k'), std::string(17 << 20, 't')); },
              ThrowsMessage<DatabaseError>(HasSubstr("divide the document")));
}

TEST_F(GlassLoader, RefusesToRunOutOfIds) {
  expected.replace_document(~0U, Xapian::Document());
  expected.commit();
  inverter.end_document("");
  runs = {scratch.path("expected")};
  end_run();
  EXPECT_THAT([&] { merge_runs(); }, ThrowsMessage<DatabaseError>(HasSubstr("run out")));
}

TEST_F(GlassLoader, AFullDiskIsNamedAndLeavesNoDatabase) {
  const Target target = fresh_target();
  create_directory(target.folder);
  std::filesystem::create_symlink("/dev/full", table_path(target.folder, Table::docdata));
  inverter.end_document("data");
  EXPECT_THAT([&] { inverter.write(target); },
              ThrowsMessage<DatabaseError>(testing::AllOf(
                  HasSubstr("docdata.glass"), HasSubstr("No space left"), HasSubstr("make room"))));
  EXPECT_FALSE(has_known_format(target.folder));
}

TEST_F(GlassLoader, ADamagedSourceIsAnErrorAndNeverACrash) {
  RandomDocuments random(5);
  for (int i = 0; i < 12; ++i) random.next().add_to(inverter);
  end_run();
  int error_count = 0;
  for (const Table table : {Table::postlist, Table::termlist, Table::position}) {
    const std::string name = table_path(runs[0], table);
    const std::string sound = test::read_file(name);
    for (int trial = 0; trial < 30; ++trial) {
      std::string bytes = sound;
      for (int i = 0; i < 20; ++i)
        bytes[random.below(static_cast<unsigned>(bytes.size()))] =
            static_cast<char>(random.below(256));
      scratch.write(name, bytes);
      try {
        merge(runs, fresh_target(), {.id_prefix = "a"});
      } catch (const DatabaseError&) {
        ++error_count;
      }
    }
    scratch.write(name, sound.substr(0, sound.size() / 2));
    EXPECT_THAT([&] { merge(runs, fresh_target()); },
                ThrowsMessage<DatabaseError>(HasSubstr("db-0: the database is damaged")));
    scratch.write(name, sound);
  }
  EXPECT_GT(error_count, 0);
}

TEST_F(GlassLoader, KnowsTheLinkedXapiansFormatAndNoOther) {
  EXPECT_TRUE(xapian_has_known_format(scratch.path("probe")));
  EXPECT_FALSE(std::filesystem::exists(scratch.path("probe")));
  end_run();
  std::string version = test::read_file(runs[0] / "iamglass");
  ++version[15];
  scratch.write(runs[0] / "iamglass", version);
  EXPECT_FALSE(has_known_format(runs[0]));
  EXPECT_THAT([&] { merge_runs(); }, ThrowsMessage<DatabaseError>(HasSubstr("format")));
}

}  // namespace
}  // namespace hanwa::glass
