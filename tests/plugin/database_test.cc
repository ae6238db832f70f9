// Indexer and searcher are set up from what the database records.
#include <hanwa/config.h>
#include <hanwa/database.h>

#include "database/marker.h"
#include "support/analysis.h"
#include "support/collection.h"
#include "support/tiny_dictionary.h"

namespace hanwa::test {
namespace {

TEST(Database, AParserAdoptsTheRecordedConfiguration) {
  const Options options = parse_config(R"({"ja": {"user_words": ["スマホ base=携帯"]}})");
  Collection collection({"携帯を買う"}, options);
  EXPECT_EQ(recorded_options(collection.database), options);
  EXPECT_EQ(collection.find("スマホ"), "0");
}

TEST(Database, AnotherConfigurationIsRefusedWithTheRemedy) {
  Collection collection({"猫"});
  EXPECT_THAT(error_of([&] { record_options(collection.database, load_config("nouns")); }),
              HasSubstr("index everything into a new database"));
  EXPECT_NO_THROW(record_options(collection.database,
                                 parse_config(R"({"language": "ko", "synonyms": ["a, b"]})")));
}

TEST(Database, WithoutARecordTheDocumentsMarkersAreChecked) {
  Xapian::WritableDatabase database = memory_database();
  TermGenerator generator(load_config("nouns"));
  generator.index_text("猫");
  database.add_document(generator.get_document());
  EXPECT_NO_THROW(QueryParser(load_config("nouns")).set_database(database));
  EXPECT_THAT(error_of([&] { QueryParser().set_database(database); }),
              HasSubstr("another configuration"));
}

TEST(Database, OneFromStockXapianIsRecognised) {
  Xapian::WritableDatabase database = memory_database();
  Xapian::TermGenerator stock;
  stock.index_text("東京");
  database.add_document(stock.get_document());
  EXPECT_THAT(error_of([&] { QueryParser().set_database(database); }), HasSubstr("stock Xapian"));
  EXPECT_THAT(error_of([&] { TermGenerator().set_database(database); }), HasSubstr("stock Xapian"));
}

TEST(Database, ANewerTermFormatIsRefused) {
  Collection collection({"猫"});
  collection.database.set_metadata("hanwa:term-format", "2");
  EXPECT_THAT(error_of([&] { recorded_options(collection.database); }),
              HasSubstr("use a newer hanwa"));
}

TEST(Database, AChangedDictionaryWarnsAndStillOpens) {
  const Scratch scratch;
  Options options;
  options.japanese.dictionary = build_tiny_dictionary(scratch, "tiny");
  Collection collection({"東京に"}, options);
  EXPECT_THAT(dictionary_warnings(collection.database), ::testing::IsEmpty());
  build_tiny_dictionary(scratch, "tiny", std::string(kTinyJapanese) + "猫,1,1,0,名詞,一般\n");
  EXPECT_THAT(dictionary_warnings(collection.database),
              ::testing::ElementsAre(HasSubstr("\"ja\" dictionary has changed")));
  collection.parser.set_database(collection.database);
  EXPECT_EQ(collection.find("東京"), "0");
}

TEST(Database, ShardsThatDisagreeAreRefused) {
  const Scratch scratch;
  for (const auto& [name, preset] : Cases{{"a", "default"}, {"b", "default"}, {"c", "nouns"}}) {
    Collection({"猫"}, load_config(preset), Xapian::WritableDatabase(scratch.path(name)))
        .database.close();
  }
  EXPECT_EQ(open_database(scratch.write("same", "auto a\nauto b\n")).get_doccount(), 2);
  EXPECT_THAT(error_of([&] { open_database(scratch.write("mixed", "auto a\nauto c\n")); }),
              HasSubstr("c: this shard was indexed under another"));
}

}  // namespace
}  // namespace hanwa::test
