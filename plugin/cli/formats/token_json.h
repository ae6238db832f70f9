// A token as the members of a JSON object.
#pragma once

#include <hanwa/analyzer.h>

#include "json_writer.h"

namespace hanwa::cli {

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
