// Morphological analysis of Korean and Japanese, without Xapian.
#include <hanwa/analyzer.h>

#include "segment/all_analyses.h"
#include "segment/tokens.h"
#include "text/blocks.h"

namespace hanwa {
namespace {

/// The results for each block of `text`, in one vector.
template <class Analyze>
auto collect(std::string_view text, Analyze analyze) {
  decltype(analyze(Block{})) all;
  for_each_block(text, [&](std::string_view bytes, std::size_t byte_offset) {
    std::ranges::move(analyze(Block{bytes, byte_offset}), std::back_inserter(all));
  });
  return all;
}

}  // namespace

Analyzer::Analyzer(const Options& options) : segmenter_(std::make_unique<Segmenter>(options)) {}
Analyzer::Analyzer(Analyzer&&) noexcept = default;
Analyzer& Analyzer::operator=(Analyzer&&) noexcept = default;
Analyzer::~Analyzer() = default;

void Analyzer::set_language(Language language) { segmenter_->set_language(language); }

std::vector<Token> Analyzer::analyze(std::string_view text) {
  return collect(text, [&](const Block& block) { return tokens_of(*segmenter_, block); });
}

std::vector<Eojeol> Analyzer::analyze_all(std::string_view text, std::size_t limit) {
  return collect(text,
                 [&](const Block& block) { return all_analyses_of(*segmenter_, block, limit); });
}

}  // namespace hanwa
