// The format that prints the terms by which a line can be found.
#include <utility>

#include "formats/line_format.h"
#include "words/term_lister.h"

namespace hanwa::cli {
namespace {

class TermsFormat final : public LineFormat {
 public:
  explicit TermsFormat(const Options& options) : lister_(options) {}

  void begin_line(std::string& /*out*/) override {
    lister_.start_text();
    separator_ = "";
  }

  void add_block(const Block& block, std::string& out) override {
    lister_.add_block(block, TermLister::Selection::all, [&](std::string_view term) {
      out.append(std::exchange(separator_, " ")).append(term);
    });
  }

 private:
  TermLister lister_;
  std::string_view separator_;
};

}  // namespace

std::unique_ptr<LineFormat> make_terms_format(const Options& options) {
  return std::make_unique<TermsFormat>(options);
}

}  // namespace hanwa::cli
