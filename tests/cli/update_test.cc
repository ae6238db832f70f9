// Updates, faults, threads and shards.
#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>
#include <xapian.h>

#include <future>

#include "cli/command_fixture.h"
#include "index/writer_lock.h"
#include "support/texts.h"

namespace hanwa::test {
namespace {

using ::testing::MatchesRegex;

std::string row(const std::string& id, const std::string& text) {
  return R"({"id": ")" + id + R"(", "text": ")" + text + "\"}\n";
}

class Updates : public CommandFixture {
 protected:
  /// Each has the word "every". `padding` bytes that are not indexed make commits come sooner.
  void write_many(const std::string& name, std::size_t count, std::size_t padding = 0) const {
    Random random(16);
    std::string lines;
    for (std::size_t i = 0; i < count; ++i) {
      lines += R"({"id": )" + std::to_string(i) + R"(, "text": "every w)" +
               std::to_string(random.below(50)) + ' ' + random.scraps("", 2 + i % 7) +
               R"(", "pad": ")" + std::string(padding, 'x') + "\"}\n";
    }
    write(name, lines);
  }

  std::size_t document_count() const {
    const std::string info = ok({"info", "db"});
    return static_cast<std::size_t>(
        parse_int(split_words(split_lines(info).at(0)).at(1)).value_or(-1));
  }

  void expect_sound() const { EXPECT_EQ(run({"xapian-check", "db"}).status, 0); }

  /// Each hit's id and score, in an order that ties do not affect.
  std::string scores_in(const std::string& database) const {
    write("queries.jsonl", row("1", "先生 OR 学교 OR 食べる OR \\\"手紙を\\\"") +
                               row("2", "w1* 시장") + row("3", "自動車 OR 鉄道博物館 OR 신용카드") +
                               row("4", "w2*"));
    std::set<std::string> hits;
    for (const std::string reading : {"--limit=999", "--any"}) {
      const std::string out =
          ok({"search", database, "--queries", "queries.jsonl", "--format", "trec", reading});
      for (const std::string_view line : split_lines(out)) {
        const std::vector<std::string_view> words = split_words(line);
        hits.insert(join(std::array{words[0], words[reading == "--any" ? 3 : 2], words[4]}, " "));
      }
    }
    EXPECT_GT(hits.size(), 100);
    return join(hits, "\n");
  }
};

using Faults = Updates;
using Threads = Updates;
using Remote = Updates;

TEST_F(Updates, IndexingAgainReplacesByIdAndSkipsUnchangedFiles) {
  write("in/a.jsonl", row("1", "猫") + row("2", "猫") + row("1", "鳥"));
  write("in/b.jsonl", "{\"text\": \"犬\"}\n{\"text\": \"犬\"}\n");
  ok({"index", "db", "in"});
  EXPECT_EQ(ids("猫 OR 鳥 OR 犬"), "1 2 in/b.jsonl:1 in/b.jsonl:2");
  EXPECT_EQ(ids("鳥"), "1");

  // A file of the same size and time is not read, even though it has changed.
  const auto time = std::filesystem::last_write_time(path("in/a.jsonl"));
  std::filesystem::last_write_time(
      write("in/a.jsonl", row("1", "馬") + row("2", "馬") + row("1", "馬")), time);
  write("in/b.jsonl", "{\"text\": \"犬\"}\n");
  ok({"index", "db", "in"});
  EXPECT_EQ(ids("馬 OR 犬"), "in/b.jsonl:1");

  write("in/a.jsonl", row("2", "馬"));
  ok({"index", "db", "in"});
  EXPECT_EQ(ids("猫 OR 鳥 OR 馬"), "1 2");
  write("elsewhere.txt", "馬");
  ok({"index", "db", "elsewhere.txt"});
  shell("rm in/b.jsonl elsewhere.txt");
  ok({"index", "db", "in", "--prune"});
  EXPECT_EQ(ids("鳥 OR 馬 OR 犬"), "2 elsewhere.txt");
}

TEST_F(Updates, DeleteRemovesByIdAndIndexingBringsItBack) {
  write("a.jsonl", row("1", "猫") + row("2", "猫") + row("3", "猫"));
  ok({"index", "db", "a.jsonl", "--shards", "2"});
  const Outcome outcome = hanwa({"delete", "db", "1", "3", "9"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.err, "hanwa: no document has the id \"9\"\n");
  EXPECT_EQ(ids("猫"), "2");
  ok({"index", "db", "a.jsonl"});
  EXPECT_EQ(ids("猫"), "1 2 3");
}

TEST_F(Updates, ReindexAppliesANewConfigurationToTheStoredFields) {
  write("a.jsonl", R"({"text": "スマホを買う", "price": 5, "shop": "x"})");
  ok({"index", "db", "a.jsonl"});
  write("odd.json", R"({"fields": {"shop": {"type": "number"}}})");
  const Outcome odd = hanwa({"reindex", "db", "--config", "odd.json"});
  EXPECT_EQ(odd.status, 1);
  EXPECT_THAT(odd.err, HasSubstr("a.jsonl:1: \"shop\" must be a number"));
  write("bad.json", R"({"fields": {"text": null}})");
  EXPECT_THAT(hanwa({"reindex", "db", "--config", "bad.json"}).err,
              HasSubstr("the database is unchanged"));
  write("new.json",
        R"({"ja": {"user_words": ["スマホ base=携帯"]}, "fields": {"price": {"type": "number"}}})");
  ok({"reindex", "db", "--config", "new.json", "--shards", "3"});
  EXPECT_EQ(ids("携帯 price:1..9"), "a.jsonl:1");
  shell("rm a.jsonl");
  ok({"index", "db", "a.jsonl", "--prune"});
  EXPECT_EQ(document_count(), 0);
}

TEST_F(Updates, ReindexForgetsTheLanguageOfARunButNotThatOfARecord) {
  ok({"index", "db", "-"}, R"({"id": "own", "lang": "ja", "text": "學校"})");
  ok({"index", "db", "-", "--lang", "ja"}, row("run", "學校"));
  EXPECT_EQ(ids("학교"), "");  // Japanese has no such reading.
  ok({"reindex", "db"});
  EXPECT_EQ(ids("학교"), "run");
}

TEST_F(Updates, ShortAndLongRecordsAreStoredWholeAndLongOnesCompressed) {
  const std::string text = repeated("같은 문장이 되풀이된다. ", 100);
  write("a.jsonl", row("short", text.substr(0, text.size() / 20)) + row("long", text) +
                       row("second long", "또 " + text) + row("second short", "끝") +
                       row("third long", text + "끝"));
  ok({"index", "db", "a.jsonl"});
  expect_sound();
  const Xapian::Database database(path("db"));
  EXPECT_THAT(database.get_document(1).get_data(), HasSubstr(text.substr(0, text.size() / 20)));
  for (const Xapian::docid number : {2, 3, 5})
    EXPECT_THAT(database.get_document(number).get_data(), HasSubstr(text));
  EXPECT_THAT(read_file(path("db/docdata.glass")),
              Not(HasSubstr(text.substr(0, text.size() / 10))));
}

TEST_F(Faults, AfterAKillAtAnyMomentTheSameCommandFinishes) {
  write_many("a.jsonl", 1500, 9000);
  std::size_t committed = 0;
  for (const std::string delay : {"0.01", "0.03", "0.1", "0.2", "0.3", "0.45"}) {
    shell("$H index db a.jsonl & sleep " + delay + "; kill -9 $!; wait");
    if (!std::filesystem::exists(path("db"))) continue;
    expect_sound();
    const std::size_t count = document_count();
    EXPECT_GE(count, std::exchange(committed, count));
  }
  ok({"index", "db", "a.jsonl"});
  EXPECT_EQ(document_count(), 1500);
  expect_sound();
}

TEST_F(Faults, CtrlCCommitsWhatWasRead) {
  write_many("a.jsonl", 2000);
  // The pipe holds 64 KiB, so once `cat` is done most of the file has been read.
  const Outcome outcome = shell(
      "set -m; mkfifo pipe; $H index db - <pipe & exec 3>pipe; cat a.jsonl >&3; kill -INT $!; echo "
      "'{}' >&3; wait $!");
  EXPECT_EQ(outcome.status, 130) << outcome.err;
  expect_sound();
  EXPECT_GT(document_count(), 500);
  ok({"index", "db", "a.jsonl"});
  EXPECT_EQ(document_count(), 2000);
}

TEST_F(Faults, AFullDiskLosesNothingThatWasCommitted) {
  write_many("a.jsonl", 3000);
  for (const bool is_new : {true, false}) {
    shell("rm -rf db");
    if (!is_new) ok({"index", "db", "-"}, row("0", "every"));
    const Outcome outcome =
        shell("ulimit -f 200; $H index db a.jsonl");  // No file may pass 200 KiB.
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr("File too large"));
    expect_sound();
    EXPECT_EQ(document_count(), is_new ? 0 : 1);
    ok({"index", "db", "a.jsonl"});
    EXPECT_EQ(document_count(), 3000);
  }
}

TEST_F(Faults, ASecondWriterIsToldToWait) {
  ok({"index", "db", "-"}, row("1", "猫"));
  const WriterLock first(path("db"));
  for (const auto& arguments : std::vector<std::vector<std::string>>{
           {"index", "db", "-"}, {"delete", "db", "1"}, {"reindex", "db"}}) {
    EXPECT_THAT(hanwa(arguments).err, HasSubstr("another process is writing"));
  }
  EXPECT_EQ(ids("猫"), "1");
}

TEST_F(Faults, SearchesGoOnDuringIndexingAndReindexing) {
  write_many("a.jsonl", 1000, 9000);
  ok({"index", "db", "-"}, row("old", "every"));
  const Outcome outcome = shell(
      "($H index db a.jsonl && $H reindex db; touch done) & until [ -e done ]; do $H search db "
      "'every id:old' --format trec || exit; done; wait");
  EXPECT_EQ(outcome.err, "");
  EXPECT_THAT(outcome.out, MatchesRegex("(1 Q0 old 1 [0-9.]+ hanwa\n)+"));
}

TEST_F(Threads, AndShardsGiveTheSameHitsAndScoresAsOne) {
  write_many("a.jsonl", 800);
  ok({"index", "one", "a.jsonl", "--threads", "1"});
  ok({"index", "threads", "a.jsonl", "--threads", "4"});
  ok({"index", "shards", "a.jsonl", "--threads", "3", "--shards", "3"});
  EXPECT_EQ(ok({"search", "threads", "every", "--limit", "50"}),
            ok({"search", "one", "every", "--limit", "50"}));
  EXPECT_EQ(scores_in("shards"), scores_in("one"));
  EXPECT_EQ(Xapian::Database(path("shards")).get_doccount(), 800);
  EXPECT_THAT(hanwa({"index", "shards", "a.jsonl", "--shards", "2"}).err,
              HasSubstr("has 3 shards"));
}

TEST_F(Threads, ShareTheDictionariesThatTheyOpenAtOnce) {
  const std::string text = "京都で김치를 먹었다";
  std::vector<std::future<std::string>> results(4);
  for (std::future<std::string>& result : results)
    result = std::async(std::launch::async, [&] { return bases_of(text); });
  for (std::future<std::string>& result : results)
    EXPECT_EQ(result.get(), "京都 で 김치 를 먹다 었 다");
}

/// A loopback port of our own. It accepts connections and never answers, until it is closed.
class Port {
 public:
  Port() : descriptor_(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
    sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof(address);
    auto* generic = reinterpret_cast<sockaddr*>(&address);
    EXPECT_EQ(bind(descriptor_, generic, size) | listen(descriptor_, 4) |
                  getsockname(descriptor_, generic, &size),
              0);
    number_ = std::to_string(ntohs(address.sin_port));
  }
  Port(const Port&) = delete;
  Port& operator=(const Port&) = delete;
  ~Port() { close(descriptor_); }

  const std::string& number() const { return number_; }

 private:
  int descriptor_;
  std::string number_;
};

TEST_F(Remote, ShardsGiveTheSameHitsAndScoresAndADeadOneIsNamed) {
  write_many("a.jsonl", 800);
  ok({"index", "one", "a.jsonl"});
  ok({"index", "db", "a.jsonl", "--shards", "2"});
  const std::string port = Port().number();
  shell("timeout 100 xapian-tcpsrv --interface 127.0.0.1 --port " + port +
        " db/shard-0 >log 2>&1 & echo $! >pid;"
        "for i in {1..100}; do grep -q Listening log && break; sleep 0.1; done");
  write("stub", "remote 127.0.0.1:" + port + "\nauto db/shard-1\n");
  EXPECT_EQ(scores_in("stub"), scores_in("one"));
  EXPECT_THAT(ok({"search", "stub", "京都"}), HasSubstr("京都"));

  shell("kill $(cat pid); sleep 0.5");
  const Outcome outcome = hanwa({"search", "stub", "every"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err,
              HasSubstr("127.0.0.1:" + port + ": this shard's server does not answer"));
}

TEST_F(Remote, AStalledServerTimesOut) {
  const Port stalled;
  write("stub", "remote 127.0.0.1:" + stalled.number() + "\n");
  EXPECT_THAT(
      hanwa({"search", "stub", "猫"}).err,
      MatchesRegex(".*" + stalled.number() + ": this shard's server does not answer.*Timeout.*"));
}

}  // namespace
}  // namespace hanwa::test
