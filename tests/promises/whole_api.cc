// A program that uses all of the public C++ interface, through the shared library. It must build
// and pass with every release, so lines are only ever added to it.
#include <hanwa/analyzer.h>
#include <hanwa/config.h>
#include <hanwa/database.h>
#include <hanwa/highlighter.h>
#include <hanwa/query_parser.h>
#include <hanwa/term_generator.h>
#include <hanwa/weight.h>

#include <iostream>
#include <sstream>

namespace {

void require(bool holds, int line = __builtin_LINE()) {
  if (!holds) throw std::logic_error("the promise on line " + std::to_string(line) + " is broken");
}

template <class Expected, class Action>
bool throws(Action action) {
  try {
    action();
  } catch (const Expected&) {
    return std::is_base_of_v<hanwa::Error, Expected>;
  }
  return false;
}

const hanwa::CandidateText& scanned_tokyo() {
  static const hanwa::CandidateText text = {{hanwa::CharCandidate{.text = "東", .confidence = 1}},
                                            {{"亰", 0.6}, {"京", 0.3}},
                                            {{"に行く"}}};
  return text;
}

void use_options() {
  hanwa::Options options;
  options.language = hanwa::Language::korean;
  options.normalize = hanwa::Normalization{.width = true,
                                           .letter_case = true,
                                           .composition = true,
                                           .variation_selectors = true,
                                           .invisible = true,
                                           .long_vowel_dashes = true,
                                           .final_long_vowel = true,
                                           .iteration_marks = true,
                                           .old_kanji = true,
                                           .middle_dots = true,
                                           .line_breaks = true,
                                           .numbers = false};
  hanwa::KoreanOptions& korean = options.korean;
  korean.jamo_prefixes = true;
  hanwa::JapaneseOptions& japanese = options.japanese;
  for (const auto method : {hanwa::Method::least_cost, hanwa::Method::longest_match,
                            hanwa::Method::fewest_segments, hanwa::Method::character_type})
    japanese.method = method;
  hanwa::LanguageOptions& common = korean;
  common.dictionary.clear();
  common.keep = {"noun"};
  common.drop = {"pronoun"};
  require(common.dropped == hanwa::Dropped::keep_position);
  common.dropped = hanwa::Dropped::omit;
  common.emit = hanwa::Emit{
      .base_forms = true, .nouns = true, .surfaces = true, .readings = false, .bigrams = false};
  common.stop_words = {"것"};
  common.user_words = {hanwa::UserWord{
      .surface = "세종시", .pos = "noun", .base = "", .reading = "", .parts = {"세종", "시"}}};
  common.runner_up_margin = 100;
  options.synonyms = {hanwa::SynonymRule{.from = {"a"}, .to = {"b"}}};
  options.fields = hanwa::default_fields();
  options.fields.push_back(hanwa::Field{
      .name = "price", .type = hanwa::Field::Type::number, .prefix = "", .weight = 1, .slot = 9});
  using Type = hanwa::Field::Type;
  require(Type::text != Type::filter && Type::date != Type::id);

  require(hanwa::to_json(hanwa::parse_config(hanwa::to_json(options), ".")) ==
          hanwa::to_json(options));
  require(hanwa::load_config("default", "") == hanwa::Options{});
  require(throws<hanwa::ConfigError>([] { hanwa::parse_config("{"); }));
}

void use_analyzer() {
  hanwa::Analyzer first(hanwa::Options{});
  hanwa::Analyzer analyzer = std::move(first);
  analyzer.set_language(hanwa::Language::japanese);
  const hanwa::Token token = analyzer.analyze("書いた").at(0);
  require(token.surface == "書い" && token.base == "書く" && token.pos == "動詞,自立" &&
          token.reading == "カイ");
  require(token.start == 0 && token.end == 6 && !token.is_unknown && token.parts.empty());
  const hanwa::Eojeol eojeol = analyzer.analyze_all("산다", 2).at(0);
  const hanwa::Analysis& best = eojeol.analyses.at(0);
  require(eojeol.surface == "산다" && eojeol.start == 0 && eojeol.end == 6);
  require(best.cost == 0 && best.tokens.size() == best.tag_sets.size());
  require(analyzer.analyze_nbest("東京都", 2).size() == 2);
  const hanwa::ChosenText chosen = analyzer.choose(scanned_tokyo());
  require(chosen.text == "東京に行く" && chosen.other_words.size() < 10);

  hanwa::Options missing;
  missing.korean.dictionary = "no such file";
  require(throws<hanwa::DictionaryError>([&] { hanwa::Analyzer(missing).analyze("한글"); }));
}

void use_generator(Xapian::WritableDatabase& database) {
  using Generator = hanwa::TermGenerator;
  Generator generator{hanwa::Options{}};
  generator.set_database(database);
  generator.set_language(hanwa::Language::automatic);
  generator.set_stemmer(Xapian::Stem("english"));
  for (const Generator::stem_strategy strategy :
       {Generator::STEM_NONE, Generator::STEM_ALL, Generator::STEM_ALL_Z,
        Generator::STEM_SOME_FULL_POS, Generator::STEM_SOME})
    generator.set_stemming_strategy(strategy);
  for (const Generator::stop_strategy strategy :
       {Generator::STOP_NONE, Generator::STOP_ALL, Generator::STOP_STEMMED})
    generator.set_stopper_strategy(strategy);
  generator.set_stopper();
  require(generator.set_flags(Generator::FLAG_SPELLING | Generator::FLAG_CJK_NGRAM,
                              Generator::FLAG_NGRAMS) == Generator::flags{0});
  generator.set_max_word_length(64);
  generator.set_document(Xapian::Document());
  generator.index_text("김치를 먹었다", 1, "");
  generator.index_text(Xapian::Utf8Iterator("京都"), 1, "S");
  generator.index_text_without_positions("大阪");
  generator.index_text_without_positions(Xapian::Utf8Iterator("running"));
  std::istringstream stream("手紙を書いた");
  generator.index_text(stream);
  generator.index_chunk("부");
  generator.index_chunk("산");
  generator.end_chunks();
  require(generator.index_candidates(scanned_tokyo(), 1, "") == "東京に行く");
  generator.set_termpos(500);
  generator.increase_termpos();
  require(generator.get_termpos() == 600 && !Generator().get_description().empty());
  database.add_document(generator.get_document());
  database.commit();
}

struct AsTerm : Xapian::FieldProcessor {
  Xapian::Query operator()(const std::string& value) override { return {value}; }
};

Xapian::Query use_parser(const Xapian::Database& database) {
  using Parser = hanwa::QueryParser;
  AsTerm processor;
  Xapian::NumberRangeProcessor numbers(0);
  Parser parser{hanwa::Options{}};
  parser.set_database(database);
  parser.set_language(hanwa::Language::automatic);
  parser.set_stemmer(Xapian::Stem("english"));
  for (const Parser::stem_strategy strategy :
       {Parser::STEM_NONE, Parser::STEM_ALL, Parser::STEM_ALL_Z, Parser::STEM_SOME_FULL_POS,
        Parser::STEM_SOME})
    parser.set_stemming_strategy(strategy);
  parser.set_stopper();
  parser.set_default_op(Xapian::Query::OP_AND);
  parser.set_max_expansion(10, Xapian::Query::WILDCARD_LIMIT_FIRST, Parser::FLAG_WILDCARD);
  parser.add_prefix("title", "S");
  parser.add_prefix("raw", &processor);
  parser.add_boolean_prefix("a", "A");
  parser.add_boolean_prefix("b", "B", false);
  parser.add_boolean_prefix("c", &processor);
  parser.add_boolean_prefix("d", &processor, false);
  parser.add_rangeprocessor(&numbers);
  for (const Parser::feature_flag flag :
       {Parser::FLAG_BOOLEAN, Parser::FLAG_PHRASE, Parser::FLAG_LOVEHATE,
        Parser::FLAG_BOOLEAN_ANY_CASE, Parser::FLAG_WILDCARD, Parser::FLAG_PURE_NOT,
        Parser::FLAG_PARTIAL, Parser::FLAG_SPELLING_CORRECTION, Parser::FLAG_SYNONYM,
        Parser::FLAG_AUTO_SYNONYMS, Parser::FLAG_AUTO_MULTIWORD_SYNONYMS, Parser::FLAG_CJK_NGRAM,
        Parser::FLAG_NGRAMS, Parser::FLAG_ACCUMULATE, Parser::FLAG_NO_POSITIONS,
        Parser::FLAG_DEFAULT})
    require(!parser.parse_query("김치", flag, "").empty());
  require(parser.stoplist_begin() == Parser::stoplist_end() &&
          parser.unstem_begin("김치") != Parser::unstem_end("김치"));
  require(parser.get_default_op() == Xapian::Query::OP_AND &&
          parser.get_corrected_query_string().empty());
  require(!Parser().get_description().empty() && !parser.parse_prose("누가 먹었나", "").empty());
  require(throws<hanwa::QueryError>([&] { parser.parse_query(std::string(1 << 20, 'a')); }));
  return parser.parse_query("먹다 title:京都 大阪 run 書く 부산 東京");
}

void use_highlighter(const Xapian::Query& query) {
  hanwa::Highlighter first(hanwa::Options{});
  hanwa::Highlighter highlighter = std::move(first);
  highlighter.set_language(hanwa::Language::automatic);
  highlighter.set_stemmer(Xapian::Stem("english"));
  highlighter.set_query(query, "");
  require(highlighter.find_hits("<부산").at(0) == hanwa::Hit{.start = 1, .end = 7});
  const hanwa::Passage passage = highlighter.best_passage("<부산", 50);
  require(passage.text == "<부산" && passage.start == 0 && !passage.is_cut_at_end &&
          passage.hits.size() == 1);
  require(passage.to_html() == "&lt;<mark>부산</mark>" && passage.to_terminal(false) == "<부산");
}

void use_database(const std::string& path) {
  Xapian::WritableDatabase writable(path, Xapian::DB_CREATE_OR_OVERWRITE);
  hanwa::record_options(writable, {});
  use_generator(writable);
  require(throws<hanwa::DatabaseError>(
      [&] { hanwa::record_options(writable, hanwa::load_config("nouns")); }));

  const Xapian::Database database = hanwa::open_database(path);
  require(hanwa::recorded_options(database) == hanwa::Options{} &&
          hanwa::dictionary_warnings(database).empty());
  Xapian::Enquire enquire(database);
  enquire.set_weighting_scheme(hanwa::Weight());
  enquire.set_query(use_parser(database));
  require(enquire.get_mset(0, 10).size() == 1);
  use_highlighter(enquire.get_query());
}

}  // namespace

int main() try {
  use_options();
  use_analyzer();
  use_database("whole_api.db");
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
