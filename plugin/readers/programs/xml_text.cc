// Gathers the text of any office format's XML, by a table of what its elements mean.
#include "readers/programs/xml_text.h"

#include <algorithm>
#include <utility>

#include "database/input_limits.h"
#include "readers/programs/reader_program.h"

namespace hanwa {
namespace {

bool is_paragraph(XmlRole role) {
  return role == XmlRole::paragraph || role == XmlRole::text_paragraph;
}

}  // namespace

XmlText::XmlText(std::span<const XmlRule> rules, std::function<void(std::string)> receive)
    : rules_(rules), receive_(std::move(receive)) {}

void XmlText::open(const XmlElement& element) {
  const Level outer = levels_.back();
  const auto rule = std::ranges::find(rules_, element.name(), &XmlRule::element);
  if (outer.role == XmlRole::hidden) return levels_.push_back(outer);
  if (rule == rules_.end()) return levels_.push_back({XmlRole::none, outer.takes_text});

  const XmlRole role = rule->role;
  levels_.push_back({role, role == XmlRole::text || role == XmlRole::text_paragraph});
  if (is_paragraph(role)) paragraphs_.emplace_back();
  if (role == XmlRole::space) append(" ");
  if (role == XmlRole::line_break) append("\n");
  if (role == XmlRole::hyphen) append("-");
  if (role == XmlRole::inserted_file)
    write_frame(FrameKind::fault, "a part is in HTML or RTF until Word saves the file again");
  if (!rule->attribute.empty()) append(element.attribute(rule->attribute));
}

void XmlText::close(std::string_view /*name*/) {
  const XmlRole role = levels_.back().role;
  levels_.pop_back();
  if (!is_paragraph(role)) return;
  std::string text = std::move(paragraphs_.back().own) + paragraphs_.back().nested;
  paragraphs_.pop_back();
  if (paragraphs_.empty()) return receive_(std::move(text));
  if (text.empty()) return;
  std::string& nested = paragraphs_.back().nested;
  nested.append(text.starts_with("\n\n") ? "" : "\n\n").append(text);
  check_record_size(nested.size());
}

void XmlText::add_text(std::string_view piece) {
  if (levels_.back().takes_text) append(piece);
}

void XmlText::append(std::string_view text) {
  if (paragraphs_.empty()) return;
  paragraphs_.back().own += text;
  check_record_size(paragraphs_.back().own.size());
}

void write_paragraphs(ZippedXml& archive, std::span<const XmlRule> rules,
                      const std::vector<std::string_view>& patterns) {
  XmlText text(rules, [](const std::string& paragraph) {
    if (!paragraph.empty()) write_frame(FrameKind::text, paragraph);
  });
  for (const std::string_view pattern : patterns) archive.parse(pattern, text);
}

}  // namespace hanwa
