// Tells the spaces in a line of Korean from the boxes of Tesseract's "words", most of which are
// single syllables.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace hanwa {

/// In pixels.
struct OcrBox {
  double left = 0;
  double top = 0;
  double right = 0;
  double bottom = 0;
};

struct BoxedWord {
  std::u32string chars;
  std::optional<OcrBox> box;
};

/// For each word, whether a space stands before it. One does wherever a box is missing.
std::vector<bool> spaces_by_boxes(std::span<const BoxedWord> line);

}  // namespace hanwa
