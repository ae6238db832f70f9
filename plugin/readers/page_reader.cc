// The title and the visible text of a page in HTML or Markdown.
#include <md4c-html.h>

#include <algorithm>

#include "io/csv.h"
#include "readers/html_parser.h"
#include "readers/readers.h"
#include "text/fields.h"

namespace hanwa {
namespace {

bool is_among(std::string_view tag, std::string_view tags) {
  return tags.find(std::string(" ").append(tag).append(" ")) != std::string_view::npos;
}

/// Ruby is left out, or its reading would land in the middle of a word: 漢かん字じ.
constexpr std::string_view kHiddenTags = " script style template rt rp svg ";
constexpr std::string_view kInlineTags =
    " a abbr b bdi bdo big cite code data del dfn em font i ins kbd mark nobr q rb ruby s samp "
    "small "
    "span strike strong sub sup time tt u var wbr ";

class PageBuilder {
 public:
  void on_tag(std::string_view tag, int depth_change) {
    if (is_among(tag, kHiddenTags)) {
      hidden_depth_ = std::max(0, hidden_depth_ + depth_change);
    } else if (hidden_depth_ > 0 || is_among(tag, kInlineTags)) {
      return;
    } else if (tag == "title") {
      is_in_title_ = depth_change > 0;
    } else if (tag == "br") {
      if (depth_change > 0) page_.text += '\n';
    } else if (!page_.text.ends_with("\n\n")) {
      page_.text += page_.text.ends_with('\n') ? "\n" : "\n\n";
    }
  }

  /// White space shrinks to one character. A line break stays one, as inside Japanese it is
  /// nothing.
  void on_text(std::string_view text) {
    if (hidden_depth_ > 0) return;
    std::string& out = is_in_title_ ? page_.title : page_.text;
    for (const char c : text) {
      const bool is_blank = c == ' ' || c == '\t' || c == '\n';
      if (!is_blank || (!out.ends_with(' ') && !out.ends_with('\n'))) out += c == '\t' ? ' ' : c;
    }
  }

  Page take() { return std::move(page_); }

 private:
  Page page_;
  int hidden_depth_ = 0;
  bool is_in_title_ = false;
};

}  // namespace

Page page_of_html(std::string_view html) {
  PageBuilder builder;
  parse_html(html, {[&](std::string_view tag, const HtmlAttributes&) { builder.on_tag(tag, 1); },
                    [&](std::string_view tag) { builder.on_tag(tag, -1); },
                    [&](std::string_view text) { builder.on_text(text); }});
  return builder.take();
}

Page page_of_markdown(std::string_view markdown) {
  // The title is that of the front matter, or else a heading on the first line.
  std::string title;
  const std::size_t matter_end =
      markdown.starts_with("---\n") ? markdown.find("\n---\n") : std::string_view::npos;
  if (matter_end != std::string_view::npos) {
    for (const std::string_view line : split_lines(markdown.substr(0, matter_end))) {
      std::string_view value = line.starts_with("title:") ? line.substr(6) : "";
      if (!value.empty()) title = take_csv_field(value);
    }
    markdown.remove_prefix(matter_end + 5);
  }
  std::string html;
  const auto append = [](const MD_CHAR* text, MD_SIZE size, void* out) {
    static_cast<std::string*>(out)->append(text, size);
  };
  md_html(markdown.data(), static_cast<MD_SIZE>(markdown.size()), append, &html, MD_DIALECT_GITHUB,
          0);
  Page page = page_of_html(html);
  const std::string_view text = trim(page.text);
  page.title = title.empty() && html.starts_with("<h1>")
                   ? std::string(text.substr(0, text.find('\n')))
                   : title;
  return page;
}

}  // namespace hanwa
