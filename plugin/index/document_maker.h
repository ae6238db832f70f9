// Turns a record into a Xapian document.
#pragma once

#include <hanwa/term_generator.h>

#include <utility>

#include "index/document_builder.h"

namespace hanwa {

/// One for each thread.
class DocumentMaker final : private DocumentBuilder {
 public:
  explicit DocumentMaker(const Options& options) : DocumentBuilder(options), generator_(options) {}

  /// The result shares nothing with this object, so another thread may take it.
  Xapian::Document make(const ParsedRecord& record, std::string_view source_term) {
    add_fields(record, source_term);
    generator_.set_document(Xapian::Document());
    document_.set_data(record.to_stored());
    return std::exchange(document_, Xapian::Document());
  }

 private:
  void start(Language language) override {
    generator_.set_document(document_);
    generator_.set_language(language);
    generator_.index_text("");
  }
  Xapian::termpos get_termpos() const override { return generator_.get_termpos(); }
  void increase_termpos(Xapian::termpos delta) override { generator_.increase_termpos(delta); }
  void index_text(std::string_view text, Xapian::termcount wdf_inc,
                  std::string_view prefix) override {
    generator_.index_text(text, wdf_inc, prefix);
  }
  void index_candidates(const CandidateText& candidates) override {
    generator_.index_candidates(candidates);
  }
  void add_boolean_term(std::string_view term) override {
    document_.add_boolean_term(std::string(term));
  }
  void add_value(Xapian::valueno slot, const std::string& value) override {
    document_.add_value(slot, value);
  }

  TermGenerator generator_;
  Xapian::Document document_;
};

}  // namespace hanwa
