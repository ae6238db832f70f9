// The file formats that documents come in. Each reader gives JSON objects.
#pragma once

#include <hanwa/analyzer.h>

#include <filesystem>
#include <functional>
#include <optional>
#include <span>

#include "readers/text_input.h"

namespace hanwa {

/// Databases store these numbers, so a new format comes last.
enum class InputFormat : std::uint8_t {
  text,
  markdown,
  html,
  jsonl,
  json,
  csv,
  tsv,
  hocr,
  office,  ///< zipped XML: DOCX, XLSX, PPTX, OpenDocument and HWPX
  hwp,
  pdf,
  eml,
  mbox,
  converted,  ///< by one of the user's converters
};

/// By the extension, under any `.gz`.
std::optional<InputFormat> format_of(const std::filesystem::path& path);

/// For input with no telling name.
InputFormat guess_format(TextInput& input);

/// Where a reader delivers. Lines count from 1; 0 stands for the whole file.
struct RecordSink {
  std::function<void(std::size_t line, std::string json)> add;
  std::function<void(std::size_t line, const std::string& message)> fault;
};

/// Throws `Error` if the file as a whole cannot be read.
void read_records(TextInput& input, InputFormat format, std::span<const Field> fields,
                  const RecordSink& sink);

void read_json_lines(TextInput& input, const RecordSink& sink);

/// The items of an array, or objects one after another in any layout.
void read_json_values(TextInput& input, const RecordSink& sink);

/// CSV or TSV; the separator and the header row are found by the names of `fields`.
void read_table(TextInput& input, InputFormat format, std::span<const Field> fields,
                const RecordSink& sink);

/// Alternatives are those of Tesseract's `-c lstm_choice_mode=2`.
CandidateText candidates_of_hocr(std::string_view hocr, const std::string& file_name);

}  // namespace hanwa
