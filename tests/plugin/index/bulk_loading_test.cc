// Records make the same database through the bulk loader as through Xapian's writer.
#include <hanwa/config.h>
#include <hanwa/database.h>
#include <hanwa/indexer.h>
#include <sys/resource.h>

#include "cli/command_fixture.h"
#include "index/database_folder.h"
#include "index/database_writer.h"
#include "json_writer.h"
#include "plugin/glass/twin_writers.h"
#include "support/texts.h"

namespace hanwa::test {
namespace {

std::string random_record(Random& random, std::size_t id) {
  std::string record;
  config::JsonWriter json(record);
  json.object([&] {
    json.key("id").string(std::to_string(id));
    if (random.below(3) == 0) json.key("title").string(random.scraps("", 1));
    if (random.below(4) == 0) json.key("lang").string(random.text_of("ko|ja", 1));
    if (random.below(4) == 0) json.key("size").string(std::to_string(random.below(1000)));
    if (random.below(4) == 0) json.key("brand").string(random.text_of("농심|Sony|日清", 1));
    if (random.below(20) == 0) {
      json.key("candidates").raw(R"(["東", ["亰", "京"], ["都", "部"], "に", "A"])");
      return;
    }
    json.key("text").string(
        random.scraps("", random.below(4)) +
        random.text_of("經濟|U.S.A.|C++| |RTX5070|café|3.14|。|Tシャツ|😀|三千", random.below(6)) +
        repeated(random.text_of("ア|x|7|", 1), 90));
  });
  return record;
}

/// Runs of a few records, and a merge after every few runs.
constexpr WriterSettings kTinyRuns{
    .run_bytes = 4 << 10, .least_load_bytes = 1 << 10, .least_merge_bytes = 128 << 10};

class BulkLoading : public CommandFixture {
 protected:
  DatabaseWriter writer_for(const std::string& name, const WriterSettings& settings,
                            unsigned shard_count = 1) {
    create_if_missing(path(name), shard_count);
    return {prepare_shards(path(name), 0), options, record_options, settings};
  }

  ParsedRecord parsed(const std::string& json) const { return {json, "", options.fields}; }

  void change_both(DatabaseWriter& loader, DatabaseWriter& stock, Random& random,
                   std::size_t first_removed_id) const {
    const auto remove = [](DatabaseWriter& writer, std::size_t id) {
      writer.edit_shards([&](auto& shard) { shard.delete_document(id_term(std::to_string(id))); });
    };
    for (int i = 0; i < 150; ++i) {
      const std::size_t id = random.below(250);
      const std::string json = random_record(random, id);
      // The loader gives a replaced document a new number. This makes Xapian do so too.
      remove(stock, id);
      for (DatabaseWriter* writer : {&loader, &stock}) {
        writer->put(parsed(json), id % 2 == 0 ? "XF:file" : "");
        if (i % 7 == 0) writer->set_metadata(std::to_string(id % 3), i % 2 == 0 ? json : "");
      }
    }
    for (DatabaseWriter* writer : {&loader, &stock}) {
      for (std::size_t id = first_removed_id; id < 250; id += 9) remove(*writer, id);
      writer->commit();
    }
  }

  /// The loader writes a database anew, and Xapian's writer never does.
  std::string uuid() const { return Xapian::Database(path("db")).get_uuid(); }

  static std::string lines(int first_id, int count, const std::string& word) {
    std::string all;
    for (int id = first_id; id < first_id + count; ++id) {
      all += R"({"id": )" + std::to_string(id) + R"(, "text": ")" + word + R"(", "note": ")" +
             std::string(1000, 'x') + "\"}\n";
    }
    return all;
  }

  Options options = parse_config(R"({"fields": {"brand": {"type": "filter", "sortable": true}}})");
};

TEST_F(BulkLoading, GivesXapiansDatabaseWhateverTheThreadsShardsAndRepeatedIds) {
  for (const auto& [thread_count, shard_count] : {std::pair(1U, 1U), {3, 1}, {2, 2}}) {
    shell("rm -rf loaded stock");
    if (shard_count == 2) options = load_config("recall");
    WriterSettings settings = kTinyRuns;
    settings.thread_count = thread_count;
    DatabaseWriter loader = writer_for("loaded", settings, shard_count);
    DatabaseWriter stock = writer_for("stock", {.thread_count = 1, .may_load = false}, shard_count);
    Random random(thread_count);
    for (std::size_t round = 0; round < 2; ++round) change_both(loader, stock, random, round);
    for (const std::filesystem::path& shard : prepare_shards(path("loaded"), 0)) {
      const std::string twin = shard_count == 1 ? "stock" : "stock" / shard.filename();
      expect_same_database(shard, Xapian::Database(path(twin)));
    }
  }
}

TEST_F(BulkLoading, EachMergeAlongTheWayHoldsTheFirstDocumentsWithTheirMetadata) {
  WriterSettings settings = kTinyRuns;
  settings.thread_count = 1;
  DatabaseWriter writer = writer_for("db", settings);
  Xapian::Database reader(path("db"));
  Random random(1);
  std::set<Xapian::doccount> counts;
  for (std::size_t id = 1; id <= 300; ++id) {
    writer.put(parsed(random_record(random, id)), "");
    writer.set_metadata("last", std::to_string(id));
    // A program that knows nothing of hanwa sees the new database so.
    if (!reader.reopen()) continue;
    const Xapian::doccount count = reader.get_doccount();
    counts.insert(count);
    EXPECT_TRUE(reader.term_exists(id_term(std::to_string(count))));
    EXPECT_THAT(std::stoul(reader.get_metadata("last")), testing::AnyOf(count, count - 1));
  }
  EXPECT_GE(counts.size(), 2);
}

TEST_F(BulkLoading, ManyRunsAreMergedWithinTheLimitOnOpenFiles) {
  rlimit usual{};
  getrlimit(RLIMIT_NOFILE, &usual);
  const rlimit low{64, usual.rlim_max};
  ASSERT_EQ(setrlimit(RLIMIT_NOFILE, &low), 0);
  EXPECT_NO_THROW({
    DatabaseWriter writer = writer_for("db", {.thread_count = 2, .run_bytes = 1});
    for (int id = 0; id < 80; ++id) writer.put(parsed(lines(id % 70, 1, "김밥")), "");
    writer.commit();
  });
  setrlimit(RLIMIT_NOFILE, &usual);
  EXPECT_EQ(Xapian::Database(path("db")).get_doccount(), 70);
}

TEST_F(BulkLoading, OnlyLargeAdditionsAreLoadedAndAFlagForbidsEvenThose) {
  ok({"index", "db", "-"}, lines(0, 10, "김밥"));
  const std::string first = uuid();
  ok({"index", "db", "-"}, lines(9, 2, "국수"));
  ok({"index", "db", "-", "--no-bulk-load"}, lines(100, 300, "라면"));
  EXPECT_EQ(uuid(), first);
  ok({"index", "db", "-"}, lines(101, 300, "만두"));
  EXPECT_NE(uuid(), first);
  EXPECT_EQ(ids("국수 OR 라면"), "10 100 9");
  EXPECT_EQ(Xapian::Database(path("db")).get_doccount(), 312);
  EXPECT_EQ(run({"xapian-check", "db"}).status, 0);
}

TEST_F(BulkLoading, ADatabaseThatTheLoaderCannotReadIsLeftToXapian) {
  Xapian::WritableDatabase(path("db"), Xapian::DB_CREATE | Xapian::DB_NO_TERMLIST).close();
  EXPECT_FALSE(LoadPolicy(path("db"), path("probe"), true, 1).loads(1000, false));
  Xapian::WritableDatabase(path("other"), Xapian::DB_CREATE).close();
  EXPECT_TRUE(LoadPolicy(path("other"), path("probe"), true, 1).loads(1000, false));
}

TEST_F(BulkLoading, ARerunGoesOnInTheMiddleOfAFileUnlessThatHasChanged) {
  struct Stop {};
  for (const bool changes : {false, true}) {
    shell("rm -rf db");
    const std::string file = write("a.jsonl", lines(0, 400, "김밥"));
    {
      Indexer indexer(path("db"), {.on_progress = [](const IndexReport& so_far) {
                        if (so_far.document_count == 300) throw Stop();
                      }});
      EXPECT_THROW(static_cast<void>(indexer.add_files({file})), Stop);
    }
    if (changes) write("a.jsonl", lines(0, 401, "국수"));
    ok({"index", "db", file, "--prune"});
    const Xapian::Database database(path("db"));
    EXPECT_EQ(database.get_doccount(), changes ? 401 : 400);
    EXPECT_EQ(ids("김밥").empty(), changes);
    // Little was left, so it was written in place. All of the file would have been loaded.
    EXPECT_EQ(database.get_lastdocid(), changes ? 701 : 400);
  }
}

}  // namespace
}  // namespace hanwa::test
