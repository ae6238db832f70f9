// The user's commands for other formats, and the limits on any program that reads a file.
#include <hanwa/config.h>

#include <thread>

#include "readers/document_fixture.h"

namespace hanwa::test {
namespace {

using Converters = DocumentFixture;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

TEST_F(Converters, GetTheFileAsInputOrAsAnArgumentThatNoShellSees) {
  EXPECT_EQ(record("a.OLD", "abc", {{".old", {"tr", "a-z", "A-Z"}}}), R"({"text":"ABC"})");
  EXPECT_EQ(record("-a $(b); c.old", "猫", {{".old", {"cat", "{}"}}}), R"({"text":"猫"})");
  EXPECT_EQ(record("a.old", "", {{".old", {"echo", "$HOME", "*"}}}), R"({"text":"$HOME *"})");
}

TEST_F(Converters, MayPrintAPageOrALegacyEncodingAndComeBeforeAReader) {
  EXPECT_EQ(record("a.pdf", "<html><title>題</title><p>猫", {{".pdf", {"cat"}}}),
            R"({"title":"題","text":"猫"})");
  EXPECT_EQ(record("a.old", "\xBE\xC8\xB3\xE7\xC7\xCF\xBC\xBC\xBF\xE4", {{".old", {"cat"}}}),
            R"({"text":"안녕하세요"})");
}

TEST_F(Converters, AFailureIsTheFilesFault) {
  const std::vector<std::pair<std::vector<std::string>, std::string>> cases = {
      {{"sh", "-c", "echo half; echo a >&2; echo bad file >&2; exit 3"},
       "a.old: sh failed with status 3: bad file"},
      {{"sh", "-c", "kill -KILL $$"}, "sh died of signal 9"},
      {{"hanwa-no-such-program"}, "cannot run hanwa-no-such-program"},
      {{"true"}, "has no text"},
      {{"yes"}, "output limit"},
      {{}, "no command"},
  };
  for (const auto& [command, cause] : cases)
    EXPECT_THAT(refusal("a.old", "x", {{".old", command}}), HasSubstr(cause));
}

TEST_F(Converters, OneThatHangsIsKilledWithWhatItStarted) {
  const Converter hanging{".old",
                          {"sh", "-c", "exec >&- 2>&-; sleep 600 & echo $! >$0; wait", path("pid")},
                          std::chrono::seconds(1)};
  EXPECT_THAT(refusal("a.old", "x", {hanging}), HasSubstr("time limit of 1 s"));
  // Even a zombie has no program.
  const std::string program = "/proc/" + std::string(trim(read_file(path("pid")))) + "/exe";
  for (int tries = 0; tries < 1000 && std::filesystem::exists(program); ++tries)
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
  EXPECT_FALSE(std::filesystem::exists(program));
}

TEST_F(Converters, AreReadFromAConfigurationButAreNoOptions) {
  const std::string file = write(
      "site.json",
      R"({"converters": {"DOC": "antiword {}", ".x": {"command": ["./x", "a b"], "seconds": 5}}})");
  const std::vector<Converter> converters = load_converters(file);
  ASSERT_EQ(converters.size(), 2);
  EXPECT_EQ(converters[0].extension, ".doc");
  EXPECT_THAT(converters[0].command, ElementsAre("antiword", "{}"));
  EXPECT_THAT(converters[1].command, ElementsAre(path("x"), "a b"));
  EXPECT_EQ(converters[1].time_limit.count(), 5);
  EXPECT_EQ(load_config(file), Options{});

  for (const std::string bad :
       {R"(".a": [])", R"(".a": "cat | wc")", R"("*.a": "cat")", R"("": "a")", R"(".a": {})",
        R"(".a": "{}")", R"("a": "x", ".A": "y")"}) {
    EXPECT_THROW(parse_config(R"({"converters": {)" + bad + "}}"), ConfigError) << bad;
  }
}

}  // namespace
}  // namespace hanwa::test
