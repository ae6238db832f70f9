// Text in, morphemes out: normalises a block, routes it by script and runs the analyzers.
#include "segment/segmenter.h"

#include "lexicon/catalog.h"

namespace hanwa {
namespace {

Options restricted(Options options, Vocabulary vocabulary) {
  if (vocabulary == Vocabulary::raw) {
    options.normalize = no_normalization();
    for (const Language language : kLanguages) options_for(options, language).user_words.clear();
  }
  return options;
}

}  // namespace

Segmenter::Segmenter(Options options, Vocabulary vocabulary)
    : options_(restricted(std::move(options), vocabulary)),
      vocabulary_(vocabulary),
      normalizer_(options_.normalize) {}

void Segmenter::route_into(std::vector<Stretch>& stretches, std::u32string_view chars) const {
  if (vocabulary_ == Vocabulary::raw && options_.language != Language::automatic) {
    stretches.assign(1, {0, static_cast<std::uint32_t>(chars.size()), options_.language});
  } else {
    route(chars, options_.language, stretches);
  }
}

void Segmenter::load(std::string_view block) {
  route_into(stretches_, normalizer_.normalize(block));
}

void Segmenter::load_together(std::span<const std::string_view> blocks) {
  stretches_.clear();
  block_ends_.clear();
  for (const std::string_view block : blocks) {
    if (block_ends_.empty()) {
      load(block);
    } else {
      const std::uint32_t offset = block_ends_.back() + 1;
      route_into(stretches_of_block_, normalizer_.append(block));
      // Within a block, neighbours differ in language, so only its first stretch can be merged.
      for (const auto [begin, end, language] : stretches_of_block_) {
        if (stretches_.back().language == language && morphology(language).takes_text_breaks()) {
          stretches_.back().end = offset + end;
        } else {
          stretches_.push_back({offset + begin, offset + end, language});
        }
      }
    }
    block_ends_.push_back(static_cast<std::uint32_t>(text().size()));
  }
}

std::span<const Morpheme> Segmenter::analyze() {
  morphemes_.clear();
  for (const Stretch& stretch : stretches_) {
    Morphology& analyzer = morphology(stretch.language);
    analyzer.expand(text(), stretch.begin, analyzer.best_path(text_of(stretch)), morphemes_);
  }
  return morphemes_;
}

bool Segmenter::is_installed(Language language) const {
  return (language == Language::korean ? korean_ : japanese_).has_value() ||
         find_dictionary(options_, language) != nullptr;
}

Morphology& Segmenter::morphology(Language language) {
  if (language == Language::automatic) {
    language = is_installed(Language::japanese) ? Language::japanese : Language::korean;
  }
  std::optional<Morphology>& morphology = language == Language::korean ? korean_ : japanese_;
  if (!morphology) morphology.emplace(options_, language, vocabulary_);
  return *morphology;
}

}  // namespace hanwa
