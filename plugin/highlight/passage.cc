// Renders a passage so that its text stays text.
#include <hanwa/highlighter.h>

#include <algorithm>
#include <array>

#include "text/printable.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

std::string escape_html(std::string_view text) {
  constexpr std::u32string_view kSpecial = U"&<>\"'";
  constexpr std::array kEntities = {"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
  std::string html;
  for (const char32_t c : to_utf32(printable(text))) {
    const std::size_t special = kSpecial.find(c);
    if (special == std::u32string_view::npos) {
      append_utf8(html, c);
    } else {
      html += kEntities[special];
    }
  }
  return html;
}

std::string render(const Passage& passage, std::string (*escape)(std::string_view),
                   std::string_view open, std::string_view close) {
  const std::string_view text = passage.text;
  std::string out = passage.start > 0 ? "…" : "";
  std::size_t at = 0;
  for (const Hit& hit : passage.hits) {
    const std::size_t start = std::clamp(hit.start - passage.start, at, text.size());
    const std::size_t end = std::clamp(hit.end - passage.start, start, text.size());
    out.append(escape(text.substr(at, start - at))).append(open);
    out.append(escape(text.substr(start, end - start))).append(close);
    at = end;
  }
  return out + escape(text.substr(at)) + (passage.is_cut_at_end ? "…" : "");
}

}  // namespace

std::string Passage::to_html() const { return render(*this, escape_html, "<mark>", "</mark>"); }

std::string Passage::to_terminal(bool use_colour) const {
  return render(*this, printable_line, use_colour ? "\x1b[1;31m" : "", use_colour ? "\x1b[0m" : "");
}

}  // namespace hanwa
