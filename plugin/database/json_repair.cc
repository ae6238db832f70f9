// Mends what programs write as JSON and RapidJSON refuses, where the meaning is not in doubt.
#include "database/json_repair.h"

#include <rapidjson/document.h>

#include <algorithm>

#include "json_writer.h"
#include "text/fields.h"

namespace hanwa {
namespace {

constexpr std::size_t kEscapeBytes = 6;

/// True if `text` starts with the escape of one of the 1024 surrogates from `first` on.
bool starts_with_surrogate(std::string_view text, int first) {
  return text.size() >= kEscapeBytes && text.starts_with("\\u") &&
         (parse_int(text.substr(2, 4), 16).value_or(0) & ~0x3FF) == first;
}

/// Copies the string that starts `rest`, and returns its size.
std::size_t copy_string(std::string_view rest, std::string& out) {
  out += '"';
  for (std::size_t at = 1; at < rest.size();) {
    const std::string_view here = rest.substr(at);
    std::size_t size = here[0] == '\\' ? 2 : 1;
    if (starts_with_surrogate(here, 0xD800)) {
      const bool is_paired = starts_with_surrogate(here.substr(kEscapeBytes), 0xDC00);
      size = is_paired ? 2 * kEscapeBytes : kEscapeBytes;
      out += is_paired ? here.substr(0, size) : "\\ufffd";
    } else if (static_cast<unsigned char>(here[0]) < ' ') {
      config::append_json_escape(out, static_cast<unsigned char>(here[0]));
    } else {
      out += here.substr(0, size);
    }
    at += size;
    if (here[0] == '"') return at;
  }
  return rest.size();
}

bool is_too_large(std::string_view word) {
  if (word.find_first_not_of("0123456789+-.eE") != std::string_view::npos)
    return word == "Infinity" || word == "-Infinity";
  rapidjson::MemoryStream stream(word.data(), word.size());
  rapidjson::BaseReaderHandler<> ignore;
  return rapidjson::Reader().Parse(stream, ignore).Code() == rapidjson::kParseErrorNumberTooBig;
}

}  // namespace

std::string repaired_json(std::string_view json) {
  constexpr std::string_view kWordEnds("\"{}[],: \t\r\n\0", 12);
  std::string out;
  while (!json.empty()) {
    const std::string_view word = json.substr(0, json.find_first_of(kWordEnds));
    if (json[0] == '"') {
      json.remove_prefix(copy_string(json, out));
      continue;
    }
    if (word.empty()) {
      out += json[0] == '\0' ? ' ' : json[0];
    } else if (is_too_large(word)) {
      out.append("\"").append(word) += '"';
    } else {
      out += word == "NaN" ? "null" : word;
    }
    json.remove_prefix(std::max<std::size_t>(word.size(), 1));
  }
  return out;
}

}  // namespace hanwa
