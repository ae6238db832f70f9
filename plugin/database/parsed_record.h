// A document as it was read, and as the database stores it.
#pragma once

#include <hanwa/analyzer.h>
#include <hanwa/record.h>
#include <rapidjson/document.h>

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace hanwa {

/// Field names match whatever their case, their composition (NFC or NFD) and the spaces around
/// them.
bool is_same_name(std::string_view a, std::string_view b);

/// True for a field that can be a document's body, from which its snippet comes.
bool is_body(const Field& field);

/// A JSON object of fields, with an id.
///
/// The stored form is a version digit and then the object, byte for byte unless it needed
/// `repaired_json`. The id may come between them, as a JSON string and a line feed. Otherwise it is
/// the values of all members named "id" in any case, joined by blank lines.
class ParsedRecord {
 public:
  /// Without an id in it, the record gets `default_id`. Throws `Error`.
  ParsedRecord(std::string json, const std::string& default_id, std::span<const Field> fields = {});

  static ParsedRecord from_stored(std::string_view data);
  std::string to_stored() const;

  const std::string& id() const { return id_; }
  void set_id(std::string id) { id_ = std::move(id); }
  bool has_own_id() const { return has_own_id_; }
  const std::string& json() const { return json_; }

  /// A field's strings, numbers and truth values, as text. Of names that match, only one spelling
  /// counts: `name` itself, or else the first with a value. Throws `Error` if it holds an object.
  std::vector<std::string_view> values(std::string_view name) const;

  /// The values joined by line breaks, or nothing if there are none.
  std::optional<std::string> field(std::string_view name) const;

  /// The first of the bodies among `fields` that it has.
  std::optional<std::string> body(std::span<const Field> fields) const;

  /// The name of the field with the longest text, if that is none of `fields`, and is words rather
  /// than a code or an address.
  std::optional<std::string> unnamed_main_field(std::span<const Field> fields) const;

  /// From the "candidates" field. Throws `Error` if that has another shape.
  std::optional<CandidateText> candidates() const;

  /// From the "lang" field.
  std::optional<Language> language() const;

 private:
  explicit ParsedRecord(std::string json);

  void parse();
  std::optional<std::string> own_id(std::string_view name) const;
  bool implies_its_id() const;

  std::string json_;
  std::unique_ptr<rapidjson::MemoryPoolAllocator<>> pool_;
  rapidjson::Document fields_;
  std::uint64_t name_bits_ = 0;  // See `bit_of_name`.
  std::string id_;
  bool has_own_id_ = false;
};

/// The public face of a record.
Record to_record(ParsedRecord parsed);

/// The boolean term of a filter's value or a document's id. A long value is hashed.
std::string boolean_term(std::string_view prefix, std::string_view value);

inline std::string id_term(std::string_view id) { return boolean_term("Q", id); }

}  // namespace hanwa
