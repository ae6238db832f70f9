// Gathers the text of any office format's XML, by a table of what its elements mean.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "readers/programs/zipped_xml.h"

namespace hanwa {

/// An element that has no role is as if only its content stood there, so a word that is cut into
/// runs stays whole.
enum class XmlRole : std::uint8_t {
  none,
  paragraph,       ///< its text stands in `text` elements
  text_paragraph,  ///< holds its text itself
  text,
  container,  ///< has no text but that of the paragraphs in it
  hidden,     ///< nothing in it is text: ruby, deletions, second renderings
  space,
  line_break,
  hyphen,
  inserted_file,  ///< stands for text in another format, which is reported as unread
};

struct XmlRule {
  std::string_view element;
  XmlRole role;
  std::string_view attribute = {};  ///< whose value is text too
};

/// A note or a text box may be anchored inside a word, so it follows the paragraph that holds it.
class XmlText : public XmlHandler {
 public:
  /// `receive` gets each outermost paragraph, even an empty one, with those nested in it.
  XmlText(std::span<const XmlRule> rules, std::function<void(std::string)> receive);

  void open(const XmlElement& element) override;
  void close(std::string_view name) override;
  void add_text(std::string_view piece) override;

 private:
  struct Level {
    XmlRole role = XmlRole::none;
    bool takes_text = false;
  };

  struct Paragraph {
    std::string own;
    std::string nested;
  };

  void append(std::string_view text);

  std::span<const XmlRule> rules_;
  std::function<void(std::string)> receive_;
  std::vector<Level> levels_ = {{}};
  std::vector<Paragraph> paragraphs_;
};

/// Writes a text frame for each paragraph of the parts that match `patterns`.
void write_paragraphs(ZippedXml& archive, std::span<const XmlRule> rules,
                      const std::vector<std::string_view>& patterns);

}  // namespace hanwa
