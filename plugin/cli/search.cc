// `hanwa search`: runs one query, or a file of them, and prints the hits.
#include <hanwa/highlighter.h>

#include <array>

#include "database/parsed_record.h"
#include "json_writer.h"
#include "output.h"
#include "readers/text_input.h"
#include "searcher.h"
#include "text/fields.h"
#include "text/printable.h"

namespace hanwa::cli {
namespace {

using Format = SearchArguments::Format;

/// TREC's columns are parted by spaces, so an id must have none.
std::string trec_column(std::string_view id) {
  std::string column;
  for (const char byte : printable(id)) {
    const bool is_blank = byte == ' ' || byte == '\t' || byte == '\n';
    column += !is_blank ? std::string(1, byte) : byte == ' ' ? "%20" : byte == '\t' ? "%09" : "%0A";
  }
  return column;
}

class HitPrinter {
 public:
  explicit HitPrinter(const SearchArguments& arguments)
      : arguments_(&arguments), searcher_(arguments.database), highlighter_(searcher_.options()) {}

  /// `query_id` is empty for a query from the command line.
  void search(const std::string& query_id, const std::string& text) {
    searcher_.retrying([&] { print_hits(query_id, text); });
    output_.flush();
  }

 private:
  void print_hits(const std::string& query_id, const std::string& text) {
    output_.buffer().clear();
    const Xapian::Query query = searcher_.parse(text, arguments_->reading);
    if (arguments_->format != Format::trec) highlighter_.set_query(query);
    const Xapian::MSet hits =
        searcher_.enquire(query, arguments_->sort)
            .get_mset(arguments_->offset,
                      std::min(arguments_->limit, searcher_.database().get_doccount()));
    if (arguments_->format == Format::text && !query_id.empty()) {
      output_.buffer() += "# " + printable_line(query_id + ": " + text) + '\n';
    }
    for (auto hit = hits.begin(); hit != hits.end(); ++hit) {
      const ParsedRecord record = ParsedRecord::from_stored(hit.get_document().get_data());
      if (arguments_->format == Format::trec) {
        print_trec(query_id, record, hit);
      } else if (arguments_->format == Format::jsonl) {
        print_json(query_id, record, hit);
      } else {
        print_text(record, hit);
      }
    }
    if (hits.empty() && query_id.empty() && arguments_->format == Format::text) report("no hits");
  }

  Passage passage_of(const ParsedRecord& record) {
    const Language language = record.language().value_or(searcher_.options().language);
    highlighter_.set_language(language);
    if (const std::optional<CandidateText> candidates = record.candidates()) {
      if (!analyzer_) analyzer_.emplace(searcher_.options());
      analyzer_->set_language(language);
      return highlighter_.best_passage(analyzer_->choose(*candidates).text);
    }
    return highlighter_.best_passage(record.body(searcher_.options().fields).value_or(""));
  }

  void print_trec(const std::string& query_id, const ParsedRecord& record,
                  const Xapian::MSetIterator& hit) {
    output_.buffer() += trec_column(query_id.empty() ? "1" : query_id) + " Q0 " +
                        trec_column(record.id()) + ' ' + std::to_string(hit.get_rank() + 1) + ' ' +
                        std::to_string(hit.get_weight()) + " hanwa\n";
  }

  void print_json(const std::string& query_id, const ParsedRecord& record,
                  const Xapian::MSetIterator& hit) {
    const Passage passage = passage_of(record);
    config::JsonWriter json(output_.buffer());
    json.object([&] {
      if (!query_id.empty()) json.key("query").string(query_id);
      json.key("id").string(record.id()).key("rank").number(hit.get_rank() + 1);
      json.key("score").number(hit.get_weight());
      json.key("title").string(record.field("title").value_or(""));
      json.key("snippet").string(passage.text).key("snippet_html").string(passage.to_html());
      json.key("hits").array(passage.hits, [&](const Hit& bytes) {
        json.array(std::array{bytes.start, bytes.end},
                   [&](std::size_t offset) { json.number(offset); });
      });
      json.key("fields").object([&] {
        for (const Field& field : searcher_.options().fields) {
          const std::vector<std::string_view> values = record.values(field.name);
          if (is_body(field) || values.empty()) continue;
          values.size() == 1 ? void(json.key(field.name).string(values[0]))
                             : json.key(field.name).strings(values);
        }
      });
    });
    output_.buffer() += '\n';
  }

  void print_text(const ParsedRecord& record, const Xapian::MSetIterator& hit) {
    std::string score = std::to_string(hit.get_weight());
    score.resize(score.find('.') + 3);
    const std::string title = record.field("title").value_or("");
    output_.buffer() +=
        std::to_string(hit.get_rank() + 1) + ". " +
        printable_line(title.empty() ? record.id() : title + "  [" + record.id() + ']') + "  (" +
        score + ")\n   " + passage_of(record).to_terminal(output_.wants_colour()) + '\n';
  }

  const SearchArguments* arguments_;
  Searcher searcher_;
  Highlighter highlighter_;
  std::optional<Analyzer> analyzer_;  // For scanned documents.
  Output output_;
};

/// A line that cannot be run is reported, and the rest still are.
int search_each_line(const std::string& path, HitPrinter& printer) {
  int status = kSuccess;
  TextInput input(path, {});
  std::string line;
  for (std::size_t number = 1; input.read_line(line); ++number) {
    const auto fail = [&](const std::exception& error) {
      report(input.name() + ":" + std::to_string(number) + ": " + error.what());
      status = kFailure;
    };
    if (trim(line).empty()) continue;
    std::optional<std::string> text;
    std::string id;
    try {
      const ParsedRecord query(line, std::to_string(number));
      id = query.id();
      text = query.field("text");
      if (!text) throw Error("the query has no \"text\"");
    } catch (const Error& error) {
      fail(error);
      continue;
    }
    try {
      printer.search(id, *text);
    } catch (const QueryError& error) {
      fail(error);
    }
  }
  return status;
}

}  // namespace

int run_search(const SearchArguments& arguments) {
  if (!arguments.query && arguments.queries_file.empty())
    throw UsageError("search needs a QUERY or --queries");
  HitPrinter printer(arguments);
  if (!arguments.query) return search_each_line(arguments.queries_file, printer);
  printer.search("", *arguments.query);
  return kSuccess;
}

}  // namespace hanwa::cli
