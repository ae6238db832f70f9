// What a record is turned into, by the configuration's fields.
#pragma once

#include <xapian.h>

#include "database/parsed_record.h"

namespace hanwa {

/// A message for each value that its field cannot take. Throws `Error` if `record` has no text.
std::vector<std::string> check_fields(const ParsedRecord& record, std::span<const Field> fields);

/// There is one kind for Xapian's writer and one for the bulk loader, and they make equal
/// documents. The calls mean what those of `TermGenerator` and `Xapian::Document` do.
class DocumentBuilder {
 public:
  explicit DocumentBuilder(const Options& options)
      : fields_(options.fields), language_(options.language) {}
  DocumentBuilder(const DocumentBuilder&) = delete;
  DocumentBuilder& operator=(const DocumentBuilder&) = delete;
  virtual ~DocumentBuilder() = default;

 protected:
  /// Makes the calls below for `record`. `source_term`, unless empty, is added to it.
  void add_fields(const ParsedRecord& record, std::string_view source_term);

 private:
  /// Also adds the marker, which even a document with no words needs.
  virtual void start(Language language) = 0;
  virtual Xapian::termpos get_termpos() const = 0;
  virtual void increase_termpos(Xapian::termpos delta) = 0;
  virtual void index_text(std::string_view text, Xapian::termcount wdf_inc,
                          std::string_view prefix) = 0;
  virtual void index_candidates(const CandidateText& candidates) = 0;
  virtual void add_boolean_term(std::string_view term) = 0;
  virtual void add_value(Xapian::valueno slot, const std::string& value) = 0;

  void add_text(const Field& field, std::string_view text);

  std::vector<Field> fields_;
  Language language_;
};

}  // namespace hanwa
