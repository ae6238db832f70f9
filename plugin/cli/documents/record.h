// A document as it was read, and as the database stores it.
#pragma once

#include <hanwa/options.h>
#include <rapidjson/document.h>

#include <optional>
#include <string>
#include <string_view>

namespace hanwa::cli {

/// A JSON object of fields, with an id. The stored form is `{"v":1,"id":ID,"fields":OBJECT}`.
class Record {
 public:
  /// `json` is an object; without an "id" in it, the record gets `default_id`. Throws `Error`.
  Record(std::string json, const std::string& default_id);

  static Record from_stored(std::string_view data);
  std::string to_stored() const;

  const std::string& id() const { return id_; }
  const std::string& json() const { return json_; }

  /// A string or a number, as text. Throws `Error` for a field of another type.
  std::optional<std::string> field(std::string_view name) const;

  /// From the "lang" field.
  std::optional<Language> language() const;

 private:
  std::string json_;
  rapidjson::Document fields_;
  std::string id_;
};

/// The boolean term of a document's id. A long id is hashed.
std::string id_term(std::string_view id);

}  // namespace hanwa::cli
