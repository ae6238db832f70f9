// The records of one file, parsed and checked, each with its place.
#include "index/file_records.h"

#include "index/document_builder.h"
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

}  // namespace

void read_file_records(const std::string& path, const SourceFile::Settings& settings,
                       std::span<const Field> fields, const FileRecordSink& sink) try {
  TextInput input(path, settings.encoding);
  const std::string name =
      composed_name(std::filesystem::path(input.name()).lexically_normal().string());
  const auto fail = [&](const std::string& place, const std::string& message) {
    call_sink([&] { sink.fault(name + place + ": " + message); });
  };
  std::size_t last_line = 0;
  std::size_t count_in_line = 0;  // The items of an array may share a line.
  const auto add = [&](std::size_t line, std::string json) {
    count_in_line = std::exchange(last_line, line) == line ? count_in_line + 1 : 1;
    const std::string place =
        place_of(line) + (count_in_line > 1 ? '#' + std::to_string(count_in_line) : "");
    try {
      ParsedRecord record(std::move(json), "", fields);
      std::vector<std::string> faults = check_fields(record, fields);
      call_sink([&] {
        sink.add({std::move(record), &name, place, std::move(faults), input.bytes_read()});
      });
    } catch (const Error& error) {
      fail(place, error.what());
    }
  };
  const std::optional<InputFormat> format =
      settings.format ? static_cast<InputFormat>(*settings.format) : format_of(path);
  read_records(
      input, format ? *format : guess_format(input), fields,
      {add, [&](std::size_t line, const std::string& text) { fail(place_of(line), text); }});
} catch (const SinkError& error) {
  std::rethrow_exception(error.cause);
} catch (const Error& error) {
  sink.fault(error.what());
}

}  // namespace hanwa
