// Writes JSON that is valid whatever bytes its strings hold.
#pragma once

#include <rapidjson/writer.h>

#include <string>
#include <string_view>

#include "text/utf8.h"

namespace hanwa::config {

/// Appends one line of JSON to a string.
class JsonWriter {
 public:
  explicit JsonWriter(std::string& out) : stream_{&out}, writer_(stream_) {}
  JsonWriter(const JsonWriter&) = delete;
  JsonWriter& operator=(const JsonWriter&) = delete;

  /// Bytes that are not UTF-8 become U+FFFD.
  JsonWriter& string(std::string_view text) {
    if (find_invalid_utf8(text) != std::string_view::npos) return string(to_utf8(to_utf32(text)));
    writer_.String(text.empty() ? "" : text.data(), static_cast<rapidjson::SizeType>(text.size()));
    return *this;
  }
  JsonWriter& key(std::string_view name) { return string(name); }

  void null() { writer_.Null(); }
  void boolean(bool value) { writer_.Bool(value); }
  void number(double value) { writer_.Double(value); }
  void number(std::integral auto value) { writer_.Int64(static_cast<std::int64_t>(value)); }

  /// `json` must be valid.
  void raw(std::string_view json) {
    writer_.RawValue(json.data(), json.size(), rapidjson::kObjectType);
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

  Stream stream_;
  rapidjson::Writer<Stream> writer_;
};

}  // namespace hanwa::config
