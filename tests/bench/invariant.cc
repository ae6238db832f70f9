// How often a quoted span, a noun or some eojeols copied from a document find that document.
#include <hanwa/query_parser.h>
#include <hanwa/term_generator.h>

#include <random>

#include "bench/benchmarks.h"
#include "segment/languages.h"
#include "text/fields.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::bench {
namespace {

struct Tally {
  std::size_t asked = 0;
  std::size_t found = 0;
};

bool is_sign(const Token& token) { return word_class_of(token.pos) == WordClass::punctuation; }

/// A Korean ending or copula is no word by itself, and may share a syllable with its stem.
bool starts_word(const std::vector<Token>& tokens, std::size_t index) {
  return index == 0 || index == tokens.size() ||
         (!tokens[index].pos.starts_with('E') && tokens[index].pos != "VCP" &&
          tokens[index].start >= tokens[index - 1].end);
}

/// Each three eojeols in a row that have only syllables.
std::vector<std::string> eojeol_triples_in(std::string_view text) {
  const std::vector<std::string_view> eojeols = split_words(text);
  std::vector<std::string> triples;
  for (std::size_t first = 0; first + 3 <= eojeols.size(); first += 3) {
    const auto three = std::span(eojeols).subspan(first, 3);
    if (std::ranges::all_of(to_utf32(join(three, "")), is_syllable))
      triples.push_back(join(three, " "));
  }
  return triples;
}

}  // namespace

void measure_invariant(const Arguments& language_and_corpus) {
  constexpr std::size_t kDocuments = 900;
  constexpr int kSpansPerDocument = 12;
  const Options options{.language =
                            language_and_corpus[0] == "ko" ? Language::korean : Language::japanese};
  const std::vector<std::u32string> lines = read_lines(language_and_corpus[1]);
  Analyzer analyzer(options);
  TermGenerator generator(options);
  QueryParser parser(options);
  parser.set_default_op(Xapian::Query::OP_AND);
  std::mt19937 random(1);
  Tally spans;
  Tally nouns;
  Tally eojeols;
  for (std::size_t line = 0; line < lines.size(); line += lines.size() / kDocuments + 1) {
    const std::string text = to_utf8(lines[line].substr(0, 300));
    Xapian::WritableDatabase database("", Xapian::DB_BACKEND_INMEMORY);
    generator.set_document(Xapian::Document());
    generator.index_text(text);
    database.add_document(generator.get_document());
    const auto ask = [&](const std::string& query, Tally& tally) {
      Xapian::Enquire enquire(database);
      // A text may have the word OR.
      enquire.set_query(parser.parse_query(query, QueryParser::FLAG_PHRASE));
      ++tally.asked;
      enquire.get_mset(0, 1).empty() ? void(std::fprintf(stderr, "missed %s\n", query.c_str()))
                                     : void(++tally.found);
    };
    const std::vector<Token> tokens = analyzer.analyze(text);
    for (const Token& token : tokens) {
      // IPADIC calls some signs nouns, such as %.
      const bool is_word =
          std::ranges::any_of(to_utf32(token.surface), Xapian::Unicode::is_wordchar);
      if (is_noun(word_class_of(token.pos)) && is_word) ask(token.surface, nouns);
    }
    for (const std::string& query : eojeol_triples_in(text)) ask(query, eojeols);
    for (int round = 0; round < kSpansPerDocument && !tokens.empty(); ++round) {
      const std::size_t first = random() % tokens.size();
      const std::size_t last = std::min(first + random() % 7, tokens.size() - 1);
      const std::string span =
          text.substr(tokens[first].start, tokens[last].end - tokens[first].start);
      const bool has_quote = span.find('"') != std::string::npos ||
                             span.find("“") != std::string::npos ||
                             span.find("”") != std::string::npos;
      if (starts_word(tokens, first) && starts_word(tokens, last + 1) && !is_sign(tokens[first]) &&
          !is_sign(tokens[last]) && !has_quote)
        ask('"' + span + '"', spans);
    }
  }
  std::printf("%.3f%% of %zu spans, %.3f%% of %zu nouns\n", 100 * ratio(spans.found, spans.asked),
              spans.asked, 100 * ratio(nouns.found, nouns.asked), nouns.asked);
  if (eojeols.asked > 0)
    std::printf("%.3f%% of %zu runs of three eojeols\n", 100 * ratio(eojeols.found, eojeols.asked),
                eojeols.asked);
}

}  // namespace hanwa::bench
