// Turns a record into a Xapian document, by the configuration's fields.
#pragma once

#include <hanwa/term_generator.h>

#include "database/parsed_record.h"

namespace hanwa {

/// A message for each value that its field cannot take. Throws `Error` if `record` has no text.
std::vector<std::string> check_fields(const ParsedRecord& record, std::span<const Field> fields);

/// One for each thread.
class DocumentMaker {
 public:
  explicit DocumentMaker(const Options& options)
      : generator_(options), fields_(options.fields), language_(options.language) {}

  /// The result shares nothing with this object, so another thread may take it.
  Xapian::Document make(const ParsedRecord& record);

 private:
  void add_text(const Field& field, std::string_view text);

  TermGenerator generator_;
  std::vector<Field> fields_;
  Language language_;
};

}  // namespace hanwa
