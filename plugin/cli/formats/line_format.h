// The ways in which `hanwa analyze` prints a line.
#pragma once

#include <memory>
#include <span>
#include <string>

#include "commands.h"
#include "segment/tokens.h"

namespace hanwa::cli {

/// Gets each line a block at a time, so that no line is too long, and appends its record to `out`.
class LineFormat {
 public:
  LineFormat() = default;
  LineFormat(const LineFormat&) = delete;
  LineFormat& operator=(const LineFormat&) = delete;
  virtual ~LineFormat() = default;

  virtual void begin_line(std::string& /*out*/) {}
  virtual void add_block(const Block& block, std::string& out) = 0;
  virtual void end_line(std::string& out) { out += '\n'; }

  /// The same for whole lines of one block each, which a format may be faster to take together.
  virtual void add_lines(std::span<const std::string_view> lines, std::string& out) {
    for (const std::string_view line : lines) {
      begin_line(out);
      add_block({line}, out);
      end_line(out);
    }
  }
};

std::unique_ptr<LineFormat> make_token_format(AnalyzeArguments::Format format, Segmenter& segmenter,
                                              unsigned nbest);
std::unique_ptr<LineFormat> make_dot_format(Segmenter& segmenter);
std::unique_ptr<LineFormat> make_terms_format(const Options& options);
std::unique_ptr<LineFormat> make_all_analyses_format(AnalyzeArguments::Format format,
                                                     Segmenter& segmenter);

}  // namespace hanwa::cli
