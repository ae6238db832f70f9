// Text in, morphemes out: normalises a block, routes it by script and runs the analyzers.
#pragma once

#include <hanwa/options.h>

#include <optional>

#include "segment/morphology.h"
#include "segment/router.h"
#include "text/normalizer.h"

namespace hanwa {

/// Holds one thread's scratch space. Each dictionary is opened when text first needs it.
class Segmenter {
 public:
  /// With `Vocabulary::raw`, the normalisation and the user words of `options` are ignored.
  explicit Segmenter(Options options, Vocabulary vocabulary = Vocabulary::tuned);

  const Options& options() const { return options_; }
  void set_language(Language language) { options_.language = language; }

  /// Normalises and routes a block, which the calls below then refer to.
  void load(std::string_view block);

  std::u32string_view text() const { return normalizer_.chars(); }
  std::span<const Stretch> stretches() const { return stretches_; }
  std::u32string_view text_of(const Stretch& stretch) const {
    return text().substr(stretch.begin, stretch.end - stretch.begin);
  }
  ByteRange bytes_of(std::uint32_t char_begin, std::uint32_t char_end) const {
    return normalizer_.bytes_of(char_begin, char_end);
  }

  /// The best analysis of the block. Valid until the next call.
  std::span<const Morpheme> analyze();

  /// For automatic, that is Japanese if it is installed.
  Morphology& morphology(Language language);
  bool is_installed(Language language) const;

 private:
  Options options_;
  Vocabulary vocabulary_;
  Normalizer normalizer_;
  std::optional<Morphology> korean_;
  std::optional<Morphology> japanese_;
  std::vector<Stretch> stretches_;
  std::vector<Morpheme> morphemes_;
};

}  // namespace hanwa
