// What is read of a query's description and serialised form is what the query was given.
#include "query/parameters.h"

#include <gtest/gtest.h>

#include <cmath>
#include <random>
#include <vector>

namespace hanwa::query {
namespace {

using Xapian::Query;

TEST(QueryParameters, ATermIsReadWhateverItsLengthCountAndPosition) {
  for (std::size_t size = 1; size < 40; ++size) {
    const std::string term = std::string(size - 1, '\xEA') + '\0';
    for (const Query& query : {Query(term), Query(term, 2), Query(term, 1, 7), Query(term, 0)})
      EXPECT_EQ(term_of(query), term);
  }
}

TEST(QueryParameters, AWindowIsReadWhateverItsSizeAndTheCountOfTerms) {
  for (const Query::op op : {Query::OP_PHRASE, Query::OP_NEAR}) {
    for (const std::size_t count : {2, 7, 8, 20}) {
      const std::vector<std::string> terms(count, "東京");
      for (const Xapian::termcount window : {20, 127, 128, 255, 70000})
        EXPECT_EQ(window_of(Query(op, terms.begin(), terms.end(), window)), window);
    }
  }
}

TEST(QueryParameters, AFactorIsReadExactly) {
  std::mt19937 random(3);
  std::vector<double> factors = {0, 0.05, 0.375, 2, 256, 70000.5};
  for (int i = 0; i < 200; ++i)
    factors.push_back(std::exp(std::uniform_real_distribution(-20.0, 20.0)(random)));
  for (const double factor : factors) EXPECT_EQ(factor_of(factor * (0.25 * Query("a"))), factor);
  EXPECT_EQ(factor_of(1e-30 * Query("a")).value_or(1e-30), 1e-30);
}

TEST(QueryParameters, AQueryThatCannotBeSerialisedHasAnIdentityToo) {
  struct Source : Xapian::FixedWeightPostingSource {
    Source() : FixedWeightPostingSource(1) {}
    std::string serialise() const override { throw Xapian::UnimplementedError("no such form"); }
  } source;
  const Query query(&source);
  EXPECT_EQ(identity_of(query | Query("a")), identity_of(query | Query("a")));
  EXPECT_NE(identity_of(query | Query("a")), identity_of(query | Query("b")));
}

}  // namespace
}  // namespace hanwa::query
