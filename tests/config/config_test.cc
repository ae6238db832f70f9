// The JSON configuration and its schema.
#include <hanwa/config.h>
#include <rapidjson/schema.h>

#include "support/analysis.h"
#include "support/scratch.h"

namespace hanwa::test {
namespace {

bool fits_schema(const std::string& json) {
  constexpr unsigned kFlags = rapidjson::kParseCommentsFlag | rapidjson::kParseTrailingCommasFlag;
  rapidjson::Document schema_text;
  schema_text.Parse(read_file(source_path("config/schema.json")).c_str());
  const rapidjson::SchemaDocument schema(schema_text);
  rapidjson::SchemaValidator validator(schema);
  rapidjson::Document document;
  return !document.Parse<kFlags>(json.c_str()).HasParseError() && document.Accept(validator);
}

constexpr const char* kEverySetting = R"({
  // A comment, /* another */ and trailing commas.
  "version": 1, "preset": "recall", "language": "ko",
  "normalize": {"width": false,},
  "ko": {"keep": ["N*"], "drop": ["NP",], "dropped": "omit", "stop_words": ["것"],
         "user_words": ["뮬라온 NNP", {"surface": "세종시", "parts": ["세종", "시"]}]},
  "ja": {"emit": ["surfaces"], "runner_up_margin": 5},
  "synonyms": ["a, b", {"from": ["c"], "to": ["d"]}],
  "converters": {".a": "a {}", ".b": ["b"], ".c": {"command": ["c"], "seconds": 5}},
})";

TEST(Config, TheDefaultPresetIsTheDefaultOptions) {
  EXPECT_EQ(load_config("default"), Options{});
  EXPECT_EQ(parse_config("{}"), Options{});
}

TEST(Config, SettingsOverrideTheirPresetAndSurviveARoundTrip) {
  const Options options = parse_config(kEverySetting);
  EXPECT_EQ(options.language, Language::korean);
  EXPECT_FALSE(options.normalize.width);
  EXPECT_TRUE(options.korean.jamo_prefixes);
  EXPECT_EQ(options.korean.user_words,
            (std::vector<UserWord>{{"뮬라온", "NNP"}, {"세종시", "", "", "", {"세종", "시"}}}));
  EXPECT_EQ(options.japanese.runner_up_margin, 5);
  EXPECT_EQ(parse_config(to_json(options)), options);
}

TEST(Config, AFaultIsNamedWithItsLineAndTheNearestName) {
  expect_each(
      {{"{\n\"languag\": \"ko\"}",
        R"(configuration:2: unknown key "languag"; did you mean "language"?)"},
       {"{\"ko\": {\"drop\": [\n\"J*\",\n\"NNGG\"]}}",
        R"(configuration:3: unknown part of speech "NNGG"; did you mean "NNG"?)"},
       {R"({"ja": {"keep": ["名詞,固有名刺"]}})",
        R"(configuration:1: unknown part of speech "名詞,固有名刺"; did you mean "名詞,固有名詞"?)"},
       {R"({"ja": {"keep": ["nouns"]}})",
        R"(configuration:1: unknown part of speech "nouns"; did you mean "noun"?)"},
       {R"({"ja": {"emit": ["reading"]}})",
        R"(configuration:1: unknown value "reading"; did you mean "readings"?)"},
       {"{\"normalize\": {\n\"width\": 1}}", R"(configuration:2: "width" must be true or false)"},
       {"{\"ko\": {},\n\"ko\": {}}", R"(configuration:2: "ko" is given twice)"},
       {"{\n\n\"ko\" {}}",
        "configuration:3: not valid JSON: Missing a colon after a name of object member."},
       {R"({"version": 2})",
        "configuration:1: this configuration is for a newer hanwa; this one reads version 1"}},
      [](const std::string& json) { return error_of([&] { parse_config(json); }); });
  EXPECT_THAT(error_of([] { load_config("noun"); }), HasSubstr(R"(did you mean "nouns"?)"));
  EXPECT_THAT(error_of([] { parse_config(std::string(1000000, '[')); }),
              HasSubstr("not valid JSON"));
}

TEST(Config, TheSchemaAgreesWithTheReader) {
  EXPECT_TRUE(fits_schema(kEverySetting));
  EXPECT_TRUE(fits_schema(to_json(parse_config(kEverySetting))));
  for (const auto& preset : std::filesystem::directory_iterator(source_path("config/presets"))) {
    EXPECT_TRUE(fits_schema(read_file(preset.path()))) << preset;
  }
  for (const std::string json : {R"({"ko": {"kep": []}})", R"({"ja": {"jamo_prefixes": true}})",
                                 R"({"language": "zh"})", R"({"ja": {"emit": []}})"}) {
    EXPECT_FALSE(fits_schema(json)) << json;
    EXPECT_THROW(parse_config(json), ConfigError);
  }
}

}  // namespace
}  // namespace hanwa::test
