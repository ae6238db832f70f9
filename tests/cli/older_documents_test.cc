// A database that holds documents of release 0.1.0 beside newer ones.
#include "cli/command_fixture.h"

namespace hanwa::test {
namespace {

class OlderDocuments : public CommandFixture {
 protected:
  void SetUp() override {
    std::filesystem::copy(source_path("tests/promises/v1"), path());
    ASSERT_EQ(shell("tar xzf database.tar.gz").status, 0);
    ok({"index", "db", "-", "--format", "jsonl"},
       R"({"id": "j3", "text": "大阪城と京都で書く。"})"
       "\n"
       R"({"id": "k3", "text": "김치 찌개와 농심 라면"})");
  }
};

TEST_F(OlderDocuments, OneQueryFindsThoseOfBothReleases) {
  expect_each({{"京都", "j1 j3"},
               {"書いた", "j1 j3"},
               {"김치찌개", "k1 k3"},
               {"김치 찌개", "k1 k3"},
               {"大阪", "j3"},
               {"라면", "k3"}},
              [&](const std::string& query) { return ids(query); });
}

TEST_F(OlderDocuments, InfoCountsThemUntilTheyAreIndexedAgain) {
  EXPECT_THAT(ok({"info", "db"}), HasSubstr("indexed by an older release: 4 of 6 documents"));
  ok({"delete", "db", "k2"});
  EXPECT_THAT(ok({"info", "db"}), HasSubstr("3 of 5 documents"));
  ok({"reindex", "db"});
  EXPECT_THAT(ok({"info", "db"}), Not(HasSubstr("older release")));
}

using OlderCuts = CommandFixture;

TEST_F(OlderCuts, AWordTypedAsItStandsInADocumentFindsIt) {
  std::filesystem::copy(source_path("tests/promises/v1-cuts"), path());
  ASSERT_EQ(shell("tar xzf database.tar.gz").status, 0);
  ok({"index", "db", "-", "--format", "jsonl"},
     R"({"id": "new1", "text": "長崎の社⻑"}
{"id": "new2", "text": "崎の社の口"})");
  expect_each({{"⻑崎", "new1 old1"},
               {"長崎", "new1"},
               {"社⻑", "new1 old2"},
               {"\"社⻑がＰＣの前\"", "old2"},
               {"⻄口 ⺠主主義", "old3"},
               {"行く -⻑崎", ""},
               {"⻑崎 NEAR 行く", "old1"},
               {"공모가", "old4 old5"}},
              [&](const std::string& query) { return ids(query); });
  EXPECT_THAT(ranked_ids({"--any", "⻑崎"}), ::testing::UnorderedElementsAre("new1", "old1"));
}

}  // namespace
}  // namespace hanwa::test
