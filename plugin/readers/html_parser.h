// Tags and text of HTML in UTF-8, in order, however broken the markup.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace hanwa {

struct HtmlTag {
  struct Attribute {
    std::string_view name;
    std::string_view value;  ///< as written, with its references
  };

  std::string name;  ///< in lower case
  std::vector<Attribute> attributes;

  /// The value of the attribute `key`, which is in lower case; empty if there is none.
  std::string_view attribute(std::string_view key) const;
};

/// Tags come as they are written, so they need not pair up, but `<a/>` both opens and closes.
/// Text has its references resolved. Comments, scripts and styles give none.
struct HtmlEvents {
  std::function<void(const HtmlTag&)> open;
  std::function<void(std::string_view name)> close;
  std::function<void(std::string_view)> text;
};

/// Takes linear time. Returns what hides the rest of the page because it is never closed, such as
/// `<script>`; empty if nothing does.
std::string parse_html(std::string_view html, const HtmlEvents& events);

/// True if `name` is one of `names`, which have a space at either side.
bool is_tag_among(std::string_view name, std::string_view names);

}  // namespace hanwa
