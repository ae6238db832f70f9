// Chooses the reader for a file.
#include "readers/readers.h"

#include <array>

#include "database/candidates.h"
#include "database/parsed_record.h"
#include "keys.h"
#include "readers/page.h"
#include "text/fields.h"

namespace hanwa {
namespace {

constexpr auto kExtensions = std::to_array<config::Named<InputFormat>>({
    {".txt", InputFormat::text},     {".text", InputFormat::text},
    {".md", InputFormat::markdown},  {".markdown", InputFormat::markdown},
    {".html", InputFormat::html},    {".htm", InputFormat::html},
    {".xhtml", InputFormat::html},   {".jsonl", InputFormat::jsonl},
    {".ndjson", InputFormat::jsonl}, {".json", InputFormat::json},
    {".csv", InputFormat::csv},      {".tsv", InputFormat::tsv},
    {".hocr", InputFormat::hocr},    {".docx", InputFormat::office},
    {".docm", InputFormat::office},  {".xlsx", InputFormat::office},
    {".xlsm", InputFormat::office},  {".pptx", InputFormat::office},
    {".pptm", InputFormat::office},  {".ppsx", InputFormat::office},
    {".odt", InputFormat::office},   {".ods", InputFormat::office},
    {".odp", InputFormat::office},   {".odg", InputFormat::office},
    {".hwpx", InputFormat::office},  {".hwp", InputFormat::hwp},
    {".pdf", InputFormat::pdf},      {".eml", InputFormat::eml},
    {".mbox", InputFormat::mbox},
});

/// With one kind of line end, so that a file from Windows is stored as the same text.
std::string whole_text_of(TextInput& input) {
  std::string text = input.read_all();
  return text.find('\r') == std::string::npos ? text : join(split_lines(text), "\n");
}

void add_page(const Page& page, const RecordSink& sink) {
  if (!page.fault.empty()) sink.fault(0, page.fault);
  sink.add(0, record_of_page(page));
}

}  // namespace

std::optional<InputFormat> format_of(const std::filesystem::path& path) {
  if (is_same_name(path.extension().string(), ".gz")) return format_of(path.stem());
  for (const auto& [extension, format] : kExtensions) {
    if (is_same_name(path.extension().string(), extension)) return format;
  }
  return std::nullopt;
}

InputFormat guess_format(TextInput& input) {
  const std::string_view start = trim(input.peek());
  if (start.starts_with('[') && trim(start.substr(1)).starts_with('{')) return InputFormat::json;
  if (start.starts_with('{'))
    return trim(start.substr(0, start.find('\n'))) == "{" ? InputFormat::json : InputFormat::jsonl;
  const bool is_html = is_same_name(start.substr(0, 14), "<!doctype html") ||
                       is_same_name(start.substr(0, 5), "<html");
  return is_html ? InputFormat::html : InputFormat::text;
}

void read_records(TextInput& input, InputFormat format, std::span<const Field> fields,
                  const RecordSink& sink) {
  input.on_fault(sink.fault);
  switch (format) {
    case InputFormat::text:
      return add_page({"", whole_text_of(input)}, sink);
    case InputFormat::markdown:
      return add_page(page_of_markdown(whole_text_of(input)), sink);
    case InputFormat::html:
      input.heed_declaration();
      return add_page(page_of_html(whole_text_of(input)), sink);
    case InputFormat::hocr:
      input.heed_declaration();
      return sink.add(0,
                      record_of_candidates(candidates_of_hocr(whole_text_of(input), input.name())));
    case InputFormat::jsonl:
      return guess_format(input) == InputFormat::json ? read_json_values(input, sink)
                                                      : read_json_lines(input, sink);
    case InputFormat::json:
      return read_json_values(input, sink);
    case InputFormat::csv:
    case InputFormat::tsv:
      return read_table(input, format, fields, sink);
    default:
      throw Error(input.name() + ": its format is not one of text");
  }
}

}  // namespace hanwa
