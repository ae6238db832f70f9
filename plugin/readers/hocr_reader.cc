// Reads hOCR, with the choices that Tesseract gives for each character.
//
// Tesseract makes a "word" of nearly every Korean or Japanese character, so words say nothing about
// spaces. A real space shows as a first group of choices that starts with one, or else in the
// boxes.
#include <hanwa/error.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>
#include <utility>

#include "readers/hocr_spacing.h"
#include "readers/html_parser.h"
#include "readers/readers.h"
#include "text/fields.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

using ChoiceGroup = std::vector<CharCandidate>;

struct OcrWord {
  std::string text;
  std::optional<OcrBox> box;
  double confidence = 0;
  std::vector<ChoiceGroup> groups;
};

/// The numbers of a property in a title such as `bbox 23 31 46 61; x_wconf 93`.
std::vector<double> property_in(std::string_view title, std::string_view name) {
  std::vector<double> numbers;
  for (const std::string_view property : split(title, ';')) {
    const std::vector<std::string_view> words = split_words(property);
    if (words.empty() || words[0] != name) continue;
    for (const std::string_view word : std::span(words).subspan(1)) {
      double number = 0;
      std::from_chars(word.begin(), word.end(), number);
      numbers.push_back(std::isfinite(number) ? number : 0);
    }
  }
  return numbers;
}

/// From 0 to 1.
double confidence_in(std::string_view title, std::string_view name) {
  const std::vector<double> percent = property_in(title, name);
  return percent.empty() ? 0 : std::round(std::clamp(percent[0], 0.0, 100.0)) / 100;
}

std::optional<OcrBox> box_in(std::string_view title) {
  const std::vector<double> edges = property_in(title, "bbox");
  if (edges.size() != 4) return std::nullopt;
  return OcrBox{edges[0], edges[1], edges[2], edges[3]};
}

/// Joins the words of each line, and the lines, into candidate text.
class OcrPage {
 public:
  void break_lines(std::size_t count) { line_breaks_ = std::max(line_breaks_, count); }

  void add_line(std::span<const OcrWord> words) {
    std::vector<BoxedWord> line;
    for (const OcrWord& word : words) line.push_back({to_utf32(word.text), word.box});
    const std::vector<bool> spaces = spaces_by_boxes(line);
    for (std::size_t i = 0; i < words.size(); ++i) {
      const std::vector<ChoiceGroup>& groups = words[i].groups;
      const bool has_space =
          groups.empty() ? spaces[i] : !groups[0].empty() && trim(groups[0][0].text).empty();
      add_separator(line[i].chars[0], has_space);
      line_breaks_ = 0;
      add_word(line[i].chars, words[i]);
    }
  }

  CandidateText take() { return std::move(result_); }

 private:
  void add_separator(char32_t next, bool has_space) {
    if (result_.empty()) return;
    const char32_t last = to_utf32(result_.back()[0].text).back();
    const auto is_japanese = [](char32_t c) {
      return is_kana(c) || is_han(c) || in_range(c, U'、', U'』');
    };
    const bool is_korean = is_hangul(last) || is_hangul(next);
    if (line_breaks_ < 2 && !is_korean && (is_japanese(last) || is_japanese(next))) return;
    if (line_breaks_ > 0) return result_.push_back({{std::string(line_breaks_, '\n')}});
    if (has_space || !is_korean) result_.push_back({{" "}});
  }

  void add_word(std::u32string_view chars, const OcrWord& word) {
    std::span<const ChoiceGroup> groups = word.groups;
    if (groups.size() > chars.size()) groups = groups.subspan(1);
    for (std::size_t i = 0; i < chars.size(); ++i) {
      // The word's own characters are the better guess. Where the groups are more or fewer, one
      // counts only if it has that guess.
      const std::string own = to_utf8(chars.substr(i, 1));
      ChoiceGroup& position = result_.emplace_back(ChoiceGroup{{own, word.confidence}});
      if (i >= groups.size() || (groups.size() != chars.size() &&
                                 std::ranges::count(groups[i], own, &CharCandidate::text) == 0)) {
        continue;
      }
      std::ranges::copy_if(groups[i], std::back_inserter(position),
                           [&](const CharCandidate& other) {
                             return other.text != own && !trim(other.text).empty();
                           });
    }
  }

  std::size_t line_breaks_ = 0;
  CandidateText result_;
};

class HocrReader {
 public:
  void open(const HtmlTag& tag) {
    const Element element = element_of(tag);
    const std::string_view title = tag.attribute("title");
    Content content = open_.empty() ? Content::line : open_.back().content;
    if (element == Element::ignored || content == Content::ignored) {
      content = Content::ignored;
    } else if (element == Element::word) {
      end_word();
      word_ = {.box = box_in(title), .confidence = confidence_in(title, "x_wconf")};
      content = Content::word;
    } else if (element == Element::choices) {
      word_.groups.emplace_back();
    } else if (element == Element::choice && !word_.groups.empty()) {
      word_.groups.back().push_back({"", confidence_in(title, "x_confs")});
      content = Content::choice;
    } else if (element == Element::line || element == Element::paragraph) {
      end_line(element);
      content = Content::line;
    }
    if (is_tag_among(tag.name, " br hr img meta link ")) return;
    open_.push_back({tag.name, content == Content::ignored ? Element::other : element, content});
    ++open_counts_[tag.name];
  }

  void text(std::string_view text) {
    const Content content = open_.empty() ? Content::line : open_.back().content;
    if (content == Content::line) {
      word_.text += text;
    } else if (content == Content::word) {
      word_.text += trim(text);
    } else if (content == Content::choice && !word_.groups.empty() &&
               !word_.groups.back().empty()) {
      word_.groups.back().back().text += text;
    }
  }

  /// Also closes what was left open inside the element.
  void close(std::string_view name) {
    const auto count = open_counts_.find(name);
    if (count == open_counts_.end() || count->second == 0) return;
    for (bool is_closed = false; !is_closed; open_.pop_back()) {
      const OpenElement& last = open_.back();
      is_closed = last.name == name;
      --open_counts_[last.name];
      if (last.element == Element::word) end_word();
      if (last.element == Element::line || last.element == Element::paragraph) {
        end_line(last.element);
      }
    }
  }

  CandidateText finish() {
    end_line(Element::line);
    return page_.take();
  }

 private:
  enum class Element : std::uint8_t { other, ignored, paragraph, line, word, choices, choice };

  /// What the text inside an element belongs to.
  enum class Content : std::uint8_t { ignored, line, word, choice };

  struct OpenElement {
    std::string name;
    Element element;
    Content content;
  };

  static Element element_of(const HtmlTag& tag) {
    const std::string_view id = tag.attribute("id");
    // The time steps of `lstm_choice_mode=1` do not line up with the characters.
    if (tag.name == "title" || id.starts_with("timestep")) return Element::ignored;
    if (id.starts_with("lstm_choices")) return Element::choices;
    if (id.starts_with("choice")) return Element::choice;
    if (tag.name == "del" && tag.attribute("class") == "alt") return Element::ignored;
    std::string classes(tag.attribute("class"));
    std::ranges::replace(classes, '\n', ' ');
    for (const std::string_view kind : split_words(classes)) {
      if (kind == "ocrx_word" || kind == "ocr_word") return Element::word;
      if (kind == "ocr_par" || kind == "ocr_page") return Element::paragraph;
      if (is_tag_among(kind, " ocr_symbol ocr_cinfo ocrx_cinfo ocr_glyph ocr_dropcap ")) break;
      if (kind.starts_with("ocr_") || kind.starts_with("ocrx_")) return Element::line;
    }
    return is_tag_among(tag.name, " br p div ") ? Element::line : Element::other;
  }

  /// Text that stands directly in a line is one word without a box, and keeps its spaces.
  void end_word() {
    OcrWord word = std::exchange(word_, {});
    std::ranges::replace(word.text, '\n', ' ');
    word.text = join(split_words(word.text), " ");
    if (!word.text.empty()) line_.push_back(std::move(word));
  }

  void end_line(Element element) {
    end_word();
    page_.add_line(std::exchange(line_, {}));
    page_.break_lines(element == Element::paragraph ? 2 : 1);
  }

  std::vector<OpenElement> open_;
  std::map<std::string, std::size_t, std::less<>> open_counts_;
  OcrWord word_;
  std::vector<OcrWord> line_;
  OcrPage page_;
};

}  // namespace

CandidateText candidates_of_hocr(std::string_view hocr, const std::string& file_name) {
  HocrReader reader;
  const std::string unclosed =
      parse_html(hocr, {[&](const HtmlTag& tag) { reader.open(tag); },
                        [&](std::string_view name) { reader.close(name); },
                        [&](std::string_view text) { reader.text(text); }});
  if (!unclosed.empty()) throw Error(file_name + ": a " + unclosed + " is never closed");
  return reader.finish();
}

}  // namespace hanwa
