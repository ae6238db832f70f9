// A scratch folder with a database in it, driven through the command.
#pragma once

#include <set>

#include "support/analysis.h"
#include "support/scratch.h"
#include "text/fields.h"

namespace hanwa::test {

class CommandFixture : public ::testing::Test, protected Scratch {
 protected:
  /// Runs the command, which must succeed.
  std::string ok(const std::vector<std::string>& arguments, std::string_view input = {}) const {
    const Outcome outcome = hanwa(arguments, input);
    EXPECT_EQ(outcome.status, 0) << join(arguments, " ") << ": " << outcome.err;
    return outcome.out;
  }

  /// The ids of the hits in the database "db", best first.
  std::vector<std::string> ranked_ids(std::vector<std::string> arguments) const {
    arguments.insert(arguments.begin(), {"search", "db", "--format", "trec"});
    const std::string out = ok(arguments);
    std::vector<std::string> ids;
    for (const std::string_view line : split_lines(out)) ids.emplace_back(split_words(line).at(2));
    return ids;
  }

  /// Sorted, and between spaces.
  std::string ids(const std::string& query) const {
    const std::vector<std::string> all = ranked_ids({"--limit", "1000", "--", query});
    return join(std::multiset(all.begin(), all.end()), " ");
  }

  /// Runs a shell script in which $H is the command.
  Outcome shell(const std::string& script) const {
    return run({"env", std::string("H=") + HANWA_COMMAND, "bash", "-c", script});
  }
};

}  // namespace hanwa::test
