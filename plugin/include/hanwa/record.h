// A document as a JSON object of fields.
#pragma once

#include <hanwa/error.h>

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace hanwa {

class ParsedRecord;

/// Immutable, and cheap to copy. `Options::fields` says how each field is indexed; all are stored.
class HANWA_API Record {
 public:
  /// Throws `Error` unless `json` is one object.
  static Record from_json(std::string json);

  /// The object as it was given.
  const std::string& to_json() const;

  /// A field's strings, numbers and truth values, as text. Throws `Error` if it holds an object.
  std::vector<std::string> values(std::string_view field) const;

 private:
  friend Record to_record(ParsedRecord parsed);
  explicit Record(std::shared_ptr<const ParsedRecord> parsed) : parsed_(std::move(parsed)) {}

  std::shared_ptr<const ParsedRecord> parsed_;
};

}  // namespace hanwa
