// Turns records into a run of the bulk loader, with no `Xapian::Document` between.
#pragma once

#include "index/document_builder.h"
#include "index/glass/inverter.h"
#include "ocr/chooser.h"
#include "terms/term_maker.h"
#include "words/foreign_tokenizer.h"

namespace hanwa {

/// One for each thread.
class RunMaker final : private DocumentBuilder {
 public:
  explicit RunMaker(const Options& options);

  void add(const ParsedRecord& record, std::string_view source_term);

  /// Writes what was added since the last run.
  void write(const std::filesystem::path& folder);

 private:
  void start(Language language) override;
  Xapian::termpos get_termpos() const override { return position_; }
  void increase_termpos(Xapian::termpos delta) override { position_ += delta; }
  void index_text(std::string_view text, Xapian::termcount wdf_inc,
                  std::string_view prefix) override {
    index(text, {wdf_inc, prefix, true});
  }
  void index_candidates(const CandidateText& candidates) override;
  void add_boolean_term(std::string_view term) override {
    inverter_.add_term(inverter_.terms().id_of(term), 0);
  }
  void add_value(Xapian::valueno slot, const std::string& value) override {
    inverter_.add_value(slot, value);
  }

  /// Where the terms of a text go.
  struct Destination {
    Xapian::termcount wdf_inc;
    std::string_view prefix;
    bool has_positions;
  };

  void index(std::string_view text, const Destination& destination);
  void add_term(const Term& term, const Destination& destination);
  void add_foreign(std::string_view text, const Destination& destination);
  glass::TermId id_of(std::string_view prefix, std::string_view text);

  TermMaker maker_;
  ocr::Chooser chooser_{maker_.segmenter()};
  ForeignTokenizer foreign_;
  Xapian::Stem stemmer_;
  std::string marker_;
  glass::Inverter inverter_;
  Xapian::termpos position_ = 0;
  std::string term_;
};

}  // namespace hanwa
