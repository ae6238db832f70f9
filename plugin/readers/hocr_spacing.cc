// Tells the spaces in a line of Korean from the boxes of Tesseract's "words", most of which are
// single syllables.
#include "readers/hocr_spacing.h"

#include <algorithm>
#include <cmath>

#include "text/script.h"

namespace hanwa {
namespace {

/// In syllables, and fitted to Tesseract's reading of text in four common fonts. A false space
/// breaks a word, while the analyzer mends most missing ones, so doubt joins.
constexpr double kSpaceWidth = 0.3;
constexpr double kTouchingGap = 0.1;
constexpr double kWholeWordBonus = 0.15;
constexpr double kLeastSpaceScore = 0.5;

/// A word's extent along the line and across it, in pixels.
struct Extent {
  double begin;
  double end;
  double thickness;
};

/// In syllables.
double expected_width(std::u32string_view chars) {
  double width = 0;
  for (const char32_t c : chars) {
    if (is_cjk(c)) {
      width += 1;
    } else {
      width += is_foreign_letter(c) ? 0.6 : 0.3;
    }
  }
  return width;
}

std::vector<Extent> extents_of(std::span<const OcrBox> boxes) {
  const bool is_vertical =
      boxes.back().bottom - boxes.front().top > 2 * (boxes.back().right - boxes.front().left);
  std::vector<Extent> extents;
  for (const OcrBox& box : boxes) {
    extents.push_back(is_vertical ? Extent{box.top, box.bottom, box.right - box.left}
                                  : Extent{box.left, box.right, box.bottom - box.top});
  }
  return extents;
}

/// The pixels that a syllable takes: the line's mean, unless wide gaps blow that up.
double pitch_of(std::span<const BoxedWord> line, std::vector<Extent> extents) {
  constexpr double kWidestPitch = 1.3;  // In heights of a word.
  double width = 0;
  for (const BoxedWord& word : line) width += expected_width(word.chars);
  const double mean = (extents.back().end - extents.front().begin) / width;
  const auto middle = extents.begin() + std::ssize(extents) / 2;
  std::ranges::nth_element(extents, middle, {}, &Extent::thickness);
  return std::max(1.0, std::min(mean, kWidestPitch * middle->thickness));
}

bool is_whole_word(std::u32string_view chars) {
  return std::ranges::count_if(chars, is_hangul) > 1;
}

}  // namespace

std::vector<bool> spaces_by_boxes(std::span<const BoxedWord> line) {
  std::vector<bool> spaces(line.size(), true);
  std::vector<OcrBox> boxes;
  for (const BoxedWord& word : line) {
    if (word.box) boxes.push_back(*word.box);
  }
  if (line.size() < 2 || boxes.size() < line.size()) return spaces;

  const std::vector<Extent> extents = extents_of(boxes);
  const double pitch = pitch_of(line, extents);
  for (std::size_t i = 1; i < line.size(); ++i) {
    const std::u32string_view last = line[i - 1].chars;
    const double gap = (extents[i].begin - extents[i - 1].end) / pitch;
    // A narrow syllable leaves a gap too, but only a space moves both edges of the next word.
    const double excess =
        std::min((extents[i].begin - extents[i - 1].begin) / pitch - expected_width(last),
                 (extents[i].end - extents[i - 1].end) / pitch - expected_width(line[i].chars));
    if (is_whole_word(last) || (last.size() > 1 && ends_clause(last.back()))) {
      // Tesseract keeps syllables together up to a space. Boxes that overlap say nothing.
      spaces[i] = std::abs(gap) > kTouchingGap;
    } else {
      spaces[i] = gap + std::min(excess, kSpaceWidth) +
                      (is_whole_word(line[i].chars) ? kWholeWordBonus : 0) >
                  kLeastSpaceScore;
    }
  }
  return spaces;
}

}  // namespace hanwa
