// Records of the form {"name": [...]}, written an item at a time.
#pragma once

#include <hanwa/analyzer.h>

#include "formats/line_format.h"
#include "json_writer.h"

namespace hanwa::cli {

class JsonListFormat : public LineFormat {
 public:
  explicit JsonListFormat(std::string_view name) : opening_("{\"" + std::string(name) + "\":[") {}

  void begin_line(std::string& out) override {
    out += opening_;
    is_first_ = true;
  }
  void end_line(std::string& out) override { out += "]}\n"; }

 protected:
  /// Calls `write_members` with the writer of a new object in the list.
  template <class WriteMembers>
  void add_object(std::string& out, WriteMembers&& write_members) {
    if (!std::exchange(is_first_, false)) out += ',';
    config::JsonWriter json(out);
    json.object([&] { write_members(json); });
  }

 private:
  std::string opening_;
  bool is_first_ = true;
};

inline void write_token_members(config::JsonWriter& json, const Token& token) {
  json.key("surface")
      .string(token.surface)
      .key("base")
      .string(token.base)
      .key("pos")
      .string(token.pos);
  if (!token.reading.empty()) json.key("reading").string(token.reading);
  json.key("start").number(token.start);
  json.key("end").number(token.end);
  if (token.is_unknown) json.key("unknown").boolean(true);
  if (token.parts.empty()) return;
  json.key("parts").array(token.parts, [&](const Token& part) {
    json.object([&] { write_token_members(json, part); });
  });
}

}  // namespace hanwa::cli
