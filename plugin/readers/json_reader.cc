// Cuts JSON Lines and JSON arrays into records, without holding more than one.
#include <utility>

#include "database/input_limits.h"
#include "readers/readers.h"
#include "text/fields.h"

namespace hanwa {
namespace {

/// Finds where each value of a list ends by its brackets and quotes. `ParsedRecord` parses them.
class ValueSplitter {
 public:
  ValueSplitter(const RecordSink& sink, std::size_t line) : sink_(&sink), line_(line) {}

  void take(char c) {
    if (c == '\r' || (c == '\n' && previous_ != '\r')) ++line_;
    previous_ = c;
    if (value_.empty() && take_between_values(c)) return;
    if (depth_ == 0 && !is_in_string_ && !value_.empty() &&
        (c == ',' || c == ']' || c == '\n' || c == '\r')) {
      deliver();  // Not an object, as `ParsedRecord` will say.
      take_between_values(c);
      return;
    }
    if (value_.size() <= kMaxRecordBytes) value_ += c;
    if (c == kUtf8Mark.back() && value_ == kUtf8Mark) return value_.clear();  // Files were joined.
    if (std::exchange(is_escaped_, false)) return;
    if (is_in_string_) {
      is_escaped_ = c == '\\';
      is_in_string_ = c != '"';
    } else if (c == '"') {
      is_in_string_ = true;
    } else if (c == '{' || c == '[') {
      ++depth_;
    } else if ((c == '}' || c == ']') && depth_ > 0 && --depth_ == 0) {
      deliver();
    }
  }

  void finish() {
    if (!value_.empty()) return deliver();
    if (is_in_array_) sink_->fault(line_, "the array is not closed; the file may be cut short");
  }

 private:
  /// False if `c` starts a value.
  bool take_between_values(char c) {
    value_line_ = line_;
    if (c != (is_in_array_ ? ']' : '['))
      return c == ',' || c == ' ' || c == '\t' || c == '\r' || c == '\n' || c == '\0' ||
             c == '\x1A';
    is_in_array_ = !is_in_array_;
    return true;
  }

  void deliver() { sink_->add(value_line_, std::exchange(value_, {})); }

  const RecordSink* sink_;
  std::string value_;
  std::size_t line_;
  std::size_t value_line_ = 1;
  std::size_t depth_ = 0;
  char previous_ = 0;
  bool is_in_array_ = false;
  bool is_in_string_ = false;
  bool is_escaped_ = false;
};

}  // namespace

void read_json_lines(TextInput& input, const RecordSink& sink) {
  std::string line;
  for (std::size_t number = 1; input.read_line(line); ++number) {
    std::string_view json = trim(line);
    if (json.starts_with(kUtf8Mark))
      json.remove_prefix(kUtf8Mark.size());  // Where files were joined.
    if (json.find('\0') != std::string_view::npos) {
      // A writer that crashed leaves zero bytes in the place of a line's end.
      ValueSplitter splitter(sink, number);
      for (const char c : json) splitter.take(c);
      splitter.finish();
    } else if (!json.empty() && json != "\x1A") {
      sink.add(number, json.size() == line.size() ? std::exchange(line, {}) : std::string(json));
    }
  }
}

void read_json_values(TextInput& input, const RecordSink& sink) {
  ValueSplitter splitter(sink, 1);
  for (std::string_view piece = input.read(); !piece.empty(); piece = input.read()) {
    for (const char c : piece) splitter.take(c);
  }
  splitter.finish();
}

}  // namespace hanwa
