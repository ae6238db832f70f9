// A value in a JSON file that knows its line, so that every complaint can name it.
#pragma once

#include <rapidjson/document.h>

#include <algorithm>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "keys.h"
#include "text/nearest.h"

namespace hanwa::config {

class JsonNode;

/// Accepts comments and trailing commas. Throws `ConfigError` for any other fault.
class JsonFile {
 public:
  JsonFile(std::string_view text, std::string name);

  JsonNode root() const;
  [[noreturn]] void fail(std::size_t byte_offset, const std::string& message) const;

  /// Strings are parsed in place, so their addresses tell where they stood.
  std::size_t offset_of(const char* string) const {
    return static_cast<std::size_t>(string - buffer_.data());
  }

 private:
  std::string name_;
  std::string text_;
  std::string buffer_;
  rapidjson::Document document_;
};

/// Each reader throws `ConfigError` if the value has another type.
class JsonNode {
 public:
  using Reader = std::function<void(const JsonNode&)>;

  JsonNode(const JsonFile& file, const rapidjson::Value& value, std::string key,
           std::size_t byte_offset);

  bool is_string() const { return value_->IsString(); }
  bool is_object() const { return value_->IsObject(); }
  bool is_null() const { return value_->IsNull(); }
  bool as_bool() const;
  int as_int(int least, int most) const;
  double as_number(int least, int most) const;
  std::string as_string() const;
  std::vector<std::string> as_strings() const;
  std::vector<JsonNode> items() const;

  /// The members of an object whose keys are the user's own.
  std::vector<std::pair<std::string, JsonNode>> members() const;

  /// Calls the readers of the keys that this object has, in the order of `readers`. Any other key
  /// is an error, and so is one given twice.
  void read_members(std::span<const Named<Reader>> readers) const;

  template <class T, std::size_t count>
  T as_choice(const std::array<Named<T>, count>& choices) const {
    return choices[index_in(choices, "value", as_string())].value;
  }

  [[noreturn]] void fail(const std::string& message) const { file_->fail(byte_offset_, message); }

  /// Runs `action`, and puts this line before the message of any `Error`.
  void blame_for(const std::function<void()>& action) const;

 private:
  template <class Items>
  std::size_t index_in(const Items& items, std::string_view what, const std::string& name) const {
    for (std::size_t i = 0; i < items.size(); ++i) {
      if (items[i].name == name) return i;
    }
    std::vector<std::string> names;
    names.reserve(items.size());
    for (const auto& item : items) names.emplace_back(item.name);
    fail(unknown_name_message(what, name, names));
  }
  void expect(bool condition, std::string_view kind) const;

  const JsonFile* file_;
  const rapidjson::Value* value_;
  std::string key_;
  std::size_t byte_offset_;
};

}  // namespace hanwa::config
