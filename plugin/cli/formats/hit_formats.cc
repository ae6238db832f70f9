// The ways to print what a search has found.
#include "formats/hit_formats.h"

#include <algorithm>
#include <array>
#include <charconv>

#include "database/parsed_record.h"
#include "json_writer.h"
#include "text/fields.h"
#include "text/printable.h"

namespace hanwa::cli {
namespace {

/// As `std::to_string` has it, which is slow.
std::string with_six_decimals(double number) {
  std::array<char, 400> text{};  // A double has at most 309 digits before its point.
  char* const room_end = text.data() + text.size();
  return {text.data(),
          std::to_chars(text.data(), room_end, number, std::chars_format::fixed, 6).ptr};
}

/// Controls, and the spaces at which evaluation tools split a line.
bool is_unfit_for_trec(char32_t c) {
  return c <= 0x20 || (c >= 0x7F && c <= 0xA0) || (c >= 0x2000 && c <= 0x200A) || c == 0x2028 ||
         c == 0x2029 || c == 0x3000;
}

/// True if `text` starts with what `trec_column` would write for another text.
bool looks_escaped(std::u32string_view text) {
  std::string bytes;
  for (; bytes.size() < 3 && text.size() >= 3 && text[0] == '%'; text.remove_prefix(3)) {
    const std::optional<int> byte = parse_int(to_utf8(text.substr(1, 2)), 16);
    if (!byte) break;
    bytes += static_cast<char>(*byte);
  }
  return !bytes.empty() && (bytes[0] == '%' || is_unfit_for_trec(to_utf32(bytes)[0]));
}

/// Percent-encodes no more than keeps the columns apart and two ids different.
std::string trec_column(std::string_view id) {
  constexpr std::string_view kHexDigits = "0123456789ABCDEF";
  const std::u32string chars = to_utf32(id);
  std::string column;
  for (std::u32string_view rest = chars; !rest.empty(); rest.remove_prefix(1)) {
    const std::string bytes = to_utf8(rest.substr(0, 1));
    if (!is_unfit_for_trec(rest[0]) && !looks_escaped(rest)) {
      column += bytes;
      continue;
    }
    for (const unsigned char byte : bytes)
      column += {'%', kHexDigits[byte / 16], kHexDigits[byte % 16]};
  }
  return column;
}

std::string title_of(const SearchHit& hit) { return join(hit.record.values("title"), "\n\n"); }

/// The commonest first.
std::vector<std::pair<std::string, std::size_t>> by_count(
    const std::map<std::string, std::size_t>& counts) {
  std::vector<std::pair<std::string, std::size_t>> sorted(counts.begin(), counts.end());
  std::ranges::stable_sort(sorted, std::greater(), [](const auto& value) { return value.second; });
  return sorted;
}

std::string as_trec(const AnsweredQuery& query) {
  const std::string start = trec_column(query.id.empty() ? "1" : query.id) + " Q0 ";
  std::string lines;
  for (std::size_t rank = query.offset; const SearchHit& hit : query.results.hits) {
    lines += start + trec_column(hit.id) + ' ' + std::to_string(++rank) + ' ' +
             with_six_decimals(hit.score) + " hanwa\n";
  }
  return lines;
}

std::string as_text(const AnsweredQuery& query, bool use_colour) {
  std::string lines =
      query.id.empty() ? "" : "# " + printable_line(query.id + ": " + query.text) + '\n';
  for (std::size_t rank = query.offset; const SearchHit& hit : query.results.hits) {
    std::string score = with_six_decimals(hit.score);
    score.resize(score.find('.') + 3);
    const std::string title = title_of(hit);
    lines += std::to_string(++rank) + ". ";
    lines += printable_line(title.empty() ? hit.id : title + "  [" + hit.id + ']');
    lines += "  (" + score + ")\n   " + hit.snippet.to_terminal(use_colour) + '\n';
  }
  for (const auto& [field, counts] : query.results.facets) {
    std::vector<std::string> values;
    for (const auto& [value, count] : by_count(counts))
      values.push_back(value + " (" + std::to_string(count) + ')');
    lines += printable_line(field + ": " + join(values, ", ")) + '\n';
  }
  return lines;
}

void write_hit(config::JsonWriter& json, const AnsweredQuery& query, const SearchHit& hit,
               const std::vector<Field>& fields) {
  const auto index = static_cast<std::size_t>(&hit - query.results.hits.data());
  json.object([&] {
    if (!query.id.empty()) json.key("query").string(query.id);
    json.key("id").string(hit.id).key("rank").number(query.offset + index + 1);
    json.key("score").number(hit.score);
    json.key("title").string(title_of(hit));
    json.key("snippet").string(hit.snippet.text).key("snippet_html").string(hit.snippet.to_html());
    json.key("hits").array(hit.snippet.hits, [&](const Hit& bytes) {
      json.array(std::array{bytes.start, bytes.end},
                 [&](std::size_t offset) { json.number(offset); });
    });
    json.key("fields").object([&] {
      for (const Field& field : fields) {
        const std::vector<std::string> values = hit.record.values(field.name);
        if (is_body(field) || values.empty()) continue;
        if (values.size() == 1) {
          json.key(field.name).string(values[0]);
        } else {
          json.key(field.name).strings(values);
        }
      }
    });
  });
}

std::string as_json_lines(const AnsweredQuery& query, const std::vector<Field>& fields) {
  std::string lines;
  for (const SearchHit& hit : query.results.hits) {
    config::JsonWriter json(lines);
    write_hit(json, query, hit, fields);
    lines += '\n';
  }
  return lines;
}

std::string as_json(const AnsweredQuery& query, const std::vector<Field>& fields) {
  std::string line;
  config::JsonWriter json(line);
  json.object([&] {
    if (!query.id.empty()) json.key("query").string(query.id);
    json.key("total").number(query.results.total);
    json.key("hits").array(query.results.hits,
                           [&](const SearchHit& hit) { write_hit(json, query, hit, fields); });
    json.key("facets").object([&] {
      for (const auto& facet : query.results.facets) {
        json.key(facet.first).object([&] {
          for (const auto& [value, count] : by_count(facet.second)) json.key(value).number(count);
        });
      }
    });
    json.key("relaxed").boolean(query.results.relaxed);
    json.key("suggestion");
    if (const std::optional<std::string>& suggestion = query.results.suggestion) {
      json.string(*suggestion);
    } else {
      json.null();
    }
  });
  return line + '\n';
}

}  // namespace

std::string format_hits(const AnsweredQuery& query, SearchArguments::Format format,
                        const std::vector<Field>& fields, bool use_colour) {
  using enum SearchArguments::Format;
  if (format == trec) return as_trec(query);
  if (format == jsonl) return as_json_lines(query, fields);
  if (format == json) return as_json(query, fields);
  return as_text(query, use_colour);
}

}  // namespace hanwa::cli
