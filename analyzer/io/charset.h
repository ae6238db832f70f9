// Conversion of one known encoding to UTF-8.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

struct UConverter;

namespace hanwa {

inline constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

/// The encoding that a byte-order mark at the start of `bytes` stands for; empty if there is none.
std::string_view charset_of_mark(std::string_view bytes);

bool is_known_charset(std::string_view label);

/// The size of the character, sound or not, that starts `bytes` in Shift_JIS, EUC-JP or EUC-KR. It
/// may reach past their end.
std::size_t legacy_char_bytes(std::string_view charset, std::string_view bytes);

/// Whether more of a stream follows.
enum class Ending : std::uint8_t { open, closed };

struct Converted {
  std::string text;
  std::vector<std::size_t> faults;  ///< offsets in `text` of what could not be converted
};

/// Converts a stream that may be cut anywhere.
///
/// As on the web, Shift_JIS and EUC-KR are the supersets that Windows writes, EUC-JP and
/// ISO-2022-JP have ① and 髙, and a bad character becomes one U+FFFD without harm to the next. Bad
/// UTF-8 is left as it is, so that offsets into it stay true.
class Decoder {
 public:
  /// Throws `Error`, starting with `file_name`, for an unknown label.
  Decoder(std::string_view label, const std::string& file_name);

  const std::string& charset() const { return charset_; }

  /// Appends to `out`, and returns how many bytes it took. Those of an unfinished character at an
  /// open end may be left, and must then start the next call.
  std::size_t decode(std::string_view bytes, Ending ending, Converted& out);

 private:
  std::size_t decode_by_icu(std::string_view bytes, Ending ending, Converted& out);
  std::size_t decode_by_iconv(std::string_view bytes, Ending ending, Converted& out);
  void append_units(std::size_t unit_count, std::string_view bytes, Converted& out) const;

  std::string charset_;
  std::unique_ptr<UConverter, void (*)(UConverter*)> icu_;
  std::unique_ptr<void, int (*)(void*)> iconv_;  // For what ICU lacks, such as JIS X 0213.
  std::u16string units_;
  std::vector<std::int32_t> unit_origins_;
};

/// Converts all of `bytes`. Throws `Error`, with the line, for any that do not belong to `charset`.
std::string convert_to_utf8(std::string_view bytes, std::string_view charset,
                            const std::string& file_name);

}  // namespace hanwa
