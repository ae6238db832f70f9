// `hanwa recoll`, spoken to as Recoll does.
#include "cli/command_fixture.h"
#include "query/recoll_words.h"

namespace hanwa::test {
namespace {

using Recoll = CommandFixture;

std::string recoll_field(const std::string& name, const std::string& value) {
  return name + ": " + std::to_string(value.size()) + '\n' + value;
}

TEST_F(Recoll, GetsAnAnswerToEachRequest) {
  const std::string requests = recoll_field("tagger", "Okt") +
                               recoll_field("data", "학교에  NEWPPPAGE 먹었다 ") + '\n' +
                               recoll_field("data", "") + '\n';
  EXPECT_EQ(ok({"recoll"}, requests),
            recoll_field("text", "학교\tNEWPPPAGE\t먹었다") + "\ntext: 0\n\n");
}

TEST_F(Recoll, IsToldOfAFailure) {
  EXPECT_THAT(ok({"recoll"}, recoll_field("tagger", "Okt") + '\n'),
              HasSubstr(recoll_field("cmdtalkstatus", "1")));
}

TEST_F(Recoll, MustKeepToTheProtocol) {
  for (const auto& [input, cause] : Cases{{"hello\n", "expected a field"},
                                          {"data: -1\n", "expected a field"},
                                          {"data: 99\n학교", "in the middle"}}) {
    const Outcome outcome = hanwa({"recoll"}, input);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
}

TEST(RecollWords, AreOneForEachEojeolAndThenTheRest) {
  using enum query::RecollWords::Purpose;
  query::RecollWords for_search({}, searching);
  query::RecollWords for_index({}, indexing);
  expect_each({{"생명보험을 들었다", "생명보험 들었다"},
               {"사람이 이를 닦는다", "사람 이를 닦는다"},
               {"", ""}},
              [&](const std::string& text) { return join(for_search.of(text), " "); });
  expect_each(
      {{"학교에", "학교"}, {"밥을 먹었다 NEWPPPAGE ", "밥 먹었다 NEWPPPAGE 먹다 밥을 먹었다"}},
      [&](const std::string& text) { return join(for_index.of(text), " "); });
}

}  // namespace
}  // namespace hanwa::test
