// `hanwa analyze`: one record for each line of a text.
#include "commands.h"
#include "database/parsed_record.h"
#include "formats/line_format.h"
#include "ocr/chooser.h"
#include "output.h"
#include "readers/readers.h"
#include "readers/text_input.h"
#include "text/blocks.h"
#include "text/fields.h"
#include "text/printable.h"

namespace hanwa::cli {
namespace {

/// Cuts the input into lines, and each line into blocks.
class LinePrinter {
 public:
  explicit LinePrinter(LineFormat& format) : format_(&format) {}

  void write(std::string_view piece) {
    while (!piece.empty()) {
      if (const std::size_t size = is_in_line_ ? 0 : print_whole_lines(piece); size > 0) {
        piece.remove_prefix(size);
        continue;
      }
      if (!std::exchange(is_in_line_, true)) format_->begin_line(output_.buffer());
      const std::size_t end = piece.find('\n');
      blocks_.write(piece.substr(0, end), [&](std::string_view block) { print(block); });
      if (end == std::string_view::npos) return;
      end_line();
      piece.remove_prefix(end + 1);
    }
    // Whoever feeds us a line at a time is waiting for its answer.
    flush();
  }

  void finish() {
    if (is_in_line_) end_line();
    flush();
  }

 private:
  /// Prints a few of the lines that start `piece`, if they fit a block. Returns their size.
  std::size_t print_whole_lines(std::string_view piece) {
    constexpr std::size_t kBatchBytes = 1024;  // More would crowd the dictionary out of the caches.
    lines_.clear();
    std::size_t size = 0;
    while (size < kBatchBytes) {
      const std::size_t length = piece.substr(size).find('\n');
      if (length > kMaxBlockBytes) break;
      lines_.push_back(piece.substr(size, length));
      size += length + 1;
    }
    format_->add_lines(lines_, output_.buffer());
    if (output_.is_full()) flush();
    return size;
  }

  void print(std::string_view block) {
    format_->add_block({block, byte_offset_}, output_.buffer());
    byte_offset_ += block.size();
    if (output_.is_full()) flush();
  }

  void end_line() {
    blocks_.finish([&](std::string_view block) { print(block); });
    format_->end_line(output_.buffer());
    is_in_line_ = false;
    byte_offset_ = 0;
  }

  void flush() {
    if (output_.is_terminal()) output_.buffer() = printable(output_.buffer());
    output_.flush();
  }

  LineFormat* format_;
  Output output_;
  std::vector<std::string_view> lines_;
  BlockStream blocks_;
  bool is_in_line_ = false;
  std::size_t byte_offset_ = 0;
};

std::unique_ptr<LineFormat> format_for(const AnalyzeArguments& arguments, Segmenter& segmenter) {
  if (arguments.all) return make_all_analyses_format(arguments.format, segmenter);
  if (arguments.format < AnalyzeArguments::Format::terms)
    return make_token_format(arguments.format, segmenter, arguments.nbest);
  if (arguments.nbest > 0)
    throw UsageError("--nbest prints only the formats text, jsonl, mecab and wakati");
  if (arguments.format == AnalyzeArguments::Format::dot) return make_dot_format(segmenter);
  if (arguments.raw) throw UsageError("terms are never made with --raw");
  return make_terms_format(segmenter.options());
}

/// Prints the chosen text of each page or record as one line. Its terms include the other words.
int print_candidates(TextInput& input, const AnalyzeArguments& arguments, Segmenter& segmenter,
                     LinePrinter& printer) {
  int status = kSuccess;
  const auto fault = [&](std::size_t line, const std::string& message) {
    report(input.name() + ":" + std::to_string(line) + ": " + message);
    status = kFailure;
  };
  ocr::Chooser chooser(segmenter);
  const auto add = [&](std::size_t line, std::string json) {
    std::optional<CandidateText> candidates;
    try {
      candidates = ParsedRecord(std::move(json), "").candidates();
    } catch (const Error& error) {
      return fault(line, error.what());
    }
    if (!candidates) return fault(line, "the record has no \"candidates\"");
    ChosenText chosen = chooser.choose(*candidates);
    if (arguments.format == AnalyzeArguments::Format::terms)
      chosen.text += "\n" + join(chosen.other_words, ", ");
    std::ranges::replace(chosen.text, '\n', ' ');
    printer.write(chosen.text + '\n');
  };
  read_records(input, trim(input.peek()).starts_with('<') ? InputFormat::hocr : InputFormat::jsonl,
               {}, {add, fault});
  return status;
}

}  // namespace

int run_analyze(const AnalyzeArguments& arguments) {
  Segmenter segmenter(arguments.config.resolve(),
                      arguments.raw ? Vocabulary::raw : Vocabulary::tuned);
  const std::unique_ptr<LineFormat> format = format_for(arguments, segmenter);
  TextInput input(arguments.file, arguments.config.encoding);
  LinePrinter printer(*format);
  if (arguments.has_candidates || format_of(arguments.file) == InputFormat::hocr)
    return print_candidates(input, arguments, segmenter, printer);
  int status = kSuccess;
  input.on_fault([&](std::size_t line, const std::string& message) {
    report(input.name() + ":" + std::to_string(line) + ": " + message);
    status = kFailure;
  });
  for (std::string_view piece = input.read(); !piece.empty(); piece = input.read())
    printer.write(piece);
  printer.finish();
  return status;
}

}  // namespace hanwa::cli
