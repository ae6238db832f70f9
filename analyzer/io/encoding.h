// Reads a Korean or Japanese file as UTF-8, whichever encodings its lines are in.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/charset.h"
#include "io/detector.h"

namespace hanwa {

/// A line that was not read, or not with certainty.
struct EncodingFault {
  std::size_t line;
  std::string message;
};

/// A byte-order mark decides the encoding, and so does valid UTF-8. Then comes what the user gave,
/// what the page declares, and last the judge. Files get joined, so a line that is plainly in
/// another encoding than its file is read in its own.
class FileDecoder {
 public:
  /// `given` is the user's label for text that is not UTF-8, or empty.
  FileDecoder(std::string file_name, std::string_view given, LanguageJudge judge);

  /// Notes what the page says of itself. Call it before `decode`.
  void declare(std::string charset) { declared_ = std::move(charset); }

  /// Takes the next bytes, and appends the text that is now certain, without a byte-order mark.
  /// Whole lines of UTF-8 are never held back. Throws `Error` if the file's encoding cannot be
  /// told.
  void decode(std::string_view bytes, Ending ending, std::string& text);

  /// Those found since the last call, at most one for a line.
  std::vector<EncodingFault> take_faults();

 private:
  void settle_by_start();
  bool settle(std::string_view lines, Ending ending);
  std::string_view charset_of_file(std::string_view excerpt);
  std::size_t decode_lines(std::string_view lines, Ending ending, std::string& text);
  std::size_t decode_line(std::string_view line, Ending ending, std::string& text);
  Decoder* jis_decoder_for(std::string_view line);
  std::string_view charset_of_line(std::string_view line);
  std::size_t convert(Decoder& decoder, std::string_view bytes, Ending ending, std::string& text);
  void append(std::string_view part, std::string& text);
  void add_fault(std::string message);
  Detector& detector();

  std::string file_name_;
  std::string given_;
  std::string declared_;
  LanguageJudge judge_;
  std::optional<Detector> detector_;
  std::optional<Decoder> whole_file_;  // For encodings whose lines cannot be read one by one.
  std::optional<Decoder> jis_;
  std::string_view file_charset_;    // Empty while all has been ASCII.
  std::string_view legacy_charset_;  // What is expected of a line that is not UTF-8.
  Decoder* open_line_ = nullptr;     // Set inside a long line of ISO-2022-JP.
  std::string pending_;
  Converted converted_;
  std::vector<EncodingFault> faults_;
  std::size_t line_ = 1;
  std::size_t faulty_line_ = 0;
  bool follows_cr_ = false;
  bool is_at_start_ = true;
};

/// A whole file as UTF-8. Throws `Error`, with the line, for anything that cannot be read.
std::string decode_file(std::string_view bytes, std::string_view given,
                        const std::string& file_name, LanguageJudge judge);

}  // namespace hanwa
