// The flags of `hanwa search` that came with `Searcher`, on a database of version 1.
#include "cli/command_fixture.h"

namespace hanwa::test {
namespace {

using SearchFlagPromises = CommandFixture;

TEST_F(SearchFlagPromises, FacetsWeightsAndSortingNeedNoReindex) {
  ASSERT_EQ(run({"tar", "xzf", source_path("tests/promises/v1/database.tar.gz")}).status, 0);
  const std::string out =
      ok({"search", "db", "スカイツリー", "--format", "json", "--facet", "brand", "-F", "lang",
          "--weight", "title=2", "-w", "text=1", "--sort", "price", "--sort=-date"});
  EXPECT_THAT(out, HasSubstr(R"({"total":1,"hits":[{"id":"j2",)"));
  EXPECT_THAT(out, ::testing::ContainsRegex(R"("facets":\{"brand":\{"[A-Za-z]{4}":1\})"));
}

}  // namespace
}  // namespace hanwa::test
