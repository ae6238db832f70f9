// Tags and text of HTML in UTF-8, in order, however broken the markup.
//
// This is HTML5's tokenizer without its tree construction, which text does not need. That stage is
// quadratic in unclosed tags: Gumbo runs out of 800 MB on 74 KB of `<p><b id=1>x<p><b id=2>x...`.
#include "readers/html_parser.h"

#include <algorithm>
#include <set>

#include "readers/html_references.h"
#include "text/fields.h"
#include "text/script.h"

namespace hanwa {
namespace {

constexpr std::string_view kHtmlSpaces = " \t\n\f\r";

bool spells(std::string_view text, std::string_view lower_case) {
  return std::ranges::equal(text, lower_case, {}, to_lower);
}

/// Removes and returns the start of `text`, up to `end` or else all of it.
std::string_view take_up_to(std::string_view& text, std::size_t end) {
  const std::string_view taken = text.substr(0, end);
  text.remove_prefix(taken.size());
  return taken;
}

bool has_letter_at(std::string_view text, std::size_t at) {
  return at < text.size() && is_ascii_letter(static_cast<unsigned char>(text[at]));
}

/// True if `text` starts with `opening`, such as `</title`, and the name ends there.
bool starts_with_tag(std::string_view text, std::string_view opening) {
  return text.size() > opening.size() && spells(text.substr(0, opening.size()), opening) &&
         std::string_view(" \t\n\f\r/>").find(text[opening.size()]) != std::string_view::npos;
}

std::size_t find_end_tag(std::string_view text, const std::string& name) {
  const std::string opening = "</" + name;
  std::size_t at = text.find("</");
  while (at != std::string_view::npos && !starts_with_tag(text.substr(at), opening)) {
    at = text.find("</", at + 1);
  }
  return at;
}

/// In `<!-- document.write("<script></script>") -->`, the inner end tag does not end the script.
std::size_t find_script_end(std::string_view text) {
  bool is_in_comment = false;
  bool is_in_inner_script = false;
  for (std::size_t at = 0; (at = text.find_first_of("<-", at)) != std::string_view::npos; ++at) {
    const std::string_view rest = text.substr(at);
    if (rest.starts_with("<!--")) {
      is_in_comment = true;
    } else if (rest.starts_with("-->")) {
      is_in_comment = is_in_inner_script = false;
    } else if (starts_with_tag(rest, "<script")) {
      is_in_inner_script = is_in_comment;
    } else if (starts_with_tag(rest, "</script")) {
      if (!is_in_inner_script) return at;
      is_in_inner_script = false;
    }
  }
  return std::string_view::npos;
}

/// The offset after the comment that `text` starts with.
std::size_t find_comment_end(std::string_view text) {
  for (std::size_t at = 2; (at = text.find("--", at)) != std::string_view::npos; ++at) {
    if (text.substr(at).starts_with("-->")) return at + 3;
    if (at >= 4 && text.substr(at).starts_with("--!>")) return at + 4;
  }
  return std::string_view::npos;
}

class HtmlTokenizer {
 public:
  HtmlTokenizer(std::string_view html, const HtmlEvents& events) : rest_(html), events_(&events) {}

  std::string run() {
    while (!rest_.empty()) {
      if (rest_[0] != '<') {
        read_text(rest_.find('<'));
      } else if (has_letter_at(rest_, rest_.starts_with("</") ? 2 : 1)) {
        read_tag();
      } else if (rest_.starts_with("<!--")) {
        skip_hidden(find_comment_end(rest_), "<!--");
      } else if (rest_.starts_with("<![CDATA[")) {
        read_cdata();
      } else if (rest_.starts_with("<!") || rest_.starts_with("<?") || rest_.starts_with("</")) {
        skip_declaration();
      } else {
        read_text(1);
      }
    }
    return unclosed_;
  }

 private:
  void read_text(std::size_t end) { events_->text(references_.resolve(take_up_to(rest_, end))); }

  void skip_hidden(std::size_t end, const std::string& opening) {
    const std::string_view hidden = take_up_to(rest_, end);
    if (end == std::string_view::npos && !trim(hidden).empty()) unclosed_ = opening;
  }

  /// `<!DOCTYPE html>`, `<?xml ...?>` and Word's `<![if !supportLists]>`.
  void skip_declaration() {
    const std::size_t end = rest_.find('>');
    if (end == std::string_view::npos) return read_text(end);
    rest_.remove_prefix(end + 1);
  }

  /// Text, as in XHTML and SVG.
  void read_cdata() {
    const std::size_t end = find_once("]]>", [&] { return rest_.find("]]>"); });
    if (end == std::string_view::npos) return skip_declaration();
    events_->text(take_up_to(rest_, end).substr(std::string_view("<![CDATA[").size()));
    rest_.remove_prefix(3);
  }

  /// What is missing once is missing further on, and is not sought again.
  template <class Find>
  std::size_t find_once(const std::string& what, const Find& find) {
    const std::size_t at = missing_.contains(what) ? std::string_view::npos : find();
    if (at == std::string_view::npos) missing_.insert(what);
    return at;
  }

  std::string_view take_value(std::string_view& text) const {
    take_up_to(text, text.find_first_not_of(kHtmlSpaces));
    if (!trusts_quotes_ || !(text.starts_with('"') || text.starts_with('\''))) {
      return take_up_to(text, text.find_first_of(" \t\n\f\r>"));
    }
    const char quote = take_up_to(text, 1)[0];
    const std::string_view value = take_up_to(text, text.find(quote));
    take_up_to(text, 1);
    return value;
  }

  /// Reads the tag whose name starts `text` into `tag_`. Returns the rest from its `>` on.
  std::string_view parse_tag(std::string_view text) {
    tag_.name = take_up_to(text, text.find_first_of(" \t\n\f\r/>"));
    std::ranges::transform(tag_.name, tag_.name.begin(), to_lower);
    tag_.attributes.clear();
    while (true) {
      closes_itself_ = take_up_to(text, text.find_first_not_of(" \t\n\f\r/")).ends_with('/');
      if (text.empty() || text[0] == '>') return text;
      tag_.attributes.push_back({take_up_to(text, text.find_first_of(" \t\n\f\r/>=", 1)), {}});
      take_up_to(text, text.find_first_not_of(kHtmlSpaces));
      if (!text.starts_with('=')) continue;
      text.remove_prefix(1);
      tag_.attributes.back().value = take_value(text);
    }
  }

  void read_tag() {
    const bool is_end_tag = rest_[1] == '/';
    const std::string_view after = parse_tag(rest_.substr(is_end_tag ? 2 : 1));
    if (after.empty()) {
      // A browser would drop the rest of the page, for want of a quote or a bracket.
      if (!trusts_quotes_) read_text(std::string_view::npos);
      trusts_quotes_ = false;
      return;
    }
    rest_ = after.substr(1);
    if (!is_end_tag) events_->open(tag_);
    if (is_end_tag || closes_itself_) return events_->close(tag_.name);
    read_content_without_markup(tag_.name);
  }

  void read_content_without_markup(const std::string& name) {
    if (name == "script") return skip_hidden(find_script_end(rest_), "<script>");
    if (name == "style") return skip_hidden(find_end_tag(rest_, name), "<style>");
    if (name == "plaintext") return events_->text(take_up_to(rest_, rest_.size()));
    if (!is_tag_among(name, " title textarea xmp ")) return;
    const std::size_t end = find_once(name, [&] { return find_end_tag(rest_, name); });
    if (end == std::string_view::npos) {
      read_text(rest_.find('<'));
      events_->close(name);
    } else if (name == "xmp") {
      events_->text(take_up_to(rest_, end));
    } else {
      read_text(end);
    }
  }

  std::string_view rest_;
  const HtmlEvents* events_;
  HtmlReferences references_;
  HtmlTag tag_;
  bool closes_itself_ = false;
  bool trusts_quotes_ = true;
  std::set<std::string> missing_;
  std::string unclosed_;
};

}  // namespace

std::string_view HtmlTag::attribute(std::string_view key) const {
  const auto found = std::ranges::find_if(
      attributes, [&](const Attribute& attribute) { return spells(attribute.name, key); });
  return found == attributes.end() ? std::string_view() : found->value;
}

std::string parse_html(std::string_view html, const HtmlEvents& events) {
  return HtmlTokenizer(html, events).run();
}

bool is_tag_among(std::string_view name, std::string_view names) {
  return names.find(std::string(" ").append(name).append(" ")) != std::string_view::npos;
}

}  // namespace hanwa
