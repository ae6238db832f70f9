// Morphological analysis of Korean and Japanese, without Xapian.
#include <hanwa/analyzer.h>

#include "ocr/chooser.h"
#include "segment/all_analyses.h"
#include "segment/best_analyses.h"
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

class Analyzer::Internal {
 public:
  explicit Internal(const Options& options) : segmenter(options) {}

  Segmenter segmenter;
  ocr::Chooser chooser{segmenter};
  AnalyzedBlock spent;
};

Analyzer::Analyzer(const Options& options) : internal_(std::make_unique<Internal>(options)) {}
Analyzer::Analyzer(Analyzer&& other) noexcept = default;
Analyzer& Analyzer::operator=(Analyzer&& other) noexcept = default;
Analyzer::~Analyzer() = default;

void Analyzer::set_language(Language language) { internal_->segmenter.set_language(language); }

std::vector<Token> Analyzer::analyze(std::string_view text) {
  return collect(text, [&](const Block& block) {
    internal_->spent = internal_->segmenter.analyze(block, std::move(internal_->spent));
    return tokens_of(internal_->segmenter, internal_->spent);
  });
}

std::vector<Eojeol> Analyzer::analyze_all(std::string_view text, std::size_t limit) {
  return collect(text, [&](const Block& block) {
    return all_analyses_of(internal_->segmenter, internal_->segmenter.prepare(block), limit);
  });
}

std::vector<std::vector<Token>> Analyzer::analyze_nbest(std::string_view text, std::size_t count) {
  if (text.size() > kMaxBlockBytes)
    throw Error(
        "N best analyses are given for at most 16 KiB of text; put each sentence on a line");
  const AnalyzedBlock block = internal_->segmenter.prepare({text});
  std::vector<std::vector<Token>> analyses;
  for (const RankedAnalysis& analysis : best_analyses_of(internal_->segmenter, block, count)) {
    std::vector<Token>& tokens = analyses.emplace_back();
    for (const Morpheme& morpheme : analysis.morphemes)
      tokens.push_back(token_of(internal_->segmenter, block, morpheme));
  }
  return analyses;
}

ChosenText Analyzer::choose(const CandidateText& candidates) {
  return internal_->chooser.choose(candidates);
}

}  // namespace hanwa
