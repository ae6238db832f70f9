// A block in, an `AnalyzedBlock` out: normalises it, routes it by script and runs the analyzers.
#include "segment/segmenter.h"

#include "text/script.h"

namespace hanwa {

Segmenter::Segmenter(std::shared_ptr<const Model> model)
    : model_(std::move(model)), language_(options().language), normalizer_(options().normalize) {}

void Segmenter::fill(const Block& block, AnalyzedBlock& prepared) {
  prepared.source = block;
  prepared.morphemes.clear();
  normalizer_.normalize(block.bytes, prepared.normalized);
  const std::u32string_view text = prepared.text();
  if (model_->vocabulary() == Vocabulary::raw && language_ != Language::automatic) {
    prepared.stretches.assign(1, {0, static_cast<std::uint32_t>(text.size()), language_});
  } else {
    route(text, language_, prepared.stretches);
  }
}

AnalyzedBlock Segmenter::prepare(const Block& block, AnalyzedBlock spent) {
  fill(block, spent);
  return spent;
}

void Segmenter::add_morphemes(AnalyzedBlock& block) {
  for (const Stretch& stretch : block.stretches) {
    Morphology& analyzer = morphology(stretch.language);
    const std::size_t first = block.morphemes.size();
    analyzer.expand(block.text(), stretch.begin, analyzer.best_path(block.text_of(stretch)),
                    block.morphemes);
    if (model_->vocabulary() == Vocabulary::tuned)
      analyzer.rules().recut(analyzer.lexicon(), block.text(), block.morphemes, first);
  }
}

AnalyzedBlock Segmenter::analyze(const Block& block, AnalyzedBlock spent) {
  fill(block, spent);
  add_morphemes(spent);
  return spent;
}

void Segmenter::analyze_each(std::span<const std::string_view> blocks,
                             std::span<AnalyzedBlock> analyzed) {
  Morphology* batched = nullptr;
  batch_.clear();
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    AnalyzedBlock& block = analyzed[i];
    fill({blocks[i]}, block);
    Morphology& analyzer = morphology(block.stretches[0].language);
    if (block.stretches.size() == 1 &&
        (batched != nullptr ? batched == &analyzer : analyzer.takes_text_breaks())) {
      batched = &analyzer;
      batch_.push_back(&block);
    } else {
      add_morphemes(block);
    }
  }
  if (batched != nullptr) add_morphemes_together(*batched);
}

/// Searches the blocks of the batch as one text, and deals its words out to them.
void Segmenter::add_morphemes_together(Morphology& analyzer) {
  batch_text_.clear();
  for (const AnalyzedBlock* block : batch_) batch_text_.append(block->text()) += kTextBreak;
  batch_text_.pop_back();
  std::span<const Word> rest = analyzer.best_path(batch_text_);
  std::uint32_t begin = 0;
  for (AnalyzedBlock* block : batch_) {
    const auto end = begin + static_cast<std::uint32_t>(block->text().size());
    const auto next = std::ranges::lower_bound(rest, end, {}, &Word::begin);
    // The offset wraps around, and so moves the words back to the start of their own text.
    analyzer.expand(block->text(), 0 - begin, {rest.begin(), next}, block->morphemes);
    rest = {next, rest.end()};
    begin = end + 1;
  }
}

bool Segmenter::is_installed(Language language) const {
  return morphologies_[language].has_value() || find_dictionary(options(), language) != nullptr;
}

Language Segmenter::language_for_han() const {
  return *std::find_if(kLanguagesForHan.begin(), kLanguagesForHan.end() - 1,
                       [&](Language language) { return is_installed(language); });
}

}  // namespace hanwa
