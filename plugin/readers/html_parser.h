// Tags and text of HTML in UTF-8, in order, however broken the markup.
#pragma once

#include <functional>
#include <map>
#include <string_view>

namespace hanwa {

using HtmlAttributes = std::map<std::string_view, std::string_view>;

/// Tag names are in lower case, and character references are resolved.
struct HtmlEvents {
  std::function<void(std::string_view tag, const HtmlAttributes&)> open;
  std::function<void(std::string_view tag)> close;
  std::function<void(std::string_view)> text;
};

void parse_html(std::string_view html, const HtmlEvents& events);

}  // namespace hanwa
