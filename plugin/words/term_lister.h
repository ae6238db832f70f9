// The terms by which a text can be found, as plain strings.
#pragma once

#include "terms/term_maker.h"
#include "words/foreign_tokenizer.h"

namespace hanwa {

/// Leaves out dropped words and bigrams, which no plain query needs.
class TermLister {
 public:
  enum class Selection : std::uint8_t {
    all,
    nouns,  ///< Korean and Japanese ones, in one spelling each; a compound follows its parts
  };
  using Sink = std::function<void(std::string_view term)>;

  explicit TermLister(const Options& options) : maker_(options) {}

  void set_language(Language language) { maker_.segmenter().set_language(language); }

  void start_text() { maker_.start_text(); }
  void add_block(const Block& block, Selection selection, const Sink& sink);

 private:
  void list_all(const Sink& sink);
  void list_nouns(const Sink& sink);

  TermMaker maker_;
  ForeignTokenizer foreign_;
  AnalyzedBlock analyzed_;
};

}  // namespace hanwa
