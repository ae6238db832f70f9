// Text in, morphemes out: normalises a block, routes it by script and runs the analyzers.
#pragma once

#include <hanwa/options.h>

#include <algorithm>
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

  /// Calls `visit(block, morphemes)` with what `load` and `analyze` would give for each block, and
  /// is faster for short ones. The calls above then refer to all of the blocks together, but
  /// `bytes_of` counts from the start of each.
  template <class Visit>
  void analyze_each(std::span<const std::string_view> blocks, Visit&& visit) {
    load_together(blocks);
    std::span<const Morpheme> rest = analyze();
    for (std::size_t i = 0; i < blocks.size(); ++i) {
      const auto end = std::ranges::find_if(
          rest, [&](const Morpheme& morpheme) { return morpheme.begin >= block_ends_[i]; });
      visit(blocks[i], std::span(rest.begin(), end));
      rest = {end, rest.end()};
    }
  }

  /// For automatic, that is Japanese if it is installed.
  Morphology& morphology(Language language);
  bool is_installed(Language language) const;

 private:
  void route_into(std::vector<Stretch>& stretches, std::u32string_view chars) const;
  void load_together(std::span<const std::string_view> blocks);

  Options options_;
  Vocabulary vocabulary_;
  Normalizer normalizer_;
  std::optional<Morphology> korean_;
  std::optional<Morphology> japanese_;
  std::vector<Stretch> stretches_;
  std::vector<Stretch> stretches_of_block_;
  std::vector<std::uint32_t> block_ends_;  // In characters.
  std::vector<Morpheme> morphemes_;
};

}  // namespace hanwa
