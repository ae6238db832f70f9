// A block in, an `AnalyzedBlock` out: normalises it, routes it by script and runs the analyzers.
#pragma once

#include <optional>

#include "segment/analyzed_block.h"
#include "segment/morphology.h"

namespace hanwa {

/// Holds one thread's scratch space. Each dictionary is opened when text first needs it.
///
/// A loop passes its last result back as `spent`, whose memory is then used again.
class Segmenter {
 public:
  explicit Segmenter(std::shared_ptr<const Model> model);
  explicit Segmenter(const Options& options, Vocabulary vocabulary = Vocabulary::tuned)
      : Segmenter(Model::of(options, vocabulary)) {}

  const Model& model() const { return *model_; }
  const Options& options() const { return model_->options(); }

  /// That of text in Han characters alone. It overrides `Options::language`.
  Language language() const { return language_; }
  void set_language(Language language) { language_ = language; }

  /// The block with its best analysis.
  AnalyzedBlock analyze(const Block& block, AnalyzedBlock spent = {});

  /// The two halves of that, for those who may not need the best analysis.
  AnalyzedBlock prepare(const Block& block, AnalyzedBlock spent = {});
  void add_morphemes(AnalyzedBlock& block);

  /// Replaces `analyzed`, of the same size, with what `analyze` gives for each of `blocks`. It is
  /// faster for short ones.
  void analyze_each(std::span<const std::string_view> blocks, std::span<AnalyzedBlock> analyzed);

  /// For automatic, that is the first of `kLanguagesForHan` that is installed.
  Morphology& morphology(Language language) {
    if (language == Language::automatic) language = language_for_han();
    std::optional<Morphology>& morphology = morphologies_[language];
    return morphology ? *morphology : morphology.emplace(model_, language);
  }
  bool is_installed(Language language) const;

 private:
  Language language_for_han() const;
  void fill(const Block& block, AnalyzedBlock& prepared);
  void add_morphemes_together(Morphology& analyzer);

  std::shared_ptr<const Model> model_;
  Language language_;
  Normalizer normalizer_;
  PerLanguage<std::optional<Morphology>> morphologies_;
  std::vector<AnalyzedBlock*> batch_;
  std::u32string batch_text_;
};

}  // namespace hanwa
