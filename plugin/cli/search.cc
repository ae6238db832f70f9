// `hanwa search` and `explain`: run one query, or a file of them, and print the answer.
#include <hanwa/database.h>
#include <hanwa/searcher.h>

#include "database/parsed_record.h"
#include "formats/hit_formats.h"
#include "output.h"
#include "readers/text_input.h"
#include "search/explanation.h"
#include "text/fields.h"
#include "text/printable.h"

namespace hanwa::cli {
namespace {

using Format = SearchArguments::Format;

void report_misses(const AnsweredQuery& query) {
  const Results& results = query.results;
  const std::string start = query.id.empty() ? "" : query.id + ": ";
  if (results.relaxed) {
    report(start + "no hits as typed; the query was relaxed");
  } else if (results.hits.empty() && query.id.empty()) {
    report("no hits");
  }
  if (results.suggestion) report(start + "did you mean: " + *results.suggestion);
}

class HitPrinter {
 public:
  explicit HitPrinter(const SearchArguments& arguments)
      : format_(arguments.format), settings_(arguments.settings), searcher_(arguments.database) {
    settings_.total = format_ == Format::json;
    settings_.snippets = format_ != Format::trec;
    settings_.suggest = format_ == Format::json || format_ == Format::text;
    std::error_code ignored;
    is_awaited_ = format_ == Format::text || output_.is_terminal() ||
                  !std::filesystem::is_regular_file(arguments.queries_file, ignored);
    warn(searcher_.warnings());
  }

  /// `id` is empty for a query from the command line.
  void search(const std::string& id, const std::string& text) try {
    const AnsweredQuery query{id, text, settings_.offset, searcher_.search(text, settings_)};
    output_.buffer() +=
        format_hits(query, format_, searcher_.options().fields, output_.wants_colour());
    if (is_awaited_ || output_.is_full()) output_.flush();
    if (format_ == Format::text) report_misses(query);
  } catch (const FieldError& error) {
    throw UsageError(error.what());
  }

  void flush() { output_.flush(); }

 private:
  Format format_;
  SearchSettings settings_;
  Searcher searcher_;
  Output output_;
  bool is_awaited_;  // Someone may want each answer before the next query is read.
};

/// A line that cannot be run is reported, and the rest still are.
int search_each_line(const std::string& path, HitPrinter& printer) try {
  int status = kSuccess;
  TextInput input(path, {});
  input.on_fault([&](std::size_t number, const std::string& message) {
    report(input.name() + ":" + std::to_string(number) + ": " + message);
    status = kFailure;
  });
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
  printer.flush();
  return status;
} catch (...) {
  printer.flush();
  throw;
}

}  // namespace

int run_search(const SearchArguments& arguments) {
  if (!arguments.query && arguments.queries_file.empty())
    throw UsageError("search needs a QUERY or --queries");
  const bool shows_facets = arguments.format == Format::text || arguments.format == Format::json;
  if (!arguments.settings.facets.empty() && !shows_facets)
    throw UsageError("--facet needs --format text or json");
  HitPrinter printer(arguments);
  if (!arguments.query) return search_each_line(arguments.queries_file, printer);
  printer.search("", *arguments.query);
  return kSuccess;
}

int run_explain(const ExplainArguments& arguments) {
  SearchContext context(arguments.database);
  Output output;
  context.run([&] {
    warn(dictionary_warnings(context.database()));
    output.buffer() =
        printable(explain(context, arguments.query, arguments.settings, arguments.id));
  });
  output.flush();
  return kSuccess;
}

}  // namespace hanwa::cli
