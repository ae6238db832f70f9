// A file that is one document: its title, its text and its other fields.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hanwa {

struct PageField {
  std::string name;
  std::vector<std::string> values;
};

struct Page {
  std::string title;
  std::string text;
  std::vector<PageField> fields;
  std::string fault;  ///< why a part of the file is missing from `text`
};

/// Paragraphs, cells and other blocks are parted by an empty line.
Page page_of_html(std::string_view html);

/// The title is that of the front matter, or else a heading that the text starts with.
Page page_of_markdown(std::string_view markdown);

/// A JSON object.
std::string record_of_page(const Page& page);

}  // namespace hanwa
