// The library's Searcher: totals, facets, order, and following a writer.
#include <hanwa/config.h>
#include <hanwa/indexer.h>
#include <hanwa/searcher.h>

#include <future>
#include <span>

#include "cli/command_fixture.h"
#include "support/texts.h"

namespace hanwa::test {
namespace {

using Counts = std::map<std::string, std::size_t>;

class Searching : public CommandFixture {
 protected:
  void add(const std::vector<std::string>& records, unsigned shards = 0) const {
    Indexer indexer(path("db"), parse_config(R"({"fields": {"price": {"type": "number"},
                        "brand": {"type": "filter", "prefix": "XB", "sortable": true},
                        "branch": {"type": "filter", "prefix": "XBR"}}})"),
                    {.shards = shards});
    for (const std::string& json : records) indexer.add(Record::from_json(json));
    indexer.commit();
  }

  void add_shop() const {
    add({R"({"id": 1, "title": "라면", "text": "매운 국물", "brand": "농심", "price": 950})",
         R"({"id": 2, "title": "국물", "text": "순한 라면", "brand": "Acme", "price": 950})",
         R"({"id": 3, "text": "컵 라면 하나", "brand": ["농심", "ACME"], "price": 1200, "branch": "x"})",
         R"({"id": 4, "text": "김밥", "brand": "농심", "price": 3000})"});
  }

  std::string order_of(const std::string& query, const SearchSettings& settings) const {
    std::vector<std::string> found;
    for (const SearchHit& hit : Searcher(path("db")).search(query, settings).hits)
      found.push_back(hit.id);
    return join(found, " ");
  }
};

TEST_F(Searching, APageComesWithItsTotalAndFacets) {
  add_shop();
  Searcher searcher(path("db"));
  const Results results = searcher.search("라면", {.limit = 1, .facets = {"brand"}});
  EXPECT_EQ(results.total, 3);
  EXPECT_EQ(results.facets.at("brand"), (Counts{{"농심", 2}, {"Acme", 2}}));
  EXPECT_EQ(results.hits.at(0).record.values("price"), std::vector<std::string>{"950"});
  EXPECT_EQ(searcher.search("김밥").hits.at(0).snippet.to_html(), "<mark>김밥</mark>");
  EXPECT_EQ(searcher.search("", {.facets = {"brand"}}).facets.at("brand").at("농심"), 3);
  EXPECT_EQ(searcher.search("라면", {.offset = 99, .filters = {"price:..1000"}}).total, 2);
}

TEST_F(Searching, TotalsFacetsAndOrderEqualThoseCountedByHand) {
  Random random(19);
  std::vector<std::string> records;
  std::map<std::string, Counts> brands_by_word;
  std::map<std::string, std::set<std::tuple<std::string, int, std::string>>> order_by_word;
  for (int i = 0; i < 200; ++i) {
    const std::string id = std::to_string(i);
    const std::string word = random.below(40) == 0 ? "rare" : random.text_of("김밥|寿司", 1);
    const std::string brand = 'b' + std::to_string(random.below(12));
    const int price = 7 * i % 200;
    records.push_back(join(
        std::array<std::string, 9>{R"({"id": )", id, R"(, "text": ")", word, R"(", "brand": ")",
                                   brand, R"(", "price": )", std::to_string(price), "}"},
        ""));
    ++brands_by_word[word][brand];
    order_by_word[word].emplace(brand, -price, id);
  }
  add(records, 3);
  Searcher searcher(path("db"));
  for (const auto& [word, order] : order_by_word) {
    std::vector<std::string> expected;
    for (const auto& [brand, price, id] : order) expected.push_back(id);
    EXPECT_EQ(searcher.search(word, {.limit = 1}).total, order.size());
    EXPECT_EQ(searcher.search(word, {.facets = {"brand"}}).facets.at("brand"),
              brands_by_word[word]);
    SearchSettings settings{.limit = 999, .sort = {"brand", "-price"}};
    EXPECT_EQ(order_of(word, settings), join(expected, " "));
    settings.weights = {{"text", 2}};
    settings.offset = 1;
    EXPECT_EQ(order_of(word, settings), join(std::span(expected).subspan(1), " "));
  }
}

TEST_F(Searching, FieldWeightsChangeTheOrderWithoutAReindex) {
  add_shop();
  const std::vector<std::string> filters = {"price:..1000"};
  EXPECT_EQ(order_of("라면", {.filters = filters}), "1 2");
  EXPECT_EQ(order_of("라면", {.filters = filters, .weights = {{"title", 0.5}}}), "2 1");
  EXPECT_EQ(order_of("라면", {.filters = filters, .weights = {{"text", 20}}}), "2 1");
  EXPECT_EQ(order_of("국물", {.weights = {{"title", 2}}}), "2 1");
  EXPECT_EQ(order_of("국물", {.weights = {{"title", 0}}}), "1 2");
}

TEST_F(Searching, AFieldThatCannotBeUsedIsNamed) {
  add_shop();
  const auto error_with = [&](const SearchSettings& settings) {
    return error_of([&] { order_of("라면", settings); });
  };
  EXPECT_THAT(error_with({.facets = {"brnd"}}), HasSubstr("did you mean \"brand\""));
  EXPECT_THAT(error_with({.sort = {"title"}}), HasSubstr("sortable field \"title\""));
  EXPECT_THAT(error_with({.weights = {{"price", 1}}}), HasSubstr("text field \"price\""));
  EXPECT_THAT(error_with({.weights = {{"title", -1}}}), HasSubstr("from 0 up"));
  EXPECT_THAT(error_with({.filters = {"price:x"}}), HasSubstr("must be a number"));
}

TEST_F(Searching, EachSearchSeesTheLastCommitAndTheLastConfiguration) {
  add_shop();
  Searcher searcher(path("db"));
  for (std::size_t count = 1; count < 5; ++count) {
    EXPECT_EQ(searcher.search("김밥").total, count);
    add({R"({"text": "김밥", "id": "new)" + std::to_string(count) + "\"}"});
  }
  Indexer::reindex(path("db"), parse_config(R"({"synonyms": ["우동, 김밥"]})"), {.shards = 2});
  EXPECT_EQ(searcher.search("우동").total, 5);
}

TEST_F(Searching, AWriterNeverMakesASearchFail) {
  add_shop();
  std::future<void> writer = std::async(std::launch::async, [&] {
    Indexer indexer(path("db"));
    for (int i = 0; i < 40; ++i) {
      indexer.add(Record::from_json(R"({"text": "라면", "id": "new)" + std::to_string(i) + "\"}"));
      indexer.commit();
    }
  });
  Searcher searcher(path("db"));
  for (std::size_t last = 0;
       writer.wait_for(std::chrono::seconds(0)) != std::future_status::ready;) {
    const std::size_t total = searcher.search("라면", {.facets = {"brand"}}).total;
    EXPECT_GE(total, std::exchange(last, total));
  }
  writer.get();
  EXPECT_EQ(searcher.search("라면").total, 43);
}

TEST_F(Searching, TheCommandPrintsOneObject) {
  add_shop();
  EXPECT_THAT(ok({"search", "db", "라면", "--format", "json", "--facet", "branch", "--facet",
                  "brand", "--sort=-price", "--sort", "brand", "--limit", "2"}),
              ::testing::MatchesRegex(
                  R"(\{"total":3,"hits":\[\{"id":"3","rank":1,.*\{"id":"2","rank":2,.*\],)"
                  R"("facets":\{"branch":\{"x":1\},"brand":\{"Acme":2,"농심":2\}\}.*)"));
  EXPECT_THAT(ok({"search", "db", "", "-F", "brand"}), HasSubstr("brand: 농심 (3), Acme (2)\n"));
  EXPECT_EQ(ranked_ids({"국물", "--weight", "title=0"}).at(0), "1");
  EXPECT_EQ(hanwa({"search", "db", "라면", "--facet", "nothing"}).status, 2);
}

}  // namespace
}  // namespace hanwa::test
