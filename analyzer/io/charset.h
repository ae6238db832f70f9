// Conversion of legacy encodings and UTF-16 to UTF-8.
#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace hanwa {

inline constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

bool has_byte_order_mark(std::string_view bytes);

/// Converts a stream that may be cut anywhere.
class Decoder {
 public:
  /// Shift_JIS and EUC-KR are read as the supersets that Windows writes under those names. Throws
  /// `Error`, starting with `file_name`, for an unknown charset.
  Decoder(const std::string& charset, const std::string& file_name);

  /// Appends to `text`, with U+FFFD for each byte that does not belong to the charset.
  void decode(std::string_view bytes, std::string& text);

  /// The size that the text had at the first such byte, or at an unfinished last character.
  std::size_t first_fault(std::size_t text_size) const {
    return pending_.empty() ? first_fault_ : std::min(first_fault_, text_size);
  }

 private:
  std::unique_ptr<void, int (*)(void*)> converter_;
  std::string pending_;
  std::size_t unit_bytes_ = 1;
  std::size_t first_fault_ = std::string::npos;
};

/// Converts all of `bytes`. Throws `Error`, with the line, for any that do not belong to `charset`.
std::string convert_to_utf8(std::string_view bytes, const std::string& charset,
                            const std::string& file_name);

}  // namespace hanwa
