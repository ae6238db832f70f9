// A query of Korean or Japanese nouns does what the same query of Latin words does in Xapian.
#include <array>
#include <set>

#include "support/analysis.h"
#include "support/collection.h"
#include "support/scratch.h"
#include "support/texts.h"
#include "text/fields.h"

namespace hanwa::test {
namespace {

/// Texts and queries are written with %0 to %5 for their words, which each take one position.
using Vocabulary = std::array<std::string, 6>;

Vocabulary latin_words() { return {"apple", "bus", "cat", "dog", "egg", "fig"}; }

std::string spelt(std::string_view pattern, const Vocabulary& words) {
  std::string text;
  for (std::size_t at = 0; at < pattern.size(); ++at) {
    if (pattern[at] == '%') {
      text += words.at(static_cast<std::size_t>(pattern[++at] - '0'));
    } else {
      text += pattern[at];
    }
  }
  return text;
}

std::string pattern_of(std::string text, const Vocabulary& words) {
  for (std::size_t i = 0; i < words.size(); ++i) {
    for (std::size_t at = 0; (at = text.find(words.at(i), at)) != std::string::npos;)
      text.replace(at, words.at(i).size(), '%' + std::to_string(i));
  }
  return text;
}

/// All that a user's objects are shown.
using Shown = std::set<std::string>;

struct NotingStopper : Xapian::Stopper {
  NotingStopper(Shown& into, const Vocabulary& words) : shown(&into), stops{words[4], words[5]} {}
  bool operator()(const std::string& word) const override {
    shown->insert(word);
    return stops.contains(word);
  }
  Shown* shown;
  std::set<std::string> stops;
};

struct NotingStemmer : Xapian::StemImplementation {
  explicit NotingStemmer(Shown& into) : shown(&into) {}
  std::string operator()(const std::string& word) override { return *shown->insert(word).first; }
  std::string get_description() const override { return "noting"; }
  Shown* shown;
};

struct NotingProcessor : Xapian::FieldProcessor {
  explicit NotingProcessor(Shown& into) : shown(&into) {}
  Xapian::Query operator()(const std::string& value) override {
    return {"K" + *shown->insert(value).first};
  }
  Shown* shown;
};

/// Takes `by:A..B` to mean the tag A or the tag B.
struct NotingRange : Xapian::RangeProcessor {
  explicit NotingRange(Shown& into) : RangeProcessor(1, "by:"), shown(&into) {}
  Xapian::Query operator()(const std::string& first, const std::string& last) override {
    shown->insert({first, last});
    return Xapian::Query("K" + first) | Xapian::Query("K" + last);
  }
  Shown* shown;
};

struct Trial {
  std::string query;
  unsigned flags = 0;
  Xapian::Query::op default_op = Xapian::Query::OP_OR;
  bool has_stopper = false;
  bool has_stemmer = false;
};

/// The same documents and synonyms in one vocabulary, and one kind of parser over them.
template <class Generator, class Parser>
class World {
 public:
  World(const std::string& path, Vocabulary words) : words_(std::move(words)), database_(path) {
    Random random(21);
    Generator generator;
    generator.set_database(database_);
    const auto text = [&](std::size_t count) {
      return spelt(random.text_of("%0 |%1 |%2 |%3 |%4 |%5 ", count), words_);
    };
    for (int i = 0; i < 60; ++i) {
      Xapian::Document document;
      generator.set_document(document);
      generator.index_text(text(1 + random.below(5)));
      generator.increase_termpos();
      generator.index_text(text(2), 1, "S");
      document.add_boolean_term("K" + words_.at(random.below(words_.size())));
      document.add_value(0, Xapian::sortable_serialise(i));
      database_.add_document(document);
    }
    database_.add_synonym(words_[0], words_[3]);
    database_.add_synonym(spelt("%1 %2", words_), words_[0]);
    database_.add_synonym(spelt("%1 %2 %3", words_), words_[5]);
    database_.commit();
  }

  /// The matches and the stop words, or the error, in the notation of patterns.
  std::string outcome_of(const Trial& trial) {
    Shown shown;
    NotingStopper stopper(shown, words_);
    NotingProcessor processor(shown);
    NotingRange tags(shown);
    Xapian::NumberRangeProcessor prices(0, "￥");
    Parser parser;
    parser.set_database(database_);
    parser.set_default_op(trial.default_op);
    if (trial.has_stopper) parser.set_stopper(&stopper);
    if (trial.has_stemmer) {
      parser.set_stemmer(Xapian::Stem(std::make_unique<NotingStemmer>(shown).release()));
      parser.set_stemming_strategy(Parser::STEM_ALL);
    }
    parser.add_prefix("title", "S");
    parser.add_prefix("own", &processor);
    parser.add_boolean_prefix("tag", "K");
    parser.add_boolean_prefix("kind", &processor);
    parser.add_rangeprocessor(&prices);
    parser.add_rangeprocessor(&tags);

    std::string outcome;
    try {
      Xapian::Enquire enquire(database_);
      enquire.set_query(parser.parse_query(spelt(trial.query, words_), trial.flags));
      const Xapian::MSet hits = enquire.get_mset(0, database_.get_doccount());
      std::set<Xapian::docid> ids;
      for (auto hit = hits.begin(); hit != hits.end(); ++hit) ids.insert(*hit);
      for (const Xapian::docid id : ids) outcome += std::to_string(id) + ' ';
      for (auto word = parser.stoplist_begin(); word != parser.stoplist_end(); ++word)
        outcome += " stopped " + *word;
    } catch (const Xapian::QueryParserError& error) {
      outcome = error.get_msg();
    }
    EXPECT_THAT(join(shown, " "), testing::Not(HasSubstr("qzq"))) << trial.query;
    return pattern_of(outcome, words_);
  }

 private:
  Vocabulary words_;
  Xapian::WritableDatabase database_;
};

class StockParser : public ::testing::Test, protected Scratch {
 protected:
  /// `query_of` may clear the flags that its query does not suit.
  void expect_alike(unsigned seed, const std::function<std::string(Random&, unsigned&)>& query_of) {
    World<Xapian::TermGenerator, Xapian::QueryParser> stock(path("stock"), latin_words());
    using Ours = World<TermGenerator, QueryParser>;
    std::array ours = {Ours(path("ko"), {"사과", "버스", "학교", "컴퓨터", "바나나", "피아노"}),
                       Ours(path("ja"), {"電車", "学校", "テレビ", "野菜", "猫", "鉛筆"}),
                       Ours(path("mixed"), {"사과", "bus", "テレビ", "dog", "猫", "fig"})};
    Random random(seed);
    int failure_count = 0;
    for (std::size_t round = 0; round < 1500 && failure_count < 12; ++round) {
      Trial trial{.flags = QueryParser::FLAG_DEFAULT,
                  .default_op = random.below(2) == 0 ? Xapian::Query::OP_OR : Xapian::Query::OP_AND,
                  .has_stopper = random.below(2) == 0,
                  .has_stemmer = random.below(4) == 0};
      for (const unsigned flag :
           {QueryParser::FLAG_BOOLEAN_ANY_CASE, QueryParser::FLAG_WILDCARD,
            QueryParser::FLAG_PURE_NOT, QueryParser::FLAG_PARTIAL, QueryParser::FLAG_SYNONYM,
            QueryParser::FLAG_AUTO_SYNONYMS, QueryParser::FLAG_AUTO_MULTIWORD_SYNONYMS}) {
        if (random.below(3) == 0) trial.flags |= flag;
      }
      trial.query = query_of(random, trial.flags);
      const std::string expected = stock.outcome_of(trial);
      const std::string outcome = ours.at(round % ours.size()).outcome_of(trial);
      failure_count += outcome == expected ? 0 : 1;
      EXPECT_EQ(outcome, expected)
          << trial.query << " in vocabulary " << round % ours.size() << ", flags " << trial.flags
          << ", operator " << trial.default_op << ", stopper " << trial.has_stopper;
    }
  }
};

/// Each `W` of `shape` becomes a word.
std::string with_words(Random& random, std::string_view shape) {
  std::string query;
  for (const char c : shape)
    query += c == 'W' ? random.text_of("%0|%1|%2|%3|%4|%5", 1) : std::string{c};
  return query;
}

/// A stop word never stands alone beside an exclusion, which is bad syntax.
std::string expression(Random& random, int depth) {
  const auto operand = [&] {
    if (depth > 0 && random.below(4) == 0) return '(' + expression(random, depth - 1) + ')';
    return with_words(
        random,
        random.text_of("W|W|W|W W|W W W|%1 %2|%1 %2 %3|W,W|W;W W|W!|[W]|W、W|W^W|W-W|W.W|W/W|"
                       "\"W W\"|\"W\"|W* |~W|title:W|title:\"W W\"|title:(W OR W)|title:W,W|"
                       "own:W|own:(W W)|(W NEAR/2 W)|(W ADJ W)|W +W|%0 -W|%1 -\"W W\"|"
                       "W tag:W|%2 -tag:W|kind:W |￥10..40 |by:W..W ",
                       1));
  };
  std::string query = operand();
  for (std::size_t count = random.below(3); count > 0; --count) {
    const std::string next = operand();  // Drawn apart, so that every compiler draws in one order.
    query += random.text_of(" | | AND | OR | NOT | XOR | AND NOT ", 1) + next;
  }
  return query;
}

TEST_F(StockParser, WellFormedQueriesMatchAndStopAlike) {
  expect_alike(22, [](Random& random, unsigned& /*flags*/) { return expression(random, 2); });
}

TEST_F(StockParser, BrokenSyntaxIsReadOrRefusedAlike) {
  expect_alike(23, [](Random& random, unsigned& flags) {
    // After bad syntax Xapian tries again without any flags, where hanwa keeps these.
    flags &= ~(unsigned{QueryParser::FLAG_PARTIAL} | QueryParser::FLAG_AUTO_SYNONYMS |
               QueryParser::FLAG_AUTO_MULTIWORD_SYNONYMS);
    return with_words(random, random.text_of("W |W |W |W, |W) |(|) |+|-|AND |OR |NOT |and |NEAR |"
                                             "title:W |tag:W |own:W |title:(|own:(|￥5.. |, ",
                                             1 + random.below(7)));
  });
}

}  // namespace
}  // namespace hanwa::test
