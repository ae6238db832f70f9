// The title and the visible text of a page in HTML.
#include <cstdint>

#include "readers/html_parser.h"
#include "readers/page.h"

namespace hanwa {
namespace {

/// As in a browser, any other tag may stand inside a word. A custom element, which has a hyphen in
/// its name, is more often a block.
bool parts_words(std::string_view tag) {
  constexpr std::string_view kBlocks =
      " p div li td tr th dd dt dl ul ol h1 h2 h3 h4 h5 h6 address article aside audio blockquote"
      " body button canvas caption center details dialog dir embed fieldset figcaption figure "
      "footer"
      " foreignobject form frame frameset head header hgroup hr html iframe img input label legend"
      " listing main marquee math menu nav noembed noframes noscript object optgroup option output"
      " plaintext pre search section select summary svg table tbody text textarea tfoot thead title"
      " video xmp ";
  return is_tag_among(tag, kBlocks) || tag.find('-') != std::string_view::npos;
}

/// Knows when text is a ruby annotation, which is left out because it would land in the middle of a
/// word: 漢かん字じ. The end tags of `rt`, `rp` and `rtc` are optional.
class RubyState {
 public:
  bool is_in_annotation() const { return is_in_reading_ || is_in_container_; }

  void open(std::string_view tag) {
    if (tag == "ruby") ++depth_;
    if (tag == "rb") is_in_reading_ = is_in_container_ = false;
    if (tag == "rt" || tag == "rp") is_in_reading_ = depth_ > 0;
    if (tag == "rtc") is_in_container_ = depth_ > 0;
  }

  void close(std::string_view tag) {
    if (tag == "ruby" && depth_ > 0) --depth_;
    if (tag == "ruby" || tag == "rtc") is_in_container_ = false;
    if (is_tag_among(tag, " ruby rtc rt rp ")) is_in_reading_ = false;
  }

 private:
  std::size_t depth_ = 0;
  bool is_in_reading_ = false;
  bool is_in_container_ = false;
};

class PageBuilder {
 public:
  void open(std::string_view tag) {
    if (tag == "template") ++template_depth_;
    if (template_depth_ > 0) return;
    ruby_.open(tag);
    if (tag == "br" && !ruby_.is_in_annotation()) break_line();
    if (tag == "svg") ++svg_depth_;
    if (is_tag_among(tag, " pre textarea xmp plaintext listing ")) is_preformatted_ = true;
    if (parts_words(tag)) end_block(tag);
    if (svg_depth_ > 0 && is_tag_among(tag, " title desc metadata ")) {
      place_ = Place::svg_note;
    } else if (tag == "title" && page_.title.empty()) {
      place_ = Place::title;
    }
  }

  void close(std::string_view tag) {
    if (template_depth_ > 0) {
      if (tag == "template") --template_depth_;
      return;
    }
    ruby_.close(tag);
    if (tag == "br" && !page_.text.ends_with('\n')) break_line();  // </br>, but not <br/>
    if (tag == "svg" && svg_depth_ > 0) --svg_depth_;
    if (is_tag_among(tag, " pre textarea xmp listing ")) is_preformatted_ = false;
    if (parts_words(tag)) end_block(tag);
    if (tag == "desc" || tag == "metadata") place_ = Place::body;
  }

  /// White space shrinks to one character. A line break stays one, as inside Japanese it is
  /// nothing.
  void add_text(std::string_view text) {
    if (template_depth_ > 0 || place_ == Place::svg_note || ruby_.is_in_annotation()) return;
    std::string& out = place_ == Place::title ? page_.title : page_.text;
    for (const char c : text) {
      if (c == '\n' && is_preformatted_) {
        break_line();
      } else if (c == '\n') {
        if (out.ends_with(' ')) out.pop_back();
        if (!out.ends_with('\n')) out += '\n';
      } else if (c == ' ' || c == '\t' || c == '\f' || c == '\r') {
        if (!out.ends_with(' ') && !out.ends_with('\n')) out += ' ';
      } else {
        out += c;
      }
    }
  }

  Page finish(std::string unclosed) {
    if (unclosed.empty() && template_depth_ > 0) unclosed = "<template>";
    if (!unclosed.empty()) {
      page_.fault = "a " + unclosed + " is never closed; the page is indexed without what follows";
    }
    return std::move(page_);
  }

 private:
  enum class Place : std::uint8_t { body, title, svg_note };

  void break_line() {
    if (page_.text.ends_with(' ')) page_.text.pop_back();
    if (!page_.text.ends_with("\n\n")) page_.text += '\n';
  }

  /// That also ends whatever was left open and would hide text.
  void end_block(std::string_view tag) {
    if (tag != "img") ruby_ = {};  // A rare character may be a picture with a reading.
    place_ = Place::body;
    break_line();
    break_line();
  }

  Page page_;
  Place place_ = Place::body;
  RubyState ruby_;
  std::size_t template_depth_ = 0;
  std::size_t svg_depth_ = 0;
  bool is_preformatted_ = false;
};

}  // namespace

Page page_of_html(std::string_view html) {
  PageBuilder builder;
  return builder.finish(parse_html(html, {[&](const HtmlTag& tag) { builder.open(tag.name); },
                                          [&](std::string_view tag) { builder.close(tag); },
                                          [&](std::string_view text) { builder.add_text(text); }}));
}

}  // namespace hanwa
