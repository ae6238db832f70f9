// The YAML between two lines of `---` at the top of a Markdown file.
#include "readers/front_matter.h"

#include <yaml.h>

#include <algorithm>
#include <map>
#include <memory>

#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

/// What passes one of these is no front matter, and so is read as text.
constexpr std::size_t kMaxFrontMatterBytes = std::size_t{1} << 20;
constexpr std::size_t kMaxYamlDepth = 100;
constexpr std::size_t kMaxCopiedBytes = 4 * kMaxFrontMatterBytes;  // Aliases multiply.

std::string string_of(const yaml_char_t* text) {
  return text == nullptr ? "" : reinterpret_cast<const char*>(text);
}

/// Gathers the scalars of each node from the parser's events.
class YamlFields {
 public:
  /// False if the document is not one mapping, or passes a limit.
  bool take(const yaml_event_t& event) {
    switch (event.type) {
      case YAML_MAPPING_START_EVENT:
        open_.push_back({.anchor = string_of(event.data.mapping_start.anchor), .is_mapping = true});
        return !is_complete_ && open_.size() <= kMaxYamlDepth;
      case YAML_SEQUENCE_START_EVENT:
        open_.push_back({.anchor = string_of(event.data.sequence_start.anchor)});
        return open_.size() > 1 && open_.size() <= kMaxYamlDepth;
      case YAML_MAPPING_END_EVENT:
      case YAML_SEQUENCE_END_EVENT:
        return end_collection();
      case YAML_SCALAR_EVENT:
        return add_node(string_of(event.data.scalar.anchor), values_of_scalar(event));
      case YAML_ALIAS_EVENT: {
        const auto found = anchored_.find(string_of(event.data.alias.anchor));
        return found != anchored_.end() && add_node({}, found->second);
      }
      default:
        return true;
    }
  }

  std::optional<std::vector<PageField>> finish() {
    if (!is_complete_) return std::nullopt;
    std::erase_if(fields_, [](const PageField& field) { return field.values.empty(); });
    return std::move(fields_);
  }

 private:
  using Values = std::vector<std::string>;

  struct Collection {
    std::string anchor;
    bool is_mapping = false;
    std::size_t node_count = 0;
    Values values;
  };

  static Values values_of_scalar(const yaml_event_t& event) {
    const std::string text(trim(string_of(event.data.scalar.value)));
    const bool is_null = event.data.scalar.plain_implicit != 0 &&
                         (text == "~" || text == "null" || text == "Null" || text == "NULL");
    return text.empty() || is_null ? Values{} : Values{text};
  }

  bool end_collection() {
    const Collection ended = std::move(open_.back());
    open_.pop_back();
    is_complete_ = open_.empty();
    return is_complete_ || add_node(ended.anchor, ended.values);
  }

  bool add_node(const std::string& anchor, const Values& values) {
    for (const std::string& value : values) copied_bytes_ += value.size();
    if (open_.empty() || copied_bytes_ > kMaxCopiedBytes) return false;
    if (!anchor.empty()) anchored_[anchor] = values;
    Collection& parent = open_.back();
    const bool is_key = parent.is_mapping && parent.node_count++ % 2 == 0;
    if (open_.size() > 1) {
      if (!is_key) parent.values.insert(parent.values.end(), values.begin(), values.end());
    } else if (is_key) {
      fields_.push_back({join(values, " "), {}});
    } else {
      fields_.back().values = values;
    }
    return true;
  }

  std::vector<Collection> open_;
  std::map<std::string, Values> anchored_;
  std::vector<PageField> fields_;
  std::size_t copied_bytes_ = 0;
  bool is_complete_ = false;
};

/// Text pasted from a web page has no-break spaces, which YAML does not take after a key.
std::string with_breaking_spaces(std::string_view yaml) {
  std::u32string chars = to_utf32(yaml);
  std::ranges::replace(chars, U'\u00A0', U' ');
  return to_utf8(chars);
}

std::optional<std::vector<PageField>> fields_of_yaml(std::string_view yaml) {
  yaml_parser_t parser;
  if (yaml_parser_initialize(&parser) == 0) throw std::bad_alloc();
  const std::unique_ptr<yaml_parser_t, void (*)(yaml_parser_t*)> parser_owner(&parser,
                                                                              yaml_parser_delete);
  yaml_parser_set_input_string(&parser, reinterpret_cast<const yaml_char_t*>(yaml.data()),
                               yaml.size());
  YamlFields fields;
  for (yaml_event_t event; yaml_parser_parse(&parser, &event) != 0;) {
    const std::unique_ptr<yaml_event_t, void (*)(yaml_event_t*)> owner(&event, yaml_event_delete);
    if (event.type == YAML_STREAM_END_EVENT) return fields.finish();
    if (!fields.take(event)) break;
  }
  return std::nullopt;
}

}  // namespace

std::optional<FrontMatter> front_matter_of(std::string_view markdown) {
  std::optional<std::size_t> yaml_begin;
  for (std::size_t at = 0; at < std::min(markdown.size(), kMaxFrontMatterBytes);) {
    const std::size_t next = std::min(markdown.find('\n', at), markdown.size() - 1) + 1;
    const std::string_view line = markdown.substr(at, next - at);
    const auto is_mark = [&](std::string_view mark) {
      return line.starts_with(mark) && trim(line) == mark;
    };
    if (yaml_begin && (is_mark("---") || is_mark("..."))) {
      auto fields =
          fields_of_yaml(with_breaking_spaces(markdown.substr(*yaml_begin, at - *yaml_begin)));
      if (fields) return FrontMatter{std::move(*fields), next};
      break;
    }
    if (is_mark("---")) yaml_begin = next;
    if (!yaml_begin && !trim(line).empty()) break;
    at = next;
  }
  return std::nullopt;
}

}  // namespace hanwa
