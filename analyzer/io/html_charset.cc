// Finds the encoding that a page declares.
#include "io/html_charset.h"

#include <algorithm>
#include <map>

#include "io/charset.h"
#include "io/charset_labels.h"
#include "text/fields.h"
#include "text/script.h"

namespace hanwa {
namespace {

constexpr std::string_view kHtmlSpaces = " \t\n\f\r";

using Attributes = std::map<std::string_view, std::string_view>;

std::string in_lower_case(std::string_view text) {
  std::string lower(text);
  std::ranges::transform(lower, lower.begin(), to_lower);
  return lower;
}

void skip_any_of(std::string_view& rest, std::string_view bytes) {
  rest.remove_prefix(std::min(rest.find_first_not_of(bytes), rest.size()));
}

std::string_view take_until_any_of(std::string_view& rest, std::string_view stops) {
  const std::string_view taken = rest.substr(0, rest.find_first_of(stops));
  rest.remove_prefix(taken.size());
  return taken;
}

void skip_to(std::string_view& rest, std::string_view mark) {
  rest.remove_prefix(std::min(rest.find(mark), rest.size()));
}

/// Takes `= value`, `="value"` or `='value'`; nothing if no equals sign comes next.
std::string_view take_assigned(std::string_view& rest, std::string_view stops) {
  skip_any_of(rest, kHtmlSpaces);
  if (!rest.starts_with('=')) return {};
  rest.remove_prefix(1);
  skip_any_of(rest, kHtmlSpaces);
  if (!rest.starts_with('"') && !rest.starts_with('\'')) return take_until_any_of(rest, stops);
  const std::string_view quote = rest.substr(0, 1);
  rest.remove_prefix(1);
  const std::string_view value = take_until_any_of(rest, quote);
  if (!rest.empty()) rest.remove_prefix(1);
  return value;
}

Attributes take_attributes(std::string_view& rest) {
  Attributes attributes;
  for (skip_any_of(rest, " \t\n\f\r/"); !rest.empty() && rest[0] != '>';
       skip_any_of(rest, " \t\n\f\r/")) {
    const std::string_view name = take_until_any_of(rest, " \t\n\f\r/>=");
    attributes.emplace(name, take_assigned(rest, " \t\n\f\r>"));
  }
  return attributes;
}

std::string_view label_in_meta(Attributes& meta) {
  if (meta.contains("charset")) return meta["charset"];
  if (meta["http-equiv"] != "content-type") return {};
  constexpr std::string_view kKey = "charset";
  std::string_view content = meta["content"];
  for (skip_to(content, kKey); !content.empty(); skip_to(content, kKey)) {
    content.remove_prefix(kKey.size());
    if (const std::string_view label = take_assigned(content, " \t\n\f\r;"); !label.empty())
      return label;
  }
  return {};
}

std::string first_label_in(std::string_view rest) {
  std::string_view xml_label;
  for (skip_to(rest, "<"); rest.size() > 1; skip_to(rest, "<")) {
    rest.remove_prefix(1);
    if (rest.starts_with("!--")) {
      skip_to(rest, "-->");
    } else if (rest.starts_with("?xml ")) {
      xml_label = take_attributes(rest)["encoding"];
    } else if (is_ascii_letter(static_cast<unsigned char>(rest[0]))) {
      const std::string_view name = take_until_any_of(rest, " \t\n\f\r/>");
      Attributes attributes = take_attributes(rest);
      // Unlike a browser's first look, this one is final, so it knows that scripts hold no tags.
      if ((name == "script" || name == "style") && *(rest.data() - 1) != '/')
        skip_to(rest, "</" + std::string(name));
      const std::string_view label = name == "meta" ? label_in_meta(attributes) : "";
      if (!trim(label).empty() && is_known_charset(label)) return std::string(label);
    }
  }
  return std::string(!trim(xml_label).empty() && is_known_charset(xml_label) ? xml_label : "");
}

}  // namespace

bool starts_as_page(std::string_view bytes) {
  const std::string start = in_lower_case(trim(bytes).substr(0, 14));
  return start == "<!doctype html" || start.starts_with("<html") || start.starts_with("<?xml");
}

std::string charset_declared_in(std::string_view html) {
  const std::string charset = charset_of_label(first_label_in(in_lower_case(html)));
  return in_lower_case(charset).starts_with("utf") ? "" : charset;
}

}  // namespace hanwa
