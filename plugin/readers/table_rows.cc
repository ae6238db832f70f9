// Cuts CSV and TSV into rows of cells, and tells a quoted cell from one that starts with a quote.
#include "readers/table_rows.h"

#include <algorithm>

#include "database/input_limits.h"

namespace hanwa {
namespace {

std::string with_quotes_undoubled(std::string_view quoted) {
  std::string text;
  for (std::size_t at = 0; at < quoted.size(); at += quoted[at] == '"' ? 2 : 1) text += quoted[at];
  return text;
}

}  // namespace

bool TableRows::read_line() {
  if (!input_->read_line(line_)) return false;
  // Where files were joined.
  lines_.append(line_, line_.starts_with(kUtf8Mark) ? kUtf8Mark.size() : 0) += '\n';
  return true;
}

void TableRows::skip(std::size_t byte_count) {
  start_ += byte_count;
  if (start_ < lines_.size() / 2) return;
  lines_.erase(0, start_);
  start_ = 0;
}

std::size_t TableRows::cell_end(std::size_t at, char separator) const {
  while (lines_[at] != separator && lines_[at] != '\n') ++at;
  return at;
}

/// The next quote that is not doubled, or `npos`.
std::size_t TableRows::closing_quote(std::size_t opening) {
  for (std::size_t at = opening + 1;;) {
    const std::size_t quote = lines_.find('"', at);
    if (quote != std::string::npos && lines_[quote + 1] != '"') return quote;
    at = quote == std::string::npos ? lines_.size() : quote + 2;
    if (quote == std::string::npos && (at - opening > kMaxRecordBytes || !read_line()))
      return quote;
  }
}

bool TableRows::is_full_tsv_line(std::size_t at, std::size_t column_count) const {
  const std::size_t begin = at == 0 ? 0 : lines_.rfind('\n', at - 1) + 1;
  const std::string_view line = std::string_view(lines_).substr(begin, line_end(at) - begin);
  return column_count > 1 &&
         static_cast<std::size_t>(std::ranges::count(line, '\t')) + 1 == column_count;
}

std::optional<TableRow> TableRows::row_at(std::size_t byte_offset, char separator,
                                          std::size_t column_count) {
  const std::size_t begin = start_ + byte_offset;
  if (begin == lines_.size() && !read_line()) return std::nullopt;
  const char* const blanks = separator == '\t' ? " " : " \t";
  // Most TSV is written without quoting. It shows by having all its cells on each line.
  bool may_be_unquoted = separator == '\t' && is_full_tsv_line(begin, column_count);
  TableRow row;
  for (std::size_t at = begin;; ++at) {
    const std::size_t first = lines_.find_first_not_of(blanks, at);
    const std::size_t closing = lines_[first] == '"' ? closing_quote(first) : std::string::npos;
    std::size_t end = cell_end(at, separator);
    bool is_quoted = false;
    if (closing != std::string::npos) {
      const std::string_view inside =
          std::string_view(lines_).substr(first + 1, closing - first - 1);
      const auto break_count = static_cast<std::size_t>(std::ranges::count(inside, '\n'));
      const std::size_t after = lines_.find_first_not_of(blanks, closing + 1);
      const bool takes_in_cells = may_be_unquoted && closing > end &&
                                  (break_count == 0 || is_full_tsv_line(closing, column_count));
      is_quoted = (lines_[after] == separator || lines_[after] == '\n') && !takes_in_cells;
      if (is_quoted) {
        row.cells.push_back(with_quotes_undoubled(inside));
        row.line_count += break_count;
        may_be_unquoted = may_be_unquoted && break_count == 0;
        end = after;
      } else if (separator != '\t' && break_count == 0) {
        end = cell_end(closing, separator);  // As in: "Yes, sir" she said
      }
    }
    if (!is_quoted) row.cells.push_back(lines_.substr(at, end - at));
    row.has_open_quote |= lines_[first] == '"' && closing > end && separator != '\t';
    at = end;
    if (lines_[at] == '\n') {
      row.byte_count = at + 1 - begin;
      return row;
    }
  }
}

}  // namespace hanwa
