// Ranks the encodings that bytes may be in, by how much each makes them look like language.
#pragma once

#include <hanwa/options.h>

#include <functional>
#include <string_view>
#include <vector>

#include "io/charset.h"

namespace hanwa {

/// How surprising the characters beyond ASCII in `text` are as `language`, in bits.
using LanguageJudge = std::function<double(std::string_view text, Language language)>;

/// One way to decode some bytes.
struct Decoding {
  std::string_view charset;
  double bits = 0;           ///< the fewer, the likelier; comparable among decodings of those bytes
  double bits_per_char = 0;  ///< of the characters beyond ASCII
  std::size_t char_count = 0;
  std::size_t fault_count = 0;
};

/// Appends what tells of the encoding in `bytes`, which is all but long runs of ASCII, until
/// `excerpt` has `byte_limit` bytes.
void append_excerpt(std::string& excerpt, std::string_view bytes, std::size_t byte_limit);

/// Knows UTF-8 and `kLegacyCharsets`.
class Detector {
 public:
  explicit Detector(LanguageJudge judge);

  Decoder& decoder(std::string_view charset);

  /// `excerpt` may be cut short at its end.
  Decoding rate(std::string_view excerpt, std::string_view charset);

  /// Best first.
  std::vector<Decoding> rank(std::string_view excerpt);

 private:
  LanguageJudge judge_;
  std::vector<Decoder> decoders_;
};

}  // namespace hanwa
