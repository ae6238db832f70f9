// Any configuration survives being recorded in a database.
#include <hanwa/config.h>
#include <hanwa/database.h>

#include "support/analysis.h"
#include "support/collection.h"
#include "support/texts.h"
#include "text/fields.h"

namespace hanwa::test {
namespace {

std::optional<Options> after_recording(const Options& options) {
  Xapian::WritableDatabase database = memory_database();
  record_options(database, options);
  return recorded_options(database);
}

/// An object with some of `members`, each of which lists its values between bars.
std::string random_object(Random& random, Cases members) {
  std::vector<std::string> chosen;
  while (!members.empty()) {
    std::swap(members[random.below(members.size())], members.back());
    if (random.below(3) == 0)
      chosen.push_back('"' + members.back().first +
                       "\": " + random.text_of(members.back().second, 1));
    members.pop_back();
  }
  return '{' + join(chosen, ", ") + '}';
}

std::string random_configuration(Random& random) {
  Cases fields;
  for (const char* name : {"title", "text", "date", "size", "url", "price", "상표", "id"}) {
    const std::string field =
        random_object(random, {{"type", R"("text"|"filter"|"number"|"date"|"id")"},
                               {"prefix", R"("S"|"U"|"XP"|"")"},
                               {"weight", "0|1|1000"},
                               {"sortable", "true|false"},
                               {"slot", "0|2|5|10|11"}});
    fields.emplace_back(name, "null" + repeated('|' + field, 3));
  }
  const auto language = [&] {
    return random_object(random, {{"keep", R"([]|["noun"])"},
                                  {"drop", R"([]|["particle"])"},
                                  {"dropped", R"("omit")"},
                                  {"emit", R"(["nouns"]|["surfaces", "bigrams"])"},
                                  {"stop_words", R"([]|["a\"b", ""])"},
                                  {"runner_up_margin", "1|20000"}});
  };
  return random_object(random, {{"preset", R"("nouns"|"recall")"},
                                {"language", R"("ko"|"ja")"},
                                {"normalize",
                                 random_object(random, {{"width", "false"}, {"numbers", "false"}})},
                                {"ko", language()},
                                {"ja", language()},
                                {"synonyms", R"(["a, b"]|["a\\,b => c"])"}})
      .insert(1, "\"fields\": " + random_object(random, fields) + ',');
}

TEST(RecordedConfiguration, EqualsAnyThatAUserMayWrite) {
  Random random(18);
  int valid_count = 0;
  for (int i = 0; i < 400; ++i) {
    const std::string json = random_configuration(random);
    Options options;
    try {
      options = parse_config(json);
    } catch (const ConfigError&) {
      continue;
    }
    ++valid_count;
    EXPECT_EQ(after_recording(options), options) << json;
    EXPECT_EQ(parse_config(to_json(options)), options) << json;
  }
  EXPECT_GT(valid_count, 200);
}

TEST(RecordedConfiguration, LetsAFieldTakeTheSlotThatAnotherGaveUp) {
  const Options options = parse_config(R"({"fields":{"size":{"slot":5},"date":{"slot":2}}})");
  Collection collection({"김밥"}, options);
  EXPECT_EQ(recorded_options(collection.database), options);
  EXPECT_EQ(collection.find("김밥"), "0");
}

TEST(RecordedConfiguration, EqualsWhatOnlyAProgramCanMake) {
  Options options;
  std::ranges::reverse(options.fields);
  options.fields.push_back({"rank", Field::Type::number, "q", 5000, {}});
  options.korean.runner_up_margin = 30000;
  options.japanese.emit = {false, false, false, false, false};
  options.synonyms = {{{"a"}, {}}};
  EXPECT_EQ(after_recording(options), options);
}

TEST(RecordedConfiguration, OutlivesAGeneratorThatOnlyAddsDocuments) {
  const Options options =
      parse_config(R"({"language": "ko", "synonyms": ["a, b"], "ko": {"jamo_prefixes": true}})");
  Collection collection({"김밥"}, options);
  TermGenerator generator;
  generator.set_database(collection.database);
  EXPECT_EQ(recorded_options(collection.database), options);
  generator.index_text("學校");
  collection.database.add_document(generator.get_document());
  EXPECT_EQ(collection.find("학교"), "1");

  const Options other = parse_config(R"({"synonyms": ["c, d"]})");
  TermGenerator(other).set_database(collection.database);
  EXPECT_EQ(recorded_options(collection.database).value_or(Options{}).synonyms, other.synonyms);
}

}  // namespace
}  // namespace hanwa::test
