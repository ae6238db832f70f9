// Finds the signs that Markdown would take for markup, but that their writer meant as text.
#include "readers/markdown_literals.h"

#include <algorithm>
#include <map>
#include <utility>

#include "readers/html_parser.h"
#include "text/fields.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

/// Each sign's mask is the control character whose code is its index plus `kFirstMask`.
constexpr std::string_view kMaskedSigns = "~*<[>-+.)";
constexpr char kFirstMask = '\x0E';

void mask(char& sign) { sign = static_cast<char>(kFirstMask + kMaskedSigns.find(sign)); }

bool is_ascii_alphanumeric(unsigned char c) { return is_digit(c) || is_ascii_letter(c); }

/// Only a doubled tilde strikes text out, and neither sign is markup inside a range or a product.
void mask_ranges_and_products(std::string& text) {
  for (std::size_t at = 0; (at = text.find_first_of("~*", at)) != std::string::npos;) {
    const std::size_t end = std::min(text.find_first_not_of(text[at], at), text.size());
    const char before = at > 0 ? text[at - 1] : ' ';
    const bool is_in_number = is_ascii_alphanumeric(static_cast<unsigned char>(before)) &&
                              is_digit(static_cast<unsigned char>(text[end]));
    const bool is_lone_tilde = text[at] == '~' && end == at + 1 && before != '\\';
    for (; at < end; ++at) {
      if (is_in_number || is_lone_tilde) mask(text[at]);
    }
  }
}

/// What looks like a tag, up to its `>`.
struct TagLookalike {
  std::string name;  ///< in lower case; empty if it is no tag after all
  bool is_end_tag = false;
  std::string_view attributes;
  std::string_view after;
};

TagLookalike tag_lookalike_at(std::string_view text) {
  TagLookalike tag{.is_end_tag = text.starts_with("</")};
  text.remove_prefix(tag.is_end_tag ? 2 : 1);
  while (!text.empty() &&
         (is_ascii_alphanumeric(static_cast<unsigned char>(text[0])) || text[0] == '-')) {
    tag.name += to_lower(text[0]);
    text.remove_prefix(1);
  }
  if (text.substr(0, 1).find_first_of(" \t\n/>") == std::string_view::npos) return {};
  tag.attributes = text.substr(0, text.find_first_of("<>"));
  tag.after = text.substr(std::min(tag.attributes.size() + 1, text.size()));
  return tag;
}

/// True for a script or a style that is written as one: it starts a line or follows a tag, and no
/// Korean or Japanese follows it.
bool starts_code(std::string_view before, const TagLookalike& tag) {
  const std::size_t last = before.find_last_not_of(" \t");
  const std::size_t next = tag.after.find_first_not_of(' ');
  return (last == std::string_view::npos || before[last] == '\n' || before[last] == '>') &&
         (next == std::string_view::npos || !is_cjk(decode_at(tag.after, next).value));
}

/// True for a start tag that needs no end tag to be believed.
bool stands_alone(const TagLookalike& tag) {
  constexpr std::string_view kHidingOrVerbatim = " script style template ruby svg pre ";
  constexpr std::string_view kWithoutEndTag =
      " br hr wbr img p li dd dt tr td th thead tbody tfoot col option rb rt rp rtc ";
  if (tag.attributes.ends_with('/')) return true;
  if (is_tag_among(tag.name, kHidingOrVerbatim)) return false;
  return tag.attributes.find('=') != std::string_view::npos ||
         (is_tag_among(tag.name, kWithoutEndTag) && trim(tag.attributes).empty());
}

/// Reads from the end of the text, so that it knows which elements are closed later on.
class MentionedTags {
 public:
  void pass_comment_end() { has_comment_end_ = true; }

  /// `rest` starts with a `<`.
  bool is_text(std::string_view before, std::string_view rest) {
    if (before.ends_with('`') || before.ends_with('\\') || before.ends_with("](")) return false;
    if (rest.starts_with("<!--")) return !std::exchange(has_comment_end_, false);
    if (rest.starts_with("<!") || rest.starts_with("<?")) return true;
    const TagLookalike tag = tag_lookalike_at(rest);
    if (tag.name.empty()) return false;
    if (is_tag_among(tag.name, " title textarea xmp plaintext ")) return true;
    if (tag.is_end_tag) {
      ++end_tag_counts_[tag.name];
      return false;
    }
    std::size_t& end_tag_count = end_tag_counts_[tag.name];
    if (end_tag_count == 0 || tag.attributes.ends_with('/')) return !stands_alone(tag);
    --end_tag_count;
    return is_tag_among(tag.name, " script style ") && !starts_code(before, tag);
  }

 private:
  std::map<std::string, std::size_t> end_tag_counts_;
  bool has_comment_end_ = false;
};

void mask_mentioned_tags(std::string_view source, std::string& text) {
  MentionedTags tags;
  for (std::size_t at = source.size(); at-- > 0;) {
    const std::string_view rest = source.substr(at);
    if (rest.starts_with("-->")) tags.pass_comment_end();
    if (rest[0] == '<' && tags.is_text(source.substr(0, at), rest)) mask(text[at]);
  }
}

/// Counts open brackets, erring upwards: one that closes inside code or a tag does not count.
class BracketDepth {
 public:
  /// Takes a character, or a run of backticks. True for a `[` that nests too deep.
  bool is_too_deep(std::string_view token) {
    constexpr std::size_t kMaxBracketDepth = 32;
    if (token[0] == '`' && (code_fence_ == 0 || code_fence_ == token.size())) {
      code_fence_ = token.size() - code_fence_;
    }
    if (token[0] == '<' || token[0] == '>') is_in_tag_ = token[0] == '<';
    if (token[0] == ']' && depth_ > 0 && code_fence_ == 0 && !is_in_tag_) --depth_;
    if (token[0] != '[') return false;
    if (depth_ == kMaxBracketDepth) return true;
    *this = BracketDepth(depth_ + 1);
    return false;
  }

  explicit BracketDepth(std::size_t depth = 0) : depth_(depth) {}

 private:
  std::size_t depth_;
  std::size_t code_fence_ = 0;  // The length of the backticks that opened code since the last `[`.
  bool is_in_tag_ = false;
};

void mask_deep_brackets(std::string& text) {
  BracketDepth depth;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = std::string_view(text).substr(at);
    if (rest.starts_with("\n\n")) depth = BracketDepth();
    const bool is_escape = rest[0] == '\\' && !rest.starts_with("\\\n");
    const std::string_view token =
        rest.substr(0, rest[0] == '`' ? rest.find_first_not_of('`') : (is_escape ? 2 : 1));
    if (depth.is_too_deep(token)) mask(text[at]);
    at += token.size();
  }
}

/// Each level of a list or a quotation moves the marks of the next one to the right.
void mask_deep_containers(std::string& text) {
  constexpr std::size_t kLastMarkColumn = 200;
  constexpr std::string_view kMarks = ">-+*.)";
  for (std::size_t line = 0; line < text.size();) {
    const std::size_t end =
        std::min(text.find_first_not_of(">-+*.) \t0123456789", line), text.size());
    for (std::size_t at = line + kLastMarkColumn; at < end; ++at) {
      // A long rule, or the second row of a table, nests nothing.
      const bool is_mark = text[at] == '>' || text[at + 1] == ' ' || text[at + 1] == '\t';
      if (is_mark && kMarks.find(text[at]) != std::string_view::npos) mask(text[at]);
    }
    line = std::min(text.find('\n', end), text.size()) + 1;
  }
}

}  // namespace

std::string mask_literals(std::string_view markdown) {
  std::string text(markdown);
  std::ranges::replace_if(
      text, [](char c) { return unmask_literal(c) != c; }, ' ');
  mask_mentioned_tags(markdown, text);
  mask_ranges_and_products(text);
  mask_deep_brackets(text);
  mask_deep_containers(text);
  return text;
}

char unmask_literal(char c) {
  const auto index = static_cast<std::size_t>(c - kFirstMask);
  return index < kMaskedSigns.size() ? kMaskedSigns[index] : c;
}

}  // namespace hanwa
