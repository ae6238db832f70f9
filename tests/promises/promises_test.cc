// What every release must keep: the files in v1/ are never made again, and flags are only added.
#include "cli/command_fixture.h"

namespace hanwa::test {
namespace {

class Promises : public CommandFixture {
 protected:
  void SetUp() override {
    std::filesystem::copy(source_path("tests/promises/v1"), path());
    ASSERT_EQ(shell("tar xzf database.tar.gz && gunzip *.dict.gz").status, 0);
  }

  void expect_all_of_version_1() const {
    expect_each({{"먹다", "k1"},
                 {"킹받다", "k2"},
                 {"랩톱", "k2"},
                 {"書く", "j1"},
                 {"\"手紙を\"", "j1"},
                 {"スカイツリー", "j2"},
                 {"title:일기", "k1"},
                 {"brand:acme", "j2"},
                 {"price:100..", "j2"},
                 {"date:2024..2024", "k1"},
                 {"id:j1", "j1"}},
                [&](const std::string& query) { return ids(query); });
    EXPECT_THAT(ok({"search", "db", "먹다", "--format", "jsonl"}),
                HasSubstr("어제 김치찌개를 먹었다."));
  }
};

TEST_F(Promises, ADatabaseOfVersion1IsSearchedAddedToAndRebuilt) {
  expect_all_of_version_1();
  ok({"index", "db", "-", "--format", "jsonl"}, R"({"id": "new", "text": "고양이"})");
  EXPECT_EQ(ids("고양이"), "new");
  ok({"reindex", "db"});
  expect_all_of_version_1();
}

TEST_F(Promises, AConfigurationAndUserDictionariesOfVersion1Load) {
  std::filesystem::remove_all(path("db"));
  ok({"index", "db", "documents.jsonl", "--config", "config.json"});
  expect_all_of_version_1();
}

TEST_F(Promises, ATrainedDictionaryOfVersion1Loads) {
  Options options;
  options.japanese.dictionary = path("trained.dict");
  EXPECT_EQ(bases_of("くるまでまった", options), "くるま で まつ た");
}

TEST_F(Promises, ACompiledKoreanDictionaryOfVersion1Loads) {
  Options options;
  options.korean.dictionary = path("tiny-ko.dict");
  EXPECT_EQ(bases_of("추운 날은", options), "춥다 ㄴ 날 은");
  EXPECT_THAT(ok({"dict", "info", "tiny-ko.dict"}), HasSubstr("fingerprint: 6c4a748c794f9e48"));
}

TEST_F(Promises, EachFlagIsKeptAndIsInTheManPage) {
  std::string man_page = read_file(source_path("docs/hanwa.1"));
  std::erase(man_page, '\\');
  for (const auto& [command, flags] :
       Cases{{"index", "lang config encoding format prune threads shards"},
             {"search", "queries any partial filter sort offset limit format"},
             {"analyze", "lang config encoding format raw all nbest candidates"},
             {"explain", "any partial filter"},
             {"info", ""},
             {"delete", ""},
             {"reindex", "lang config encoding threads shards"},
             {"dict build", "lang licence verbs"},
             {"dict train", "licence encoding"},
             {"dict check", "lang config encoding synonyms"},
             {"dict info", "lang config encoding licence"}}) {
    const std::string listed =
        shell("$H " + command + R"( --help | sed -n 's/^  --\([a-z]*\).*/\1/p')").out;
    EXPECT_EQ(join(split_lines(listed), " "), flags) << command;
    EXPECT_THAT(man_page, HasSubstr("hanwa " + command));
    for (const std::string_view flag : split_words(flags))
      EXPECT_THAT(man_page, HasSubstr("--" + std::string(flag)));
  }
}

}  // namespace
}  // namespace hanwa::test
