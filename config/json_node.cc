// A value in a JSON file that knows its line, so that every complaint can name it.
#include "json_node.h"

#include <hanwa/error.h>
#include <rapidjson/error/en.h>

#include <optional>
#include <set>

namespace hanwa::config {

JsonFile::JsonFile(std::string_view text, std::string name)
    : name_(std::move(name)), text_(text), buffer_(text) {
  document_.ParseInsitu<rapidjson::kParseIterativeFlag | rapidjson::kParseCommentsFlag |
                        rapidjson::kParseTrailingCommasFlag | rapidjson::kParseFullPrecisionFlag>(
      buffer_.data());
  if (document_.HasParseError()) {
    fail(document_.GetErrorOffset(),
         std::string("not valid JSON: ") + rapidjson::GetParseError_En(document_.GetParseError()));
  }
}

JsonNode JsonFile::root() const { return {*this, document_, "the configuration", 0}; }

void JsonFile::fail(std::size_t byte_offset, const std::string& message) const {
  const auto line = std::ranges::count(std::string_view(text_).substr(0, byte_offset), '\n') + 1;
  throw ConfigError(name_ + ":" + std::to_string(line) + ": " + message);
}

JsonNode::JsonNode(const JsonFile& file, const rapidjson::Value& value, std::string key,
                   std::size_t byte_offset)
    : file_(&file),
      value_(&value),
      key_(std::move(key)),
      byte_offset_(value.IsString() ? file.offset_of(value.GetString()) : byte_offset) {}

void JsonNode::expect(bool condition, std::string_view kind) const {
  if (!condition) fail(key_ + " must be " + std::string(kind));
}

bool JsonNode::as_bool() const {
  expect(value_->IsBool(), "true or false");
  return value_->GetBool();
}

int JsonNode::as_int(int least, int most) const {
  expect(value_->IsInt() && value_->GetInt() >= least && value_->GetInt() <= most,
         "a whole number from " + std::to_string(least) + " to " + std::to_string(most));
  return value_->GetInt();
}

double JsonNode::as_number(int least, int most) const {
  expect(value_->IsNumber() && value_->GetDouble() >= least && value_->GetDouble() <= most,
         "a number from " + std::to_string(least) + " to " + std::to_string(most));
  return value_->GetDouble();
}

std::string JsonNode::as_string() const {
  expect(value_->IsString(), "a string");
  return {value_->GetString(), value_->GetStringLength()};
}

std::vector<std::string> JsonNode::as_strings() const {
  std::vector<std::string> strings;
  for (const JsonNode& item : items()) strings.push_back(item.as_string());
  return strings;
}

std::vector<JsonNode> JsonNode::items() const {
  expect(value_->IsArray(), "a list in [ ]");
  const std::string key = "each item of " + key_;
  std::vector<JsonNode> nodes;
  nodes.reserve(value_->Size());
  for (const rapidjson::Value& item : value_->GetArray()) {
    const bool has_key = item.IsObject() && item.MemberCount() > 0;
    nodes.emplace_back(
        *file_, item, key,
        has_key ? file_->offset_of(item.MemberBegin()->name.GetString()) : byte_offset_);
  }
  return nodes;
}

std::vector<std::pair<std::string, JsonNode>> JsonNode::members() const {
  expect(value_->IsObject(), "an object in { }");
  std::vector<std::pair<std::string, JsonNode>> found;
  std::set<std::string> seen;
  for (const auto& member : value_->GetObject()) {
    const JsonNode key(*file_, member.name, "a key", 0);
    const std::string quoted = '"' + key.as_string() + '"';
    if (!seen.insert(quoted).second) key.fail(quoted + " is given twice");
    found.emplace_back(key.as_string(), JsonNode(*file_, member.value, quoted, key.byte_offset_));
  }
  return found;
}

void JsonNode::read_members(std::span<const Named<Reader>> readers) const {
  expect(value_->IsObject(), "an object in { }");
  std::vector<std::optional<JsonNode>> members(readers.size());
  for (const auto& member : value_->GetObject()) {
    const JsonNode key(*file_, member.name, "a key", 0);
    const std::string name = key.as_string();
    JsonNode value(*file_, member.value, '"' + name + '"', key.byte_offset_);
    std::optional<JsonNode>& place = members[value.index_in(readers, "key", name)];
    if (place) key.fail(value.key_ + " is given twice");
    place = std::move(value);
  }
  for (std::size_t i = 0; i < readers.size(); ++i) {
    if (const std::optional<JsonNode>& member = members[i]) readers[i].value(*member);
  }
}

void JsonNode::blame_for(const std::function<void()>& action) const {
  try {
    action();
  } catch (const Error& error) {
    fail(error.what());
  }
}

}  // namespace hanwa::config
