// A database of the first release takes documents that have more terms, and one query finds both.
#include "cli/command_fixture.h"
#include "text/fields.h"

namespace hanwa::test {
namespace {

using MixedReleases = CommandFixture;

TEST_F(MixedReleases, NumbersAreFoundInOldDocumentsAsBeforeAndInNewOnesExactly) {
  std::filesystem::copy(source_path("tests/promises/v1-numbers"), path());
  ASSERT_EQ(shell("tar xzf database.tar.gz").status, 0);
  ok({"index", "db", "-", "--format", "jsonl"},
     R"({"id": "new1", "text": "果汁100%の飲み物と七五三の写真"}
{"id": "new2", "text": "会費は100円と753円、定員は一〇〇〇"}
{"id": "new3", "text": "가죽 미니백 판매, GX3070, 2만3천 원"})");
  const auto sorted_ids = [&](const std::string& query) {
    const std::string found = ids(query);
    std::vector<std::string_view> words = split_words(found);
    std::ranges::sort(words);
    return join(words, " ");
  };
  expect_each({{"100%", "new1 old1 old2 old3"},  // The old ones do not say which has the sign.
               {"果汁100%", "new1 old1"},
               {"七五三", "new1 old1"},
               {"一〇〇〇", "new2 old2"},
               {"미니백", "new3 old3"},
               {"GX3070", "new3 old3"},
               {"23000원", "new3 old3"},
               {"\"漢（かん）字（じ）\"", "old4"}},
              sorted_ids);
}

}  // namespace
}  // namespace hanwa::test
