// Writes JSON that is valid whatever bytes its strings hold.
#pragma once

#include <rapidjson/writer.h>

#include <string>
#include <string_view>

#include "text/printable.h"
#include "text/utf8.h"

namespace hanwa::config {

/// `c` must lie below U+10000.
inline void append_json_escape(std::string& out, char32_t c) {
  out += "\\u";
  for (int shift = 12; shift >= 0; shift -= 4) out += "0123456789ABCDEF"[c >> shift & 0xF];
}

/// `json` with escapes for what JSON allows raw and a terminal would obey, such as U+009B.
inline std::string with_controls_escaped(std::string_view json) {
  std::string safe;
  for (const char32_t c : to_utf32(json)) {
    if (c >= U' ' && steers_terminal(c)) {
      append_json_escape(safe, c);
    } else {
      append_utf8(safe, c);
    }
  }
  return safe;
}

enum class Escapes : std::uint8_t {
  for_terminals,
  fewest,  ///< for JSON that is hashed, and so must never change
};

/// Appends one line of JSON to a string.
class JsonWriter {
 public:
  explicit JsonWriter(std::string& out, Escapes escapes = Escapes::for_terminals)
      : stream_{&out}, writer_(stream_), escapes_(escapes) {}
  JsonWriter(const JsonWriter&) = delete;
  JsonWriter& operator=(const JsonWriter&) = delete;

  /// Bytes that are not UTF-8 become U+FFFD.
  JsonWriter& string(std::string_view text) {
    bool has_controls = false;
    for (std::size_t at = 0; at < text.size();) {
      const auto [c, byte_count] = decode_at(text, at);
      if (c == kReplacementChar && byte_count == 1) return string(to_utf8(to_utf32(text)));
      has_controls |= c >= U' ' && steers_terminal(c);
      at += byte_count;
    }
    const std::size_t start = stream_.out->size();
    writer_.String(text.empty() ? "" : text.data(), static_cast<rapidjson::SizeType>(text.size()));
    if (has_controls) escape_from(start);
    return *this;
  }
  JsonWriter& key(std::string_view name) { return string(name); }

  void null() { writer_.Null(); }
  void boolean(bool value) { writer_.Bool(value); }
  void number(double value) { writer_.Double(value); }
  void number(std::integral auto value) { writer_.Int64(static_cast<std::int64_t>(value)); }

  /// `json` must be valid.
  void raw(std::string_view json) {
    const std::size_t start = stream_.out->size();
    writer_.RawValue(json.data(), json.size(), rapidjson::kObjectType);
    escape_from(start);
  }

  template <class WriteMembers>
  void object(WriteMembers&& write_members) {
    writer_.StartObject();
    write_members();
    writer_.EndObject();
  }

  template <class Items, class WriteItem>
  void array(const Items& items, WriteItem&& write_item) {
    writer_.StartArray();
    for (const auto& item : items) write_item(item);
    writer_.EndArray();
  }

  template <class Strings>
  void strings(const Strings& items) {
    array(items, [&](std::string_view item) { string(item); });
  }

 private:
  /// The stream that RapidJSON expects, with its spelling.
  struct Stream {
    using Ch = char;
    void Put(char byte) const { out->push_back(byte); }  // NOLINT(readability-identifier-naming)
    void Flush() const {}                                // NOLINT(readability-identifier-naming)
    std::string* out;
  };

  void escape_from(std::size_t start) const {
    if (escapes_ == Escapes::fewest) return;
    std::string& out = *stream_.out;
    out.replace(start, out.size() - start,
                with_controls_escaped(std::string_view(out).substr(start)));
  }

  Stream stream_;
  rapidjson::Writer<Stream> writer_;
  Escapes escapes_;
};

}  // namespace hanwa::config
