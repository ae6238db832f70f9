// The time of a search beside that of Xapian's n-grams, in a text and in ten times as much.
#include <hanwa/analyzer.h>
#include <hanwa/database.h>
#include <hanwa/indexer.h>
#include <hanwa/query_parser.h>
#include <hanwa/searcher.h>
#include <hanwa/weight.h>
#include <unistd.h>

#include <ctime>
#include <fstream>
#include <set>

#include "bench/benchmarks.h"
#include "database/parsed_record.h"
#include "index/glass/inverter.h"
#include "index/glass/merge.h"
#include "index/work_folder.h"
#include "json_writer.h"
#include "segment/languages.h"
#include "text/script.h"
#include "text/utf8.h"
#include "words/foreign_tokenizer.h"

namespace hanwa::bench {
namespace {

namespace fs = std::filesystem;

struct QuerySet {
  const char* name;
  bool is_prose;
  std::vector<std::string> texts;
};

void for_each_text(const fs::path& records, const std::function<void(const std::string&)>& visit) {
  std::ifstream file(records);
  if (!file) throw Error(records.string() + ": cannot read it");
  for (std::string line; std::getline(file, line);)
    visit(ParsedRecord(line, "").field("text").value_or(""));
}

QuerySet questions_in(const fs::path& records) {
  constexpr std::size_t kQuestions = 50;
  std::vector<std::string> all;
  for_each_text(records, [&](const std::string& text) { all.push_back(text); });
  QuerySet questions{"a question", true, {}};
  for (std::size_t i = 0; i < kQuestions; ++i)
    questions.texts.push_back(all.at(i * all.size() / kQuestions));
  return questions;
}

/// The first two longer nouns of lines from all over the text, with no query twice.
QuerySet noun_pairs_in(const std::vector<std::u32string>& lines) {
  constexpr std::size_t kLines = 1500;
  Analyzer analyzer;
  std::set<std::string> seen;
  QuerySet pairs{"two nouns", false, {}};
  for (std::size_t i = 0; i < lines.size(); i += 1 + lines.size() / kLines) {
    std::vector<Token> nouns = analyzer.analyze(to_utf8(lines[i]));
    std::erase_if(nouns, [](const Token& token) {
      return word_class_of(token.pos) > WordClass::proper_noun || token.is_unknown ||
             token.surface.size() < 6;
    });
    if (nouns.size() < 2) continue;
    const std::string text = nouns[0].surface + ' ' + nouns[1].surface;
    if (seen.insert(text).second) pairs.texts.push_back(text);
  }
  return pairs;
}

void write_records(const std::vector<std::u32string>& lines, const fs::path& records) {
  std::ofstream file(records);
  for (std::size_t id = 0; const std::u32string& line : lines) {
    std::string record;
    config::JsonWriter json(record);
    json.object(
        [&] { json.key("id").string(std::to_string(id++)).key("text").string(to_utf8(line)); });
    file << record << '\n';
  }
}

/// Each character and each pair of Korean and Japanese, and the words of the rest.
template <class Visit>
void for_each_ngram(std::string_view text, ForeignTokenizer& foreign, Visit&& visit) {
  constexpr unsigned kLongestWordBytes = 64;
  std::string others;
  for (std::size_t at = 0, previous = text.size(); at < text.size();) {
    const auto [c, byte_count] = decode_at(text, at);
    if (is_cjk(c)) {
      visit(text.substr(at, byte_count));
      if (previous < at) visit(text.substr(previous, at + byte_count - previous));
      if (!others.ends_with(' ')) others += ' ';
    } else {
      others += text.substr(at, byte_count);
    }
    previous = is_cjk(c) ? at : text.size();
    at += byte_count;
  }
  for (const std::string& word : foreign.words_of(others, kLongestWordBytes)) visit(word);
}

/// Xapian's own generator would take minutes, so the terms go through the bulk loader. They get no
/// positions, which none of these queries would read.
void load_ngrams(const fs::path& records, const fs::path& database) {
  constexpr std::size_t kRunBytes = 256 << 20;
  glass::Inverter inverter;
  ForeignTokenizer foreign;
  std::vector<fs::path> runs;
  const auto end_run = [&] {
    inverter.write({runs.emplace_back(database.string() + std::to_string(runs.size()))});
  };
  for_each_text(records, [&](const std::string& text) {
    if (inverter.byte_count() > kRunBytes) end_run();
    for_each_ngram(text, foreign, [&](std::string_view term) {
      inverter.add_term(inverter.terms().id_of(term), 1);
    });
    inverter.end_document(text);
  });
  end_run();
  glass::merge(runs, {database}, {.removes_runs = true, .uses_two_threads = true});
}

/// Processor time. The first query, which opens dictionaries, does not count.
double milliseconds_each(const QuerySet& queries,
                         const std::function<void(const std::string&)>& search) {
  search(queries.texts.at(0));
  const std::clock_t start = std::clock();
  std::for_each(queries.texts.begin() + 1, queries.texts.end(), search);
  return 1000 * ratio(std::clock() - start, CLOCKS_PER_SEC * (queries.texts.size() - 1));
}

void fetch_best_ten(Xapian::Enquire& enquire, const Xapian::Query& query) {
  enquire.set_query(query);
  const Xapian::MSet hits = enquire.get_mset(0, 10);
  for (auto hit = hits.begin(); hit != hits.end(); ++hit) hit.get_document().get_data();
}

double time_of_ngrams(const fs::path& path, const QuerySet& queries) {
  Xapian::Enquire enquire{Xapian::Database(path)};
  ForeignTokenizer foreign;
  return milliseconds_each(queries, [&](const std::string& text) {
    std::set<std::string> terms;
    for_each_ngram(text, foreign, [&](std::string_view term) { terms.emplace(term); });
    const auto op = queries.is_prose ? Xapian::Query::OP_OR : Xapian::Query::OP_AND;
    fetch_best_ten(enquire, Xapian::Query(op, terms.begin(), terms.end()));
  });
}

double time_of_searcher(const fs::path& path, const QuerySet& queries) {
  Searcher searcher(path);
  const SearchSettings settings{
      .any = queries.is_prose, .total = false, .snippets = false, .suggest = false};
  return milliseconds_each(queries,
                           [&](const std::string& text) { searcher.search(text, settings); });
}

double time_of_enquire(const fs::path& path, const QuerySet& queries) {
  const Xapian::Database database = open_database(path);
  QueryParser parser;
  parser.set_database(database);
  parser.set_default_op(Xapian::Query::OP_AND);
  Xapian::Enquire enquire(database);
  enquire.set_weighting_scheme(Weight(database));
  return milliseconds_each(queries, [&](const std::string& text) {
    fetch_best_ten(enquire, queries.is_prose ? parser.parse_prose(text) : parser.parse_query(text));
  });
}

}  // namespace

void time_queries(const Arguments& language_text_and_questions) {
  const Language language = language_named(language_text_and_questions[0]);
  const fs::path text = language_text_and_questions[1];
  const std::vector<std::u32string> lines = read_lines(text);
  const std::array sets = {questions_in(language_text_and_questions[2]), noun_pairs_in(lines)};
  std::puts(
      "| Text | Documents | Query | n-grams, ms | `Searcher`, ms | share | stock `Enquire`, ms | "
      "share |\n"
      "|---|---|---|---|---|---|---|---|");
  for (const int scale : {1, 10}) {
    const WorkFolder work(fs::temp_directory_path(), "bench-" + std::to_string(getpid()));
    const fs::path records = work.path() / "records.jsonl";
    const fs::path ours = work.path() / "hanwa";
    const fs::path theirs = work.path() / "ngrams";
    if (scale == 1) {
      write_records(lines, records);
    } else {
      generate_records({text, std::to_string(scale * ratio(file_size(text), 1e6)), records});
    }
    const std::size_t count =
        Indexer(ours, Options{.language = language}).add_files({records}).document_count;
    load_ngrams(records, theirs);
    for (const QuerySet& queries : sets) {
      const double ngrams = time_of_ngrams(theirs, queries);
      const double searcher = time_of_searcher(ours, queries);
      const double enquire = time_of_enquire(ours, queries);
      std::printf("| `%s` × %d | %zu | %s | %.2f | %.2f | %.2f | %.2f | %.2f |\n",
                  text.filename().c_str(), scale, count, queries.name, ngrams, searcher,
                  searcher / ngrams, enquire, enquire / ngrams);
    }
  }
}

}  // namespace hanwa::bench
