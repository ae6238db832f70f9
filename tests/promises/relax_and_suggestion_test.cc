// Relaxed queries and suggestions, in the command and the library, on a database of version 1.
#include <hanwa/searcher.h>

#include "cli/command_fixture.h"

namespace hanwa::test {
namespace {

class NoHitPromises : public CommandFixture {
 protected:
  void SetUp() override {
    ASSERT_EQ(run({"tar", "xzf", source_path("tests/promises/v1/database.tar.gz")}).status, 0);
  }
};

TEST_F(NoHitPromises, TheCommandRelaxesAndSuggests) {
  for (const char* flag : {"--relax", "-r"}) {
    const std::string out = ok({"search", "db", "スカイツリー 潜水艦", flag, "--format", "json"});
    EXPECT_THAT(out, HasSubstr(R"({"total":1,"hits":[{"id":"j2",)"));
    EXPECT_THAT(out, HasSubstr(R"("relaxed":true,"suggestion":null)"));
  }
  EXPECT_THAT(ok({"search", "db", "スカイヅリー", "--format", "json"}),
              HasSubstr(R"("relaxed":false,"suggestion":"スカイツリー")"));
}

TEST_F(NoHitPromises, TheLibraryRelaxesAndSuggests) {
  Searcher searcher(path("db"));
  SearchSettings settings;
  settings.relax = true;
  EXPECT_TRUE(searcher.search("スカイツリー 潜水艦", settings).relaxed);
  const std::optional<std::string> suggestion = searcher.search("スカイヅリー").suggestion;
  EXPECT_EQ(suggestion, "スカイツリー");
  settings.suggest = false;
  EXPECT_EQ(searcher.search("スカイヅリー", settings).suggestion, std::nullopt);
}

}  // namespace
}  // namespace hanwa::test
