// The title, the fields and the text of a page in Markdown.
#include <md4c.h>

#include <exception>

#include "database/parsed_record.h"
#include "readers/front_matter.h"
#include "readers/markdown_literals.h"
#include "readers/page.h"
#include "text/fields.h"

namespace hanwa {
namespace {

/// md4c counts the lines of a paragraph again for each link in it, so a very long one is cut
/// before a line that has a link.
std::string with_short_paragraphs(std::string_view markdown) {
  constexpr std::size_t kMostLinesBeforeLink = 1000;
  std::string text;
  std::size_t line_count = 0;
  for (const std::string_view line : split_lines(markdown)) {
    line_count = trim(line).empty() ? 0 : line_count + 1;
    if (line_count > kMostLinesBeforeLink && line.find("](") != std::string_view::npos) {
      text += '\n';
      line_count = 0;
    }
    text.append(line) += '\n';
  }
  return text;
}

/// Turns Markdown into HTML that has only its blocks, its text and the writer's own HTML.
class MarkdownRenderer {
 public:
  /// Nothing if that would take more than linear time: md4c scans a link's target again at each
  /// use, and fills each short row of a table up with cells.
  std::optional<std::string> render(std::string_view markdown) {
    constexpr std::size_t kStepsPerByte = 32;
    const std::string masked = mask_literals(with_short_paragraphs(markdown));
    steps_left_ = kStepsPerByte * masked.size();
    const MD_PARSER parser{
        .flags = MD_FLAG_TABLES | MD_FLAG_STRIKETHROUGH | MD_FLAG_TASKLISTS,
        .enter_block = call<&MarkdownRenderer::enter_block>,
        .leave_block = call<&MarkdownRenderer::leave_block>,
        .enter_span = call<&MarkdownRenderer::enter_span>,
        .leave_span = call<&MarkdownRenderer::leave_span>,
        .text = [](MD_TEXTTYPE type, const MD_CHAR* text, MD_SIZE size, void* self) {
          return call<&MarkdownRenderer::add_text>(type, std::string_view(text, size), self);
        }};
    const int status = md_parse(masked.data(), static_cast<MD_SIZE>(masked.size()), &parser, this);
    if (exception_) std::rethrow_exception(exception_);
    return status == 0 ? std::optional(std::move(html_)) : std::nullopt;
  }

  /// The HTML of the top-level heading that the page starts with, if it does.
  const std::string& heading() const { return heading_; }

 private:
  /// No exception may pass through md4c.
  template <auto kMember, class Type, class Detail>
  static int call(Type type, Detail detail, void* self) {
    auto& renderer = *static_cast<MarkdownRenderer*>(self);
    try {
      (renderer.*kMember)(type, detail);
    } catch (...) {
      renderer.exception_ = std::current_exception();
    }
    return renderer.exception_ || renderer.steps_left_ == 0 ? -1 : 0;
  }

  void spend(std::size_t steps) { steps_left_ -= std::min(steps, steps_left_); }

  void enter_block(MD_BLOCKTYPE type, void* /*detail*/) {
    constexpr std::size_t kStepsPerBlock = 4;
    if (type == MD_BLOCK_DOC) return;
    spend(kStepsPerBlock);
    ++block_count_;
    html_ += type == MD_BLOCK_CODE ? "<pre>" : "<p>";
  }

  void leave_block(MD_BLOCKTYPE type, void* detail) {
    if (type == MD_BLOCK_DOC) return;
    html_ += type == MD_BLOCK_CODE ? "</pre>" : "</p>";
    if (block_count_ == 1 && type == MD_BLOCK_H &&
        static_cast<const MD_BLOCK_H_DETAIL*>(detail)->level == 1) {
      heading_ = html_;
    }
  }

  void enter_span(MD_SPANTYPE type, void* detail) {
    if (type == MD_SPAN_A) {
      const auto& link = *static_cast<const MD_SPAN_A_DETAIL*>(detail);
      spend(link.href.size + link.title.size);
    } else if (type == MD_SPAN_IMG) {
      const auto& image = *static_cast<const MD_SPAN_IMG_DETAIL*>(detail);
      spend(image.src.size + image.title.size);
      ++image_depth_;
      html_ += "<img>";
    }
  }

  void leave_span(MD_SPANTYPE type, void* /*detail*/) {
    if (type == MD_SPAN_IMG) --image_depth_;
  }

  void add_text(MD_TEXTTYPE type, std::string_view text) {
    if (image_depth_ > 0) return;
    const bool is_html = type == MD_TEXT_HTML || type == MD_TEXT_ENTITY;
    for (const char masked : text) {
      const char c = unmask_literal(masked);
      if (c == '<' && (!is_html || c != masked)) {
        html_ += "&lt;";
      } else if (c == '&' && !is_html) {
        html_ += "&amp;";
      } else {
        html_ += c;
      }
    }
  }

  std::string html_;
  std::string heading_;
  std::size_t block_count_ = 0;
  std::size_t image_depth_ = 0;
  std::size_t steps_left_ = 0;
  std::exception_ptr exception_;
};

Page page_of_markdown_body(std::string_view markdown) {
  if (markdown.empty()) return {};
  MarkdownRenderer renderer;
  const std::optional<std::string> html = renderer.render(markdown);
  Page page = html ? page_of_html(*html) : Page{.text = std::string(markdown)};
  page.title = page_of_html(renderer.heading()).text;
  return page;
}

}  // namespace

Page page_of_markdown(std::string_view markdown) {
  FrontMatter matter = front_matter_of(markdown).value_or(FrontMatter{});
  Page page = page_of_markdown_body(markdown.substr(matter.byte_count));
  std::vector<std::string> titles;
  std::string lead;
  for (PageField& field : matter.fields) {
    if (is_same_name(field.name, "title")) {
      titles.push_back(join(field.values, ", "));
    } else if (is_same_name(field.name, "text")) {
      lead += join(field.values, "\n\n") + "\n\n";
    } else {
      // Site generators want an id to be unique only in its folder, so the path stays the id.
      if (is_same_name(field.name, "id")) field.name = "page_id";
      page.fields.push_back(std::move(field));
    }
  }
  if (!titles.empty()) page.title = join(titles, ", ");
  page.text.insert(0, lead);
  return page;
}

}  // namespace hanwa
