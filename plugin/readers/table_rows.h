// Cuts CSV and TSV into rows of cells, and tells a quoted cell from one that starts with a quote.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "readers/text_input.h"

namespace hanwa {

struct TableRow {
  std::vector<std::string> cells;
  std::size_t line_count = 1;
  std::size_t byte_count = 0;
  bool has_open_quote = false;  ///< which only TSV may have; the cells are then a guess
};

/// Looks as far ahead as a quotation makes it. The time is linear in the input.
class TableRows {
 public:
  explicit TableRows(TextInput& input) : input_(&input) {}

  /// The row that starts `byte_offset` bytes after those that were skipped; nothing at the end.
  /// `column_count` is that of the header, or 0.
  std::optional<TableRow> row_at(std::size_t byte_offset, char separator, std::size_t column_count);

  /// Where the line after the one at `byte_offset` starts, in a row that has been seen.
  std::size_t next_line(std::size_t byte_offset) const {
    return line_end(start_ + byte_offset) + 1 - start_;
  }

  void skip(std::size_t byte_count);

 private:
  bool read_line();
  std::size_t line_end(std::size_t at) const { return lines_.find('\n', at); }
  std::size_t cell_end(std::size_t at, char separator) const;
  std::size_t closing_quote(std::size_t opening);
  bool is_full_tsv_line(std::size_t at, std::size_t column_count) const;

  TextInput* input_;
  std::string line_;
  std::string lines_;  // Each ends in LF.
  std::size_t start_ = 0;
};

}  // namespace hanwa
