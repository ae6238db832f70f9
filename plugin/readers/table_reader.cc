// Reads CSV and TSV as spreadsheets write them: with any separator, and perhaps a title on top.
#include <hanwa/error.h>

#include <algorithm>
#include <tuple>

#include "database/parsed_record.h"
#include "json_writer.h"
#include "readers/readers.h"
#include "readers/table_rows.h"
#include "text/fields.h"

namespace hanwa {
namespace {

struct TableHeader {
  char separator = ',';
  std::vector<std::string> names;
  std::size_t known_name_count = 0;
  bool has_body = false;
  std::size_t last_line = 0;
  std::size_t end_offset = 0;
};

/// `row` as a header, if it names a text field.
std::optional<TableHeader> as_header(TableRow row, std::span<const Field> fields) {
  const auto has_column = [&](std::string_view name) {
    return std::ranges::any_of(row.cells,
                               [&](const std::string& cell) { return is_same_name(cell, name); });
  };
  TableHeader header{.known_name_count = has_column("id") ? 1U : 0U};
  bool has_text = false;
  for (const Field& field : fields) {
    if (!has_column(field.name)) continue;
    ++header.known_name_count;
    has_text |= field.type == Field::Type::text;
    header.has_body |= is_body(field);
  }
  header.names = std::move(row.cells);
  return has_text ? std::optional(std::move(header)) : std::nullopt;
}

/// The row and the separator that give the most known names, up to the first that names a body. A
/// line such as `Title,Sales in May` may stand above the real header.
std::optional<TableHeader> find_header(TableRows& rows, InputFormat format,
                                       std::span<const Field> fields) {
  constexpr std::size_t kLatestHeaderLine = 50;
  const auto merit = [](const TableHeader& header) {
    return std::tuple(header.known_name_count, header.has_body);
  };
  std::optional<TableHeader> best;
  bool has_seen_body = false;
  for (std::size_t line = 1, offset = 0; line <= kLatestHeaderLine && !has_seen_body; ++line) {
    for (const char separator : std::string_view(format == InputFormat::tsv ? "\t,;|" : ",\t;|")) {
      const std::optional<TableRow> row = rows.row_at(offset, separator, 0);
      if (!row) return best;
      std::optional<TableHeader> header = as_header(*row, fields);
      if (!header) continue;
      header->separator = separator;
      header->last_line = line + row->line_count - 1;
      header->end_offset = offset + row->byte_count;
      has_seen_body |= header->has_body;
      if (!best || merit(*header) > merit(*best)) best = std::move(header);
    }
    offset = rows.next_line(offset);
  }
  return best;
}

void add_row(const TableHeader& header, const TableRow& row, std::size_t line,
             const RecordSink& sink) {
  if (row.has_open_quote)
    return sink.fault(line, "a quote opens here and does not close, so the row was not read");
  const std::vector<std::string>& cells = row.cells;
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
  TableRows rows(input);
  const std::optional<TableHeader> header = find_header(rows, format, fields);
  if (!header) {
    throw Error(input.name() + R"(: no header row names a "text" or "title" column; rename the )"
                               R"(column, or list it under "fields" in the configuration)");
  }
  rows.skip(header->end_offset);
  std::size_t line = header->last_line + 1;
  while (const std::optional<TableRow> row =
             rows.row_at(0, header->separator, header->names.size())) {
    add_row(*header, *row, line, sink);
    rows.skip(row->byte_count);
    line += row->line_count;
  }
}

}  // namespace hanwa
