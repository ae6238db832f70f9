// Reads CSV and TSV as spreadsheets write them: with any separator, and perhaps a title on top.
#include <hanwa/error.h>

#include <algorithm>

#include "database/input_limits.h"
#include "database/parsed_record.h"
#include "json_writer.h"
#include "readers/readers.h"
#include "text/fields.h"

namespace hanwa {
namespace {

/// Collects the cells of one row, which quoted line breaks may spread over several lines.
class RowParser {
 public:
  explicit RowParser(char separator) : separator_(separator) {}

  /// True if the row is complete.
  bool add_line(std::string_view line) {
    if (is_in_quotes_) cells_.back() += '\n';
    byte_count_ += line.size();
    for (std::size_t at = 0; at < line.size(); ++at) {
      const char c = line[at];
      if (is_in_quotes_ && c == '"') {
        const std::string_view rest = line.substr(at + 1);
        if (rest.starts_with('"')) {
          cells_.back() += line[++at];
        } else {
          is_in_quotes_ = false;
          // A cell that only begins with a quotation, as TSV leaves it, keeps its marks.
          const std::string_view after = rest.substr(0, rest.find(separator_));
          if (!trim(after).empty()) cells_.back() = '"' + cells_.back() + '"';
        }
      } else if (!is_in_quotes_ && c == separator_) {
        cells_.emplace_back();
      } else if (!is_in_quotes_ && c == '"' && trim(cells_.back()).empty()) {
        cells_.back().clear();
        is_in_quotes_ = true;
      } else {
        cells_.back() += c;
      }
    }
    return !is_in_quotes_;
  }

  const std::vector<std::string>& cells() const { return cells_; }
  std::size_t byte_count() const { return byte_count_; }

 private:
  char separator_;
  std::vector<std::string> cells_{1};
  bool is_in_quotes_ = false;
  std::size_t byte_count_ = 0;
};

struct TableHeader {
  char separator;
  std::vector<std::string> names;
};

/// The reading of `line` as a header with the most columns, if one of them is a body.
std::optional<TableHeader> header_in(std::string_view line, InputFormat format,
                                     std::span<const Field> fields) {
  std::optional<TableHeader> best;
  for (const char separator : std::string_view(format == InputFormat::tsv ? "\t,;|" : ",\t;|")) {
    RowParser row(separator);
    row.add_line(line);
    const bool has_body = std::ranges::any_of(fields, [&](const Field& field) {
      return is_body(field) && std::ranges::any_of(row.cells(), [&](const std::string& name) {
               return is_same_name(name, field.name);
             });
    });
    if (has_body && (!best || row.cells().size() > best->names.size()))
      best = {separator, row.cells()};
  }
  return best;
}

void add_row(const TableHeader& header, const std::vector<std::string>& cells, std::size_t line,
             const RecordSink& sink) {
  const auto is_blank = [](const std::string& cell) {
    return trim(cell).empty() || cell == "\x1A";
  };
  if (std::ranges::all_of(cells, is_blank) || cells == header.names) return;
  const std::size_t count = std::min(cells.size(), header.names.size());
  if (!std::ranges::all_of(std::span(cells).subspan(count), is_blank)) {
    return sink.fault(line, "the row has " + std::to_string(cells.size()) +
                                " cells and the header " + std::to_string(count) +
                                "; put quotes around a cell that holds the separator");
  }
  std::string json;
  config::JsonWriter writer(json);
  writer.object([&] {
    for (std::size_t i = 0; i < count; ++i) {
      if (!is_blank(cells[i]) || !is_blank(header.names[i]))
        writer.key(trim(header.names[i])).string(trim(cells[i]));
    }
  });
  sink.add(line, std::move(json));
}

}  // namespace

void read_table(TextInput& input, InputFormat format, std::span<const Field> fields,
                const RecordSink& sink) {
  constexpr std::size_t kLatestHeaderLine = 50;
  std::optional<TableHeader> header;
  std::string line;
  std::size_t number = 0;
  while (!header && number++ < kLatestHeaderLine && input.read_line(line))
    header = header_in(line, format, fields);
  if (!header) {
    throw Error(
        input.name() +
        R"(: no header row names a "text" column; rename the column, or list it under "fields" in the configuration)");
  }
  while (input.read_line(line)) {
    const std::size_t first_line = ++number;
    RowParser row(header->separator);
    for (; !row.add_line(line); ++number) {
      if (row.byte_count() > kMaxRecordBytes || !input.read_line(line)) {
        return sink.fault(
            first_line,
            "a quote opens here and never closes, so the rest of the file was not read");
      }
    }
    add_row(*header, row.cells(), first_line, sink);
  }
}

}  // namespace hanwa
