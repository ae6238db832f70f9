// The format that prints the terms by which a line can be found.
#include <utility>

#include "formats/line_format.h"
#include "query/foreign_words.h"
#include "terms/term_maker.h"

namespace hanwa::cli {
namespace {

/// Leaves out dropped words and bigrams, which no plain query needs.
class TermsFormat final : public LineFormat {
 public:
  explicit TermsFormat(const Options& options) : maker_(options) {}

  void begin_line(std::string& /*out*/) override {
    maker_.start_text();
    separator_ = "";
  }

  void add_block(const Block& block, std::string& out) override {
    const auto print = [&](std::string_view term) {
      out.append(std::exchange(separator_, " ")).append(term);
    };
    analyzed_ = maker_.analyze(block, std::move(analyzed_));
    maker_.add_block(analyzed_, [&](const Term& term) {
      if (term.kind == TermKind::foreign) {
        for (const ForeignWord& word : foreign_words_of(analyzed_.text(), term.begin, term.end))
          print(word.term);
      } else if (term.kind != TermKind::dropped && term.kind != TermKind::bigram) {
        print(term.text);
      }
    });
  }

 private:
  TermMaker maker_;
  AnalyzedBlock analyzed_;
  std::string_view separator_;
};

}  // namespace

std::unique_ptr<LineFormat> make_terms_format(const Options& options) {
  return std::make_unique<TermsFormat>(options);
}

}  // namespace hanwa::cli
