// Makes the snippets of a database's records.
#pragma once

#include <hanwa/analyzer.h>
#include <hanwa/highlighter.h>

#include <optional>

#include "database/parsed_record.h"
#include "segment/model.h"

namespace hanwa {

class SnippetMaker {
 public:
  explicit SnippetMaker(std::shared_ptr<const Model> model)
      : model_(std::move(model)), highlighter_(model_->options()) {}

  const std::shared_ptr<const Model>& model() const { return model_; }
  void set_query(const Xapian::Query& query) { highlighter_.set_query(query); }

  Passage snippet_of(const ParsedRecord& record) {
    const Options& options = model_->options();
    const Language language = record.language().value_or(options.language);
    highlighter_.set_language(language);
    if (const std::optional<CandidateText> candidates = record.candidates()) {
      if (!analyzer_) analyzer_.emplace(options);
      analyzer_->set_language(language);
      return highlighter_.best_passage(analyzer_->choose(*candidates).text);
    }
    return highlighter_.best_passage(record.body(options.fields).value_or(""));
  }

 private:
  std::shared_ptr<const Model> model_;
  Highlighter highlighter_;
  std::optional<Analyzer> analyzer_;  // For scanned documents.
};

}  // namespace hanwa
