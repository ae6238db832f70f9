// `hanwa index`: adds JSON Lines and text files to a database.
#include <hanwa/database.h>
#include <hanwa/term_generator.h>

#include <filesystem>

#include "commands.h"
#include "documents/record.h"
#include "io/output.h"
#include "io/text_input.h"
#include "json_writer.h"
#include "text/fields.h"

namespace hanwa::cli {
namespace {

class Indexer {
 public:
  Indexer(const Xapian::WritableDatabase& database, const Options& options)
      : database_(database), generator_(options), language_(options.language) {}

  void add_file(const std::string& path) {
    TextInput input(path);
    const std::string extension = std::filesystem::path(path).extension().string();
    extension == ".jsonl" || extension == ".ndjson" || path == "-" ? add_json_lines(input)
                                                                   : add_text(input);
  }

  int finish() {
    database_.commit();
    report("indexed " + std::to_string(added_) + " documents");
    return faults_ == 0 ? kSuccess : kFailure;
  }

 private:
  void add_json_lines(TextInput& input) {
    std::string line;
    for (std::size_t number = 1; input.read_line(line); ++number) {
      const std::string place = input.name() + ":" + std::to_string(number);
      try {
        if (!trim(line).empty()) add(Record(std::string(trim(line)), place));
      } catch (const DictionaryError&) {
        throw;
      } catch (const Error& error) {
        report(place + ": " + error.what());
        ++faults_;
      }
    }
  }

  void add_text(TextInput& input) {
    std::string text;
    for (std::string_view piece = input.read(); !piece.empty(); piece = input.read()) text += piece;
    std::string json;
    config::JsonWriter writer(json);
    writer.object([&] { writer.key("text").string(text); });
    add(Record(json, input.name()));
  }

  void add(const Record& record) {
    const std::optional<std::string> text = record.field("text");
    if (!text) throw Error("the document has no \"text\"");
    Xapian::Document document;
    generator_.set_document(document);
    generator_.set_language(record.language().value_or(language_));
    if (const std::optional<std::string> title = record.field("title")) {
      generator_.index_text(*title, 1, "S");
      generator_.increase_termpos();
      generator_.index_text(*title);
      generator_.increase_termpos();
    }
    generator_.index_text(*text);
    const std::string id = id_term(record.id());
    document.add_boolean_term(id);
    document.set_data(record.to_stored());
    database_.replace_document(id, document);
    ++added_;
    uncommitted_bytes_ += text->size();
    if (uncommitted_bytes_ >=
        static_cast<std::size_t>(atoi(getenv("BATCH") ? getenv("BATCH") : "4000000"))) {
      database_.commit();
      uncommitted_bytes_ = 0;
    }
  }

  Xapian::WritableDatabase database_;
  TermGenerator generator_;
  Language language_;
  std::size_t added_ = 0;
  std::size_t faults_ = 0;
  std::size_t uncommitted_bytes_ = 0;
};

}  // namespace

int run_index(const IndexArguments& arguments) {
  Options options = arguments.config.resolve();
  setenv("XAPIAN_FLUSH_THRESHOLD", "100000000", 0);
  Xapian::WritableDatabase database(arguments.database);
  if (arguments.config.config.empty())
    options = arguments.config.resolve(recorded_options(database).value_or(Options{}));
  record_options(database, options);
  Indexer indexer(database, options);
  for (const std::string& path : arguments.inputs) indexer.add_file(path);
  return indexer.finish();
}

}  // namespace hanwa::cli
