// The records of one file, parsed and checked, each with its place.
#include "index/file_records.h"

#include "index/document_builder.h"
#include "readers/document_formats.h"
#include "readers/document_reader.h"
#include "readers/input_files.h"
#include "readers/readers.h"

namespace hanwa {
namespace {

/// An error of the sink's, on its way out past those who would take it for the file's.
struct SinkError {
  std::exception_ptr cause;
};

template <class Action>
void call_sink(const Action& action) {
  try {
    action();
  } catch (const Error&) {
    throw SinkError{std::current_exception()};
  }
}

std::string place_of(std::size_t line) { return line == 0 ? "" : ':' + std::to_string(line); }

/// Parses and checks what the readers give, and names its place.
class RecordChecker {
 public:
  RecordChecker(const std::string& path, std::span<const Field> fields, const FileRecordSink& sink)
      : name_(composed_name(path == "-" ? "standard input"
                                        : std::filesystem::path(path).lexically_normal().string())),
        fields_(fields),
        sink_(&sink) {}

  void add(std::size_t line, std::string json, std::vector<std::string> faults,
           std::size_t bytes_read) {
    count_in_line_ = std::exchange(last_line_, line) == line ? count_in_line_ + 1 : 1;
    const std::string place =
        place_of(line) + (count_in_line_ > 1 ? '#' + std::to_string(count_in_line_) : "");
    try {
      ParsedRecord record(std::move(json), "", fields_);
      for (std::string& fault : check_fields(record, fields_)) faults.push_back(std::move(fault));
      call_sink([&] {
        sink_->add({std::move(record), &name_, place, std::move(faults), bytes_read});
      });
    } catch (const Error& error) {
      fail(place, error.what());
    }
  }

  void fail(const std::string& place, const std::string& message) const {
    call_sink([&] { sink_->fault(name_ + place + ": " + message); });
  }

 private:
  std::string name_;
  std::span<const Field> fields_;
  const FileRecordSink* sink_;
  std::size_t last_line_ = 0;
  std::size_t count_in_line_ = 0;  // The items of an array may share a line.
};

}  // namespace

void read_file_records(const std::string& path, const SourceFile::Settings& settings,
                       std::span<const Field> fields, const FileRecordSink& sink,
                       std::span<const Converter> converters) try {
  RecordChecker checker(path, fields, sink);
  const auto fail = [&](std::size_t line, const std::string& message) {
    checker.fail(place_of(line), message);
  };
  std::optional<InputFormat> format = settings.format ? static_cast<InputFormat>(*settings.format)
                                                      : format_of_file(path, converters);
  if (!format) format = document_format_in(start_of_file(path));
  if (format && is_document_format(*format)) {
    const auto add = [&](std::size_t number, std::string json, std::vector<std::string> faults) {
      checker.add(number, std::move(json), std::move(faults), 0);
    };
    return read_documents(path, *format, converters, settings.encoding,
                          {add, fail, sink.pass_over, [&] { call_sink(sink.on_wait); }});
  }
  TextInput input(path, settings.encoding);
  const auto add = [&](std::size_t line, std::string json) {
    checker.add(line, std::move(json), {}, input.bytes_read());
  };
  read_records(input, format ? *format : guess_format(input), fields, {add, fail});
} catch (const SinkError& error) {
  std::rethrow_exception(error.cause);
} catch (const Error& error) {
  sink.fault(error.what());
}

}  // namespace hanwa
