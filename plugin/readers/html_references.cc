// HTML's character references, such as `&lpar;`, `&nbsp` and `&#xAC00;`.
#include "readers/html_references.h"

#include <gumbo.h>

#include <algorithm>
#include <charconv>
#include <cstdint>

#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

/// Gumbo has the standard's 2,231 names and its rules for a missing semicolon, but offers them only
/// through parsing a page.
std::string resolved_by_gumbo(std::string_view reference) {
  const std::string page = "<title>x" + std::string(reference);
  GumboOptions options = kGumboDefaultOptions;
  options.max_errors = 0;
  GumboOutput* output = gumbo_parse_with_options(&options, page.data(), page.size());
  const GumboNode* node = output->root;
  while (node->type == GUMBO_NODE_ELEMENT) {  // html, head, title
    node = static_cast<const GumboNode*>(node->v.element.children.data[0]);
  }
  std::string text(node->v.text.text + 1);
  gumbo_destroy_output(&options, output);
  return text;
}

struct NumericReference {
  char32_t value = 0;
  std::size_t byte_count = 0;  ///< 0 if there is none
};

NumericReference numeric_reference_at(std::string_view text) {
  if (!text.starts_with("&#")) return {};
  const bool is_hex = text.starts_with("&#x") || text.starts_with("&#X");
  std::uint32_t value = 0;  // It stays 0 if it overflows.
  const auto [end, error] =
      std::from_chars(text.begin() + (is_hex ? 3 : 2), text.end(), value, is_hex ? 16 : 10);
  if (error == std::errc::invalid_argument) return {};
  const bool is_character = in_range(value, 1, 0x10FFFF) && !in_range(value, 0xD800, 0xDFFF);
  const bool has_semicolon = end != text.end() && *end == ';';
  return {is_character ? value : kReplacementChar,
          static_cast<std::size_t>(end - text.begin()) + (has_semicolon ? 1 : 0)};
}

/// The `&` at the start of `text`, and as much after it as a name could take.
std::string_view named_reference_at(std::string_view text) {
  constexpr std::size_t kLongestReference = 33;
  text = text.substr(0, kLongestReference);
  const auto* end = std::find_if(text.begin() + 1, text.end(), [](unsigned char c) {
    return !is_ascii_letter(c) && !is_digit(c);
  });
  return {text.begin(), end != text.end() && *end == ';' ? end + 1 : end};
}

}  // namespace

const std::string& HtmlReferences::look_up(std::string_view reference) {
  constexpr std::size_t kMostKnown = 4096;
  if (const auto found = known_.find(reference); found != known_.end()) return found->second;
  if (known_.size() == kMostKnown) known_.clear();
  return known_.emplace(reference, resolved_by_gumbo(reference)).first->second;
}

std::string HtmlReferences::resolve(std::string_view text) {
  std::string resolved;
  for (std::size_t at = 0; (at = text.find('&')) != std::string_view::npos;) {
    resolved += text.substr(0, at);
    text.remove_prefix(at);
    const auto [value, byte_count] = numeric_reference_at(text);
    const std::string_view reference =
        byte_count > 0 ? text.substr(0, byte_count) : named_reference_at(text);
    if (byte_count == 0) {
      resolved += look_up(reference);
    } else if (in_range(value, 0x80, 0x9F)) {  // These stand for the characters of Windows-1252.
      resolved += look_up("&#" + std::to_string(value) + ';');
    } else {
      append_utf8(resolved, value);
    }
    text.remove_prefix(reference.size());
  }
  return resolved.append(text);
}

}  // namespace hanwa
