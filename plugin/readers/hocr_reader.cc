// Reads Tesseract's hOCR.
//
// Tesseract makes a "word" of nearly every Korean or Japanese character, so words say nothing about
// spaces. A real space shows as a first group of choices that starts with one.
#include <algorithm>
#include <charconv>
#include <cmath>
#include <utility>

#include "readers/html_parser.h"
#include "readers/readers.h"
#include "text/fields.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

/// The percentage after `name` in a title attribute, from 0 to 1.
double confidence_in(std::string_view title, std::string_view name) {
  const std::size_t at = title.find(name);
  double percent = 0;
  if (at != std::string_view::npos)
    std::from_chars(title.begin() + at + name.size(), title.end(), percent);
  return percent > 0 ? std::round(std::min(percent, 100.0)) / 100 : 0;
}

class HocrReader {
 public:
  void open(const HtmlAttributes& attributes) {
    const auto attribute = [&](std::string_view name) {
      return attributes.contains(name) ? attributes.at(name) : "";
    };
    const std::string_view kind = attribute("class");
    Element element = Element::other;
    if (kind == "ocrx_word") {
      element = Element::word;
      word_confidence_ = confidence_in(attribute("title"), "x_wconf ");
    } else if (attribute("id").starts_with("lstm_choices")) {
      groups_.emplace_back();
    } else if (attribute("id").starts_with("choice") && !groups_.empty()) {
      element = Element::choice;
      groups_.back().push_back({"", confidence_in(attribute("title"), "x_confs ")});
    } else if (kind == "ocr_par" || kind == "ocr_page") {
      line_breaks_ = 2;
    } else if (kind.starts_with("ocr_")) {
      line_breaks_ = std::max<std::size_t>(line_breaks_, 1);
    }
    open_.push_back(element);
  }

  void text(std::string_view text) {
    if (!open_.empty() && open_.back() == Element::choice && !groups_.empty() &&
        !groups_.back().empty()) {
      groups_.back().back().text += text;
    } else if (std::ranges::count(open_, Element::word) > 0) {
      word_ += trim(text);
    }
  }

  void close() {
    if (open_.empty()) return;
    if (open_.back() == Element::word) end_word();
    open_.pop_back();
  }

  CandidateText take() { return std::move(result_); }

 private:
  enum class Element : std::uint8_t { other, word, choice };
  using Group = std::vector<CharCandidate>;

  void add_separator(char32_t next, bool has_space) {
    if (result_.empty()) return;
    const char32_t last = to_utf32(result_.back()[0].text).back();
    const auto is_japanese = [](char32_t c) {
      return is_kana(c) || is_han(c) || in_range(c, U'、', U'』');
    };
    if (line_breaks_ < 2 && (is_japanese(last) || is_japanese(next))) return;
    if (line_breaks_ > 0) return result_.push_back({{std::string(line_breaks_, '\n')}});
    if (has_space || !(is_hangul(last) || is_hangul(next))) result_.push_back({{" "}});
  }

  void end_word() {
    const std::u32string chars = to_utf32(std::exchange(word_, {}));
    std::vector<Group> groups = std::exchange(groups_, {});
    if (chars.empty()) return;
    const bool starts_with_space =
        !groups.empty() && !groups[0].empty() && trim(groups[0][0].text).empty();
    add_separator(chars[0], groups.empty() || starts_with_space);
    line_breaks_ = 0;
    if (groups.size() > chars.size()) groups.erase(groups.begin());
    for (std::size_t i = 0; i < chars.size(); ++i) {
      // The word's own characters are the better guess. Where the groups are more or fewer, one
      // counts only if it has that guess.
      Group& position =
          result_.emplace_back(Group{{to_utf8(chars.substr(i, 1)), word_confidence_}});
      const std::string own = position[0].text;
      if (i >= groups.size() || (groups.size() != chars.size() &&
                                 std::ranges::count(groups[i], own, &CharCandidate::text) == 0))
        continue;
      std::ranges::copy_if(groups[i], std::back_inserter(position),
                           [&](const CharCandidate& other) {
                             return other.text != own && !trim(other.text).empty();
                           });
    }
  }

  std::vector<Element> open_;
  std::string word_;
  double word_confidence_ = 0;
  std::vector<Group> groups_;
  std::size_t line_breaks_ = 0;
  CandidateText result_;
};

}  // namespace

CandidateText candidates_of_hocr(std::string_view hocr) {
  HocrReader reader;
  parse_html(hocr,
             {[&](std::string_view, const HtmlAttributes& attributes) { reader.open(attributes); },
              [&](std::string_view) { reader.close(); },
              [&](std::string_view text) { reader.text(text); }});
  return reader.take();
}

}  // namespace hanwa
